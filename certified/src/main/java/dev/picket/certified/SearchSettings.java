package dev.picket.certified;

import static dev.picket.model.internal.Ranges.require;

import dev.picket.certified.run.Request;
import dev.picket.model.Defence;
import dev.picket.model.Progress;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a certified search runs. Immutable: each {@code with} method returns a changed copy. */
public final class SearchSettings {
    public static final double DEFAULT_MARGIN = 1e-6;

    private double gap = Status.OPTIMAL_GAP;
    private double margin = DEFAULT_MARGIN;
    private int maxConfigurations = Integer.MAX_VALUE;
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed;

    private @Nullable Defence start;

    private boolean stopsWhenStalled;

    private Consumer<Progress> listener = progress -> {};

    private @Nullable Consumer<Defence> defenceListener;

    private @Nullable Consumer<Proof> proofListener;

    private SearchSettings() {}

    public static SearchSettings defaults() {
        return new SearchSettings();
    }

    private SearchSettings copy(Consumer<SearchSettings> change) {
        SearchSettings copy = new SearchSettings();
        copy.gap = gap;
        copy.margin = margin;
        copy.maxConfigurations = maxConfigurations;
        copy.threads = threads;
        copy.seed = seed;
        copy.start = start;
        copy.stopsWhenStalled = stopsWhenStalled;
        copy.listener = listener;
        copy.defenceListener = defenceListener;
        copy.proofListener = proofListener;
        change.accept(copy);
        return copy;
    }

    /** Sets the proven gap at which to stop, as a share of the span. */
    public SearchSettings withGap(double gap) {
        require(gap >= 0 && gap <= 1, "gap", gap, "a share from 0 to 1, such as 0.01 for 1%");
        return copy(settings -> settings.gap = gap);
    }

    /** Sets how far a pessimistic mixed plan keeps the attacker from indifference, in the units of the tolerance for ties. */
    public SearchSettings withMargin(double margin) {
        require(margin >= 2 * TieBreaking.TOLERANCE && margin < 1, "margin", margin, "a number from 2e-7 to below 1");
        return copy(settings -> settings.margin = margin);
    }

    /** Sets the most configurations that a randomised plan may have. */
    public SearchSettings withMaxConfigurations(int most) {
        require(most >= 1, "the cap on configurations", most, "1 or more");
        return copy(settings -> settings.maxConfigurations = most);
    }

    /** Sets the most threads to use. The plan does not depend on it, if the search ends by its gap. */
    public SearchSettings withThreads(int threads) {
        require(threads >= 1, "threads", threads, "1 or more");
        return copy(settings -> settings.threads = threads);
    }

    public SearchSettings withSeed(long seed) {
        return copy(settings -> settings.seed = seed);
    }

    /** Starts from a known defence. If it is feasible and suits the game, the result is no worse. */
    public SearchSettings withStart(Defence start) {
        return copy(settings -> settings.start = start);
    }

    /** Sets whether to stop before the deadline once neither the plan nor the bound is gaining. By default it does not. */
    public SearchSettings withStopWhenStalled(boolean stops) {
        return copy(settings -> settings.stopsWhenStalled = stops);
    }

    /** Passes on each better defence, on the thread that called the solver. */
    public SearchSettings withDefenceListener(Consumer<Defence> listener) {
        return copy(settings -> settings.defenceListener = listener);
    }

    /** Has the search use only steps that a proof can state, and pass that proof on as it ends. The certificate is then the one that the proof supports. */
    public SearchSettings withProofListener(Consumer<Proof> listener) {
        return copy(settings -> settings.proofListener = listener);
    }

    /** Reports each improvement of the plan or the bound, on the thread that called the solver. */
    public SearchSettings withListener(Consumer<Progress> listener) {
        return copy(settings -> settings.listener = listener);
    }

    public double gap() {
        return gap;
    }

    public double margin() {
        return margin;
    }

    public int maxConfigurations() {
        return maxConfigurations;
    }

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    Request toRequest() {
        return new Request(
                gap,
                margin,
                maxConfigurations,
                threads,
                seed,
                stopsWhenStalled,
                start,
                null,
                listener,
                defenceListener,
                proofListener);
    }
}
