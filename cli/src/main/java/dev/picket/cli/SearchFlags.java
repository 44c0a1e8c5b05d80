package dev.picket.cli;

import static dev.picket.model.internal.Ranges.require;

import dev.picket.engine.SolveOptions;
import dev.picket.model.Game;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that steer a search, whatever the game. */
final class SearchFlags {
    @Option(
            names = "--tie",
            paramLabel = "strong|pessimistic",
            description = "Whether an indifferent attacker does what is best (default) or worst for the defender.")
    TieBreaking tie = TieBreaking.STRONG;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "For each solve, loading included. Default: 60, and without this or --gap a search also stops once it is not gaining.")
    @Nullable
    Double timeLimit;

    @Option(
            names = "--gap",
            paramLabel = "G",
            description = "Stop at this proven gap; 0.01 is 1%% of the span. Default: 1e-6.")
    @Nullable
    Double gap;

    @Option(
            names = "--margin",
            paramLabel = "M",
            description = "How far a pessimistic mixed plan keeps the attacker from indifference. Default: 1e-6.")
    @Nullable
    Double margin;

    @Option(
            names = "--max-configurations",
            paramLabel = "K",
            description = "The most configurations in a randomised plan.")
    int maxConfigurations = Integer.MAX_VALUE;

    @Option(
            names = "--detection-error",
            paramLabel = "X",
            description = "Plan for sensors that detect this share less than stated; 0.1 turns 80%% into 72%%.")
    @Nullable
    Double detectionError;

    @Option(
            names = "--deterrence-error",
            paramLabel = "Y",
            description = "Plan for intruders who take this much more chance of detection to deter.")
    @Nullable
    Double deterrenceError;

    @Option(names = "--stated-numbers", description = "Ignore the scenario's uncertainty.")
    boolean statedNumbers;

    @Option(names = "--log", description = "Print a table of the search's progress.")
    boolean log;

    @Option(
            names = "--lp",
            paramLabel = "BACKEND",
            description = "auto (default), ojalgo, scip, or another that 'picket plugins' lists.")
    String lp = "auto";

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search. Default: 0.")
    long seed;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print no progress and no warnings.")
    boolean quiet;

    SolveOptions toOptions(Game game) {

        SolveOptions defaults = statedNumbers ? SolveOptions.of(game).withStatedNumbers() : SolveOptions.of(game);
        defaults = detectionError == null ? defaults : defaults.withDetectionError(detectionError);
        defaults = deterrenceError == null ? defaults : defaults.withDeterrenceError(deterrenceError);
        if (timeLimit != null) {
            require(timeLimit > 0, "--time-limit", Words.number(timeLimit), "a number of seconds above 0");
            defaults = defaults.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
        }
        defaults = gap == null ? defaults : defaults.withGap(gap);
        return defaults.withMargin(Objects.requireNonNullElse(margin, defaults.margin()))
                .withMaxConfigurations(maxConfigurations)
                .withTieBreaking(tie)
                .withThreads(threads)
                .withSeed(seed)
                .withLp(lp);
    }

    /** Runs a search that shows its progress on a terminal, and that Ctrl-C ends early but in good order. */
    <T> T watched(Game game, Console console, Function<SolveOptions, T> search) {
        SearchLog shown = log ? new SearchLog(console) : null;
        try (shown;
                LiveLine line = new LiveLine(console, quiet || log)) {
            return search.apply(toOptions(game).withListener(line).withCancellation(Interrupt.arm()));
        }
    }

    Consumer<String> warnings(Console console) {
        return quiet ? warning -> {} : console::warn;
    }
}
