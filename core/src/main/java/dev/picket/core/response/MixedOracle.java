package dev.picket.core.response;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.graph.CoreRoute;
import dev.picket.model.Deadline;
import java.util.List;
import java.util.Optional;

/** The intruder's best routes against one mixture. */
public sealed interface MixedOracle permits LabelOracle, ListOracle {
    /** Keeps the labels of one search within about 200 MB. */
    long MOST_NUMBERS = 25_000_000;

    static MixedOracle of(CoreGame game, Mixture mixture) {
        return game.graph
                .listedRoutes()
                .<MixedOracle>map(listed -> new ListOracle(game, listed, mixture))
                .orElseGet(() -> new LabelOracle(game, mixture));
    }

    /** Returns about the numbers handled so far. */
    long steps();

    /** Returns the exact best route to every target, or empty if the time or the memory ran out. */
    default Optional<BestRoutes> bestRoutes(Deadline deadline) {
        return bestRoutes(deadline, MOST_NUMBERS);
    }

    /** As {@link #bestRoutes(Deadline)}, but gives up on a target whose labels take more than the given count of numbers. */
    Optional<BestRoutes> bestRoutes(Deadline deadline, long mostNumbers);

    /** Returns each target's best non-detection probability, without the cost of tracing the routes. */
    Optional<double[]> nonDetection(Deadline deadline);

    /** Returns up to {@code count} routes above a non-detection probability, keeping {@code width} labels at each node. Thread-safe. */
    List<CoreRoute> goodRoutes(int target, double above, int count, int width, Deadline deadline);
}
