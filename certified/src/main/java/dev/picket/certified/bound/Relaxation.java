package dev.picket.certified.bound;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Witness;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.lp.LpResult;
import dev.picket.model.Game;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a goal on the whole network by an LP over how often each sensor stands at each site. It generates rows and
 * columns, and every round's bound is valid, whatever the LP's accuracy. Not thread-safe.
 */
public final class Relaxation {

    /** How many rounds back the gain of a solve is measured. */
    private static final int TAIL_ROUNDS = 2;

    /** More new columns than this in a round enlarge the LP faster than they raise the bound. */
    private static final int COLUMNS_EACH_ROUND = 35;

    /** An LP is rebuilt from what still matters once it has this many cells more than three times its start. */
    private static final int SMALL_PROGRAM = 40_000;

    /** The sites of bundles that pricing looks at in a unit of work. */
    private static final int PRICING_STEPS = 60;

    /** The entries of an LP that a unit of work builds. */
    private static final int CELLS_BUILT = 20;

    private final CoreGame game;
    private final Programs programs;

    private final Separation separation;
    private final Pricing pricing;
    private long work;
    private long endOfWork;
    private @Nullable Separation fromFootholds;
    private boolean outgrown;

    /**
     * What to bound, and how hard to try.
     *
     * @param perturbation a small charge for using the whole budget; the bound may be lower by as much
     * @param cutoff the bound at which to stop
     */
    public record Task(
            Goal goal,
            Fixings fixings,
            List<Foothold> footholds,
            Effort.Solve effort,
            double perturbation,
            double cutoff,
            Witness witness) {}

    /**
     * Where a solve ended.
     *
     * @param converged whether no inequality and no action could have changed the solution
     * @param settled whether it converged, or further rounds promise little
     */
    public record Result(
            DualBound proof, double bound, Marginals solution, WarmStart start, boolean converged, boolean settled) {}

    /** The game must be presolved. For the pure game it adds inequalities that hold only for fixed plans. */
    public Relaxation(CoreGame game, Game kind, Programs programs) {
        this.game = game;
        this.programs = programs;

        pricing = new Pricing(game);
        separation = game.isPlain && programs.tuning.uses(Mechanism.ROUTE_BUNDLES)
                ? new BundleSeparation(game, kind, pricing.crowding, programs.tuning)
                : new RouteSeparation(game, kind, List.of());
    }

    /** Returns the work done so far, which is the same on every run. */
    public long work() {
        return work + separation.work() + pricing.steps / PRICING_STEPS;
    }

    /** Returns each target's best non-detection probability under a placement, without searching the whole network. */
    public double[] nonDetection(Placement placement) {
        return separation.nonDetection(placement);
    }

    /** Returns the most that the last solution lacked of any inequality, as a share of its need. */
    public double worstViolation() {
        return separation.worstViolation;
    }

    /** Returns a start with more actions, and with a row for each bundle of routes at its target's chance. */
    public WarmStart seed(WarmStart start, List<List<CoreRoute>> bundles, BitSet actions, double[] chances) {
        return separation instanceof BundleSeparation plain ? start.with(plain.seed(bundles, chances), actions) : start;
    }

    /** Returns null if not even one LP was solved. */
    public @Nullable Result solve(Task task, WarmStart start) {
        Result result = null;
        // An LP that has grown large starts again from the rows and columns that still matter.
        long before = work();
        fromFootholds = task.footholds.isEmpty() ? null : new RouteSeparation(game, Game.PURE, task.footholds);
        endOfWork = before + task.effort.work();
        for (outgrown = true; outgrown && work() < endOfWork; ) {
            Result next = solveUntilOutgrown(task, result == null ? start : result.start);
            if (next == null) {
                break;
            }
            result = result == null || next.bound >= result.bound
                    ? next
                    : new Result(result.proof, result.bound, next.solution, next.start, next.converged, next.settled);
        }
        programs.statistics.add(Statistics.Count.WORK, work() - before);
        return result;
    }

    private @Nullable Result solveUntilOutgrown(Task task, WarmStart start) {
        Goal goal = task.goal;
        outgrown = false;
        try (RelaxedProgram program = new RelaxedProgram(game, programs, goal, task.fixings, task.perturbation)) {
            start.actions().forEach(program::add);
            start.cuts.forEach(cut -> add(program, task, separation.adapt(cut, goal)));
            program.resume(start);
            work += program.size() / CELLS_BUILT;
            long roomy = SMALL_PROGRAM + 3 * program.size();
            boolean holdsWitness = isOpenToWitness(task)
                    && goal.allows(task.witness.nonDetection)
                    && task.witness.plan.placements.stream().allMatch(placement -> task.fixings.admit(game, placement));
            DualBound best = null;
            LpResult last = null;
            Marginals solution = null;

            boolean grew = true;
            boolean tailingOff = false;
            List<Double> reached = new ArrayList<>();
            while (grew && !outgrown && (work() < endOfWork || reached.size() <= TAIL_ROUNDS)) {
                LpResult result = programs.solve(program.session);
                if (result == null) {
                    break;
                }
                last = result;

                solution = program.read(result);
                long lpWork = program.work(result);
                work += lpWork;
                List<Pricing.Offer> offers = new ArrayList<>();
                DualBound proof = programs.statistics.time(
                        Statistics.Phase.PRICING, () -> program.price(result, pricing, offers));
                if (holdsWitness) {
                    Witness.requireAtMost(
                            proof.bound(goal), goal.lossAt(task.witness.nonDetection), "a relaxation's bound");
                }
                best = best == null || proof.bound(goal) >= best.bound(goal) ? proof : best;
                reached.add(best.bound(goal));
                tailingOff = !solution.isIntegral() && isTailingOff(task, reached, result);
                if (best.bound(goal) >= task.cutoff || tailingOff) {
                    break;
                }
                grew = addActions(program, offers);
                grew |= program.add(task.fixings.counts().best(program.kindPrices(result)));
                grew |= program.limitCrowdedSites(solution);
                grew |= addCuts(program, task, solution, lpWork);
                outgrown = grew && program.size() > roomy;
            }
            return best == null || last == null || solution == null
                    ? null
                    : new Result(
                            best,
                            best.bound(goal),
                            solution,
                            program.remember(task.effort.memory(), last),
                            !grew && !programs.deadline.expired(),
                            tailingOff || !grew);
        }
    }

    /** Returns whether the last rounds gained little of the way to the cutoff, and the LP's own value promises no more. */
    private boolean isTailingOff(Task task, List<Double> reached, LpResult result) {
        int round = reached.size() - 1;
        double negligible = task.effort.tailShare() * (task.cutoff - reached.get(round));
        return round >= TAIL_ROUNDS
                && separation.worstViolation < Effort.NEARLY_MET
                && reached.get(round) - reached.get(round - TAIL_ROUNDS) < negligible
                && task.goal.constant + result.objective() - task.perturbation - reached.get(round) < 2 * negligible;
    }

    private boolean addCuts(RelaxedProgram program, Task task, Marginals solution, long lpWork) {
        List<Cut> cuts = programs.statistics.time(
                Statistics.Phase.SEPARATION,
                () -> separation.separate(
                        task.goal,
                        solution,
                        program.sites(),
                        solution.isIntegral() ? 2 * Tolerances.VIOLATION : task.effort.violation(),
                        lpWork,
                        programs.deadline));
        if (fromFootholds != null) {
            long before = fromFootholds.work();
            cuts.addAll(fromFootholds.separate(
                    task.goal,
                    solution,
                    IntStream.empty(),
                    Math.max(task.effort.violation(), Tolerances.PROGRESS),
                    0,
                    programs.deadline));
            work += fromFootholds.work() - before;
        }
        cuts.forEach(cut -> add(program, task, cut));
        programs.statistics.add(Statistics.Count.CUTS, cuts.size());
        return !cuts.isEmpty();
    }

    private void add(RelaxedProgram program, Task task, Cut cut) {
        program.add(cut);
        Goal goal = task.goal;
        double chance = task.witness.nonDetection[cut.target()];
        if (chance <= goal.cap(cut.target(), goal.upper) && isOpenToWitness(task)) {
            Witness.requireAtMost(
                    cut.violation(
                            game,
                            task.witness.actions,
                            task.witness.share,
                            Math.max(chance, goal.cap(cut.target(), goal.lower))),
                    0,
                    "an inequality");
        }
    }

    /** The witness's chances do not say which way its routes go. */
    private static boolean isOpenToWitness(Task task) {
        return task.footholds.stream()
                .allMatch(
                        held -> held.nodes().size() == 1 && task.witness.nonDetection[held.target()] >= held.chance());
    }

    private boolean addActions(RelaxedProgram program, List<Pricing.Offer> offers) {
        offers.sort(Comparator.comparingDouble(offer -> -offer.profit()));
        // The best site of a road is enough for now; the others would only repeat its column.
        Set<Double> served = new HashSet<>();
        for (int i = 0; i < offers.size() && served.size() < COLUMNS_EACH_ROUND; i++) {
            Pricing.Offer offer = offers.get(i);
            if (!served.contains(offer.load()) && program.add(offer.action())) {
                served.add(offer.load());
                separation.avoid(game.siteOf[offer.action()]);
            }
        }
        programs.statistics.add(Statistics.Count.COLUMNS, served.size());
        return !served.isEmpty();
    }
}
