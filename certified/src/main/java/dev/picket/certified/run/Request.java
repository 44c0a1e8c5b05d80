package dev.picket.certified.run;

import dev.picket.certified.Proof;
import dev.picket.certified.SearchSettings;
import dev.picket.model.Defence;
import dev.picket.model.Progress;
import dev.picket.model.Status;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All that a run is asked for.
 *
 * @param knownOptimum for tests: every inequality, bound and split is checked against it
 */
public record Request(
        double gap,
        double margin,
        int maxConfigurations,
        int threads,
        long seed,
        boolean stopsWhenStalled,
        @Nullable Defence start,
        @Nullable Defence knownOptimum,
        Consumer<Progress> listener,
        @Nullable Consumer<Defence> defenceListener,
        @Nullable Consumer<Proof> proofListener) {
    /** Asks for the optimum on one thread. */
    public static Request plain(@Nullable Defence knownOptimum, @Nullable Consumer<Proof> proofListener) {
        return new Request(
                Status.OPTIMAL_GAP,
                SearchSettings.DEFAULT_MARGIN,
                Integer.MAX_VALUE,
                1,
                0,
                false,
                null,
                knownOptimum,
                progress -> {},
                null,
                proofListener);
    }
}
