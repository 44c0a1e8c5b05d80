package dev.picket.certified.bound;

import dev.picket.certified.game.Context;
import dev.picket.certified.game.Goal;
import dev.picket.lp.LpResult;
import dev.picket.model.Game;
import dev.picket.model.internal.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a goal on the whole network by an LP over how often each sensor stands on each edge. It generates rows and
 * columns, and every round's bound is valid, whatever the LP's accuracy. Not thread-safe.
 */
public final class Relaxation {
    private static final int ACTIONS_EACH_ROUND = 40;
    private static final int SMALL_PROGRAM = 40_000;
    private static final int TAIL = 2;
    private static final double NEARLY_MET = 0.15;
    private static final double EXACT = 2e-9;

    private final Context context;
    private final Separator separator;
    private final Pricer pricer;
    private long work;
    private int roundsLeft;
    private boolean outgrown;

    /**
     * How hard to try.
     *
     * @param tolerance the violation below which an inequality is not added to a fractional solution
     * @param memory for how many rounds an unused row or column is passed on
     * @param tailShare a solve ends when a few rounds gain less than this share of the way to the cutoff
     */
    public record Effort(int rounds, double tolerance, int memory, double tailShare) {}

    /**
     * Where a solve ended.
     *
     * @param converged whether no inequality and no action could have changed the solution
     */
    public record Result(Proof proof, double bound, Marginals solution, Start start, boolean converged) {}

    /** For the pure game it adds inequalities that hold only for fixed plans. */
    public Relaxation(Context context, Game kind) {
        this.context = context;
        separator = new Separator(context.game, kind);
        pricer = new Pricer(context.game);
    }

    /** Returns a count of the work done, in about microseconds, which is the same on every run. */
    public long work() {
        return work + separator.finder.work / 12;
    }

    /** Returns each target's best non-detection probability under a placement, without searching the whole network. */
    public double[] nonDetection(Placement placement) {
        return separator.nonDetection(placement);
    }

    /** Returns whether the last solution came close to meeting every inequality. */
    public boolean nearlyMet() {
        return separator.worstViolation() < NEARLY_MET / 10;
    }

    /** Returns null if not even one LP was solved. Stops early once the bound reaches the cutoff.
     *
     * @param thrift a small charge for using the whole budget. Without it, an LP that can meet its goal wanders among
     *     wasteful solutions; with it, the bound may be lower by as much.
     */
    public @Nullable Result solve(
            Goal goal, Choices choices, Start start, Effort effort, double thrift, double cutoff) {
        Result result = null;
        // An LP that has grown large starts again from the rows and columns that still matter.
        for (roundsLeft = effort.rounds, outgrown = true; outgrown && roundsLeft > 0; ) {
            Result next =
                    solveUntilOutgrown(goal, choices, result == null ? start : result.start, effort, thrift, cutoff);
            if (next == null) {
                break;
            }
            result = result == null || next.bound >= result.bound
                    ? next
                    : new Result(result.proof, result.bound, next.solution, next.start, next.converged);
        }
        return result;
    }

    private @Nullable Result solveUntilOutgrown(
            Goal goal, Choices choices, Start start, Effort effort, double thrift, double cutoff) {
        outgrown = false;
        try (MarginalProgram program = new MarginalProgram(context, goal, choices, thrift)) {
            start.actions().forEach(program::add);
            start.cuts.forEach(cut ->
                    program.add(new Cut(cut.flow(), separator.adapt(cut.inequality(), goal, cut.flow().target))));
            work += program.size() / 20;
            long roomy = SMALL_PROGRAM + 3 * program.size();
            Proof best = null;
            LpResult last = null;
            Marginals solution = null;
            int solvedRows = 0;
            boolean grew = true;
            double[] reached = new double[effort.rounds];
            for (int round = 0; roundsLeft > 0 && grew && !outgrown; round++) {
                roundsLeft--;
                LpResult result = context.solve(program.session);
                if (result == null) {
                    break;
                }
                last = result;
                solvedRows = program.rowCount();
                work += 200 + program.size() / 80;
                solution = program.read(result);
                List<Pricer.Offer> offers = new ArrayList<>();
                Proof proof = program.price(result, pricer, offers);
                best = best == null || proof.bound(goal) >= best.bound(goal) ? proof : best;
                if (best.bound(goal) >= cutoff) {
                    break;
                }
                reached[round] = best.bound(goal);
                double negligible = effort.tailShare * (cutoff - reached[round]);
                if (round >= TAIL
                        && separator.worstViolation() < NEARLY_MET
                        && !solution.isIntegral()
                        && reached[round] - reached[round - TAIL] < negligible
                        && goal.constant + result.objective() - thrift - reached[round] < 2 * negligible) {
                    break;
                }
                grew = addActions(program, offers);
                grew |= program.add(choices.counts().best(program.kindPrices(result)));
                grew |= program.limitCrowdedEdges(solution);
                for (Cut cut : separator.separate(
                        goal,
                        solution,
                        program.edges(),
                        solution.isIntegral() ? EXACT : effort.tolerance,
                        context.deadline)) {
                    program.add(cut);
                    grew = true;
                }
                outgrown = grew && program.size() > roomy;
            }
            return best == null || last == null || solution == null
                    ? null
                    : new Result(
                            best,
                            best.bound(goal),
                            solution,
                            program.remember(effort.memory, last, solvedRows),
                            !grew && !context.deadline.expired());
        }
    }

    private boolean addActions(MarginalProgram program, List<Pricer.Offer> offers) {
        offers.sort(Comparator.comparingDouble(offer -> -offer.profit()));
        // The best edge of a road is enough for now; the others would only repeat its column.
        Set<Double> served = new HashSet<>();
        for (int i = 0; i < offers.size() && served.size() < ACTIONS_EACH_ROUND; i++) {
            Pricer.Offer offer = offers.get(i);
            if (!served.contains(offer.load()) && program.add(offer.action())) {
                served.add(offer.load());
                separator.finder.avoid(context.game.edgeOf[offer.action()]);
            }
        }
        return !served.isEmpty();
    }
}
