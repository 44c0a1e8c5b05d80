package dev.picket.certified.pure;

import dev.picket.certified.boxes.CurveTree;
import dev.picket.certified.curves.Survivors;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import org.jspecify.annotations.Nullable;

/** Runs the search over cost curves on ever finer ladders, and decides how much work the LP tree gets beside it. Used by one thread. */
final class CurveSearch {

    /** The LP tree's work as a share of the curves': little while they lead by far, and most once it has overtaken them. */
    private static final double LP_SHARE_BEHIND = 0.05;

    private static final double LP_SHARE_NEAR_END = 1;

    /** Within this gap the curves' rounding counts, and only the LP tree can prove the rest. */
    private static final double NEAR_END = 0.0025;

    private static final double LP_SHARE_AHEAD = 3;

    private final Incumbent incumbent;
    private @Nullable CurveTree tree;
    /** The tree with the best bound so far, whose open boxes are passed on. */
    private @Nullable CurveTree leader;

    private double bound = Double.NEGATIVE_INFINITY;
    private double lpAllowance;
    private long totalWork;
    private long workAtGain;
    private double boundAtGain = Double.NEGATIVE_INFINITY;

    CurveSearch(Incumbent incumbent) {
        this.incumbent = incumbent;
    }

    void begin(Programs programs) {
        tree = CurveTree.of(incumbent, programs).orElse(null);
    }

    /** Returns the tree that is being searched; null if curves do not suit the game, or can do no more. */
    @Nullable
    CurveTree tree() {
        if (tree != null && tree.isSpent()) {
            tree = tree.finer().orElse(null);
        }
        return tree;
    }

    /** Takes in some work that a tree has done, while the LP tree has a bound. */
    void record(CurveTree worked, long work, double lpBound) {
        totalWork += work;
        if (worked.bound() > boundAtGain + Effort.NOTABLE_PROOF * (incumbent.loss() - worked.bound())) {
            boundAtGain = worked.bound();
            workAtGain = totalWork;
        }
        if (worked.bound() >= bound) {
            bound = worked.bound();
            leader = worked;
            incumbent.prove(bound, worked.all);
        }
        lpAllowance += work
                * (lpBound > bound + NEAR_END
                        ? LP_SHARE_AHEAD
                        : incumbent.loss() - bound < NEAR_END || totalWork > 2 * workAtGain + Effort.ANNEALING_PATIENCE
                                ? LP_SHARE_NEAR_END
                                : LP_SHARE_BEHIND);
    }

    /** Returns whether the LP tree may do more than the given work. */
    boolean allowsLp(long work) {
        return tree == null || work < lpAllowance;
    }

    Survivors survivors() {
        return leader == null ? Survivors.ALL : leader.survivors();
    }
}
