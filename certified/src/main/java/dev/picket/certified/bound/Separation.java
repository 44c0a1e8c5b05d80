package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.objective.Goal;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the inequalities that a solution of the relaxation breaks. Not thread-safe. */
abstract sealed class Separation permits BundleSeparation, RouteSeparation {
    /** A round looks again, for about as long as its LP took, up to this often and until it has this many cuts, or in a tree half as many. More would only swell the LP. */
    private static final int PASSES = 8;

    private static final int CUTS_EACH_ROUND = 80;

    /** A later look ignores violations below this share of the worst. */
    private static final double LATER_VIOLATION = 0.02;

    final CoreGame game;
    /** Whether it also finds inequalities that hold only for fixed plans. */
    final boolean fixedPlan;

    final boolean keepsRoutes;
    Marginals solution = new Marginals(new int[0], new double[0], new double[0], new double[0], new double[0]);

    /** The largest violation in the last round, as a share of what its inequality needs. */
    double worstViolation;

    Separation(CoreGame game, Game kind) {
        this.game = game;
        fixedPlan = kind == Game.PURE;
        keepsRoutes = kind == Game.NASH || game.verbatim != null;
    }

    abstract long work();

    /** Returns each target's best non-detection probability under a placement. */
    abstract double[] nonDetection(Placement placement);

    /** Gets ready for a new solution. The likely sites are those that the next solutions may use. */
    abstract void begin(IntStream likelySites);

    abstract List<Cut> separateOnce(Goal goal, double tolerance, Deadline deadline);

    /** Hears that pricing chose a site. */
    void avoid(int site) {}

    /** Returns a cut as it stands under a goal. */
    final Cut adapt(Cut cut, Goal goal) {
        return fixedPlan ? cut.within(goal.cap(cut.target(), goal.lower), goal.cap(cut.target(), goal.upper)) : cut;
    }

    /** Returns an inequality as it stands under a goal, for a route with some base. */
    final Inequality adapt(Goal goal, int target, double base, Inequality inequality) {
        double scale = 1 / Math.max(Tolerances.TINY, base);
        return fixedPlan
                ? inequality.within(scale * goal.cap(target, goal.lower), scale * goal.cap(target, goal.upper))
                : inequality;
    }

    final double violation(Cut cut, Goal goal) {
        return cut.violation(game, solution.actions, solution.share, goal.cap(cut.target(), solution.levels))
                - solution.slack[cut.target()];
    }

    /**
     * Returns cuts that a solution breaks by more than the tolerance. While the given work lasts, it moves the solution
     * onto the cuts found so far and looks again, which anticipates what the next LPs would do.
     */
    final List<Cut> separate(
            Goal goal,
            Marginals relaxed,
            IntStream likelySites,
            double tolerance,
            long allowedWork,
            Deadline deadline) {
        long end = work() + allowedWork;
        solution = new Marginals(relaxed.actions, relaxed.share.clone(), relaxed.levels, relaxed.slack, relaxed.room);
        begin(likelySites);
        worstViolation = 0;
        List<Cut> cuts = new ArrayList<>();
        for (int pass = 0;
                pass < PASSES && (pass == 0 || (work() < end && cuts.size() < CUTS_EACH_ROUND / (fixedPlan ? 2 : 1)));
                pass++) {
            List<Cut> found = separateOnce(goal, Math.max(tolerance, LATER_VIOLATION * worstViolation), deadline);
            if (!cuts.addAll(found)) {
                break;
            }
            found.forEach(cut -> moveOnto(cut, goal));
        }
        return cuts;
    }

    /** Projects the shares onto a cut, as in Kaczmarz's method. They only rise, so whatever is broken later was broken before. */
    private void moveOnto(Cut cut, Goal goal) {
        double[] normal = Arrays.stream(solution.actions)
                .mapToDouble(action -> cut.coefficient(game, action))
                .toArray();
        double step = violation(cut, goal)
                / Arrays.stream(normal).map(each -> each * each).sum();
        for (int i = 0; i < normal.length && step > 0; i++) {
            solution.share[i] += normal[i] == 0 ? 0 : Math.min(1, step * normal[i]);
        }
    }

    static Inequality tangentAt(double cap) {
        return Inequality.Tangent.at(Math.max(0, -Math.log(Math.max(cap, Tolerances.VIOLATION))), 0);
    }
}
