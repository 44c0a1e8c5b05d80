package dev.picket.certified.curves;

import dev.picket.certified.search.Programs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The knapsack where each target adds its own loss: one rung for each, within every set of curves. An LP over mixes of
 * rungs suggests multipliers for the curves, and the bound is then worked out from those alone.
 */
public final class SeparateKnapsack implements Knapsack {
    private final Losses losses;
    private final Programs programs;
    private long steps;

    public SeparateKnapsack(Losses losses, Programs programs) {
        this.losses = losses;
        this.programs = programs;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public @Nullable Estimate estimate(Box box, List<CostCurves> first, List<CostCurves> all, double cutoff) {
        RungMix mix = new RungMix(box, losses);
        Estimate estimate = mix.solve(programs, first, all, cutoff);
        steps += mix.steps;
        return estimate;
    }
}
