package dev.picket.certified.curves;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bounds the loss over the distances that some cost curves allow. Not thread-safe. */
public interface Knapsack {
    /** Returns null if an LP could not be solved. The curves must hold in the box; {@code first} are likely to be tight. */
    @Nullable
    Estimate estimate(Box box, List<CostCurves> first, List<CostCurves> all, double cutoff);

    /** Returns the query point whose distances every plan of a box with at most some loss has, if there is one such query point. */
    default Optional<QueryPoint> pointAt(Box box, double loss) {
        return Optional.empty();
    }

    /** Returns the steps so far, each of about a nanosecond. */
    long steps();
}
