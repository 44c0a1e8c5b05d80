package dev.picket.certified.run;

import dev.picket.certified.CertifiedSolver;
import dev.picket.certified.search.Equilibrium;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Statistics;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.model.Certificate;
import dev.picket.model.Game;
import dev.picket.model.Progress;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes improvements on to a listener, keeps enough of them to draw a chart, and logs the search as a table. */
final class History implements Incumbent.Observer {
    private static final System.Logger LOG = System.getLogger(CertifiedSolver.class.getPackageName());
    /** Points closer together in time than this ratio, or this many seconds, cannot be told apart on a chart. */
    private static final double CHART_RATIO = 1.1;

    private static final double CHART_SECONDS = 1e-3;
    /** The log has a row at most this often while things improve, and at least about this often while they do not. */
    private static final double BUSY_SECONDS = 0.1;

    private static final double IDLE_SECONDS = 1;

    /** A search gains when its gap narrows by this share of the span, which is the last digit that a summary shows, twice. */
    private static final double GAIN = 2e-4;

    /** It has stalled once it has gone without a gain for as long as it took to make the last, and these seconds more. */
    private static final double PATIENCE_SECONDS = 5;

    /** A network that is slow to compile is slow to search, so the patience grows by this many times that. */
    private static final double PATIENCE_EACH_START = 10;

    private final long start = System.nanoTime();
    private final Consumer<Progress> listener;
    private final Consumer<Mixture> onBetterPlan;
    private final Statistics statistics;
    private @Nullable Mixture announced;
    private final List<Progress> kept = new ArrayList<>();
    private double gapAtGain = Double.POSITIVE_INFINITY;
    private double patience;
    private volatile double stallsAt = Double.POSITIVE_INFINITY;
    private volatile boolean stalled;
    private double loggedAt = Double.NEGATIVE_INFINITY;

    History(Consumer<Progress> listener, Consumer<Mixture> onBetterPlan, Statistics statistics) {
        this.onBetterPlan = onBetterPlan;
        this.listener = listener;
        this.statistics = statistics;
    }

    void begin(CoreGame compiled, Incumbent incumbent) {
        LOG.log(
                System.Logger.Level.DEBUG,
                () -> "Presolve kept " + incumbent.game.graph.siteCount + " of "
                        + Words.count(compiled.graph.siteCount, "site") + ", with "
                        + Words.count(incumbent.game.actionCount, "action") + " and "
                        + Words.count(incumbent.game.graph.linkCount, "link"));
        LOG.log(
                System.Logger.Level.DEBUG,
                "  seconds     nodes      cuts   columns  LP solves        value        bound       gap");
        patience = PATIENCE_SECONDS + PATIENCE_EACH_START * seconds();
        update(incumbent, true);
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns whether neither the plan nor the bound is gaining. Any thread may ask, and the answer then stays. */
    boolean hasStalled() {
        if (seconds() > stallsAt) {
            stalled = true;
        }
        return stalled;
    }

    boolean stoppedByStalling() {
        return stalled;
    }

    @Override
    public void update(Incumbent incumbent, boolean improved) {
        double seconds = seconds();
        if (incumbent.gap() < gapAtGain - GAIN) {
            gapAtGain = incumbent.gap();
            stallsAt = 2 * seconds + patience;
        }
        if (improved) {
            int size = kept.size();
            if (size > 1
                    && kept.get(size - 1).seconds()
                            < CHART_RATIO * kept.get(size - 2).seconds() + CHART_SECONDS) {
                kept.remove(size - 1);
            }
            kept.add(progress(incumbent, seconds));
            listener.accept(kept.get(kept.size() - 1));
        }
        if (!incumbent.defence().equals(announced)) {
            announced = incumbent.defence();
            onBetterPlan.accept(announced);
        }
        if (seconds - loggedAt >= (improved ? BUSY_SECONDS : IDLE_SECONDS)) {
            log();
        }
    }

    private static Progress progress(Incumbent incumbent, double seconds) {
        if (incumbent.kind == Game.NASH) {
            Equilibrium now = incumbent.equilibrium();
            return new Progress(
                    seconds,
                    now.utilities().defender(),
                    now.utilities().defender() + now.certificate().defenderRegret(),
                    now.gap());
        }
        double value = incumbent.valuation.value(incumbent.response().nonDetection);
        Certificate.Stackelberg proof =
                Certificate.Stackelberg.of(incumbent.game.scenario, value, incumbent.upperBound());
        return new Progress(seconds, value, proof.upperBound(), proof.gap());
    }

    /** Logs the present state. */
    void log() {
        loggedAt = seconds();
        Progress last = kept.get(kept.size() - 1);
        LOG.log(
                System.Logger.Level.DEBUG,
                () -> String.format(
                        Locale.ROOT,
                        "%9.2f %9d %9d %9d %10d %12.6g %12.6g %8.4f%%",
                        loggedAt,
                        statistics.get(Statistics.Count.NODES),
                        statistics.get(Statistics.Count.CUTS),
                        statistics.get(Statistics.Count.COLUMNS),
                        statistics.get(Statistics.Count.LP_SOLVES),
                        last.value(),
                        last.bound(),
                        100 * last.gap()));
    }

    List<Progress> entries() {
        return kept;
    }
}
