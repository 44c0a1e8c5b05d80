package dev.picket.study.internal;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.NetworkReader;
import dev.picket.io.Scenarios;
import dev.picket.model.Certificate;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.report.internal.Csv;
import dev.picket.study.Resource;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One solve of a study. It can be sent to another machine.
 *
 * @param label the scenario as the study file names it
 * @param limits the limits that replace the scenario's own
 */
public record StudyCase(
        String label,
        String file,
        Game game,
        Method method,
        TieBreaking tie,
        Map<Resource, Double> limits,
        long seed,
        double timeLimit,
        double gap)
        implements Serializable {
    static final String HEADER = Csv.row(
            "case",
            "scenario",
            "game",
            "method",
            "tie",
            "limits",
            "seed",
            "status",
            "defenderUtility",
            "attackerUtility",
            "gap",
            "configurations",
            "error",
            "seconds");

    /** A case's outcome as one line of CSV, so that a line cut short by a kill can be told from a whole one. */
    public record Row(String line, boolean failed) implements Serializable {}

    public StudyCase {
        limits = Collections.unmodifiableMap(new TreeMap<>(limits));
    }

    private String limitsText() {
        return limits.entrySet().stream()
                .map(limit -> limit.getKey().field() + "=" + limit.getValue())
                .collect(Collectors.joining(" "));
    }

    /** Returns what identifies its row, whatever its place in the study. */
    String key() {
        return UUID.nameUUIDFromBytes(Csv.row(label, game, method, tie, limitsText(), seed, timeLimit, gap)
                        .getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** Reads the scenario, with its own limits. */
    public Scenario load(List<NetworkReader> readers) {
        return Scenarios.read(Path.of(file), warning -> {}, readers);
    }

    /** Solves it on one thread. A failure becomes a row too. */
    public Row solve(Picket picket, Supplier<Scenario> scenario) {
        try {
            Plan plan = picket.solve(
                    () -> withLimits(scenario.get()),
                    SolveOptions.of(game)
                            .withMethod(method)
                            .withTieBreaking(tie)
                            .withSeed(seed)
                            .withGap(gap)
                            .withThreads(1)
                            .withFragility(false)
                            .withTimeLimit(Duration.ofNanos((long) (1e9 * timeLimit))));
            return row(
                    false,
                    plan.status(),
                    plan.defenderUtility(),
                    plan.attackerUtility(),
                    plan.certificate().map(Certificate::gap).orElse(Double.NaN),
                    plan.defence().configurations().size(),
                    "",
                    plan.seconds());
        } catch (RuntimeException | AssertionError | LinkageError | OutOfMemoryError | StackOverflowError e) {
            return failure(e);
        }
    }

    public Row failure(Throwable cause) {
        return row(
                true, "failed", "", "", "", "", Objects.requireNonNullElse(cause.getMessage(), cause.toString()), "");
    }

    private Scenario withLimits(Scenario original) {
        Scenario scenario = original;
        for (Map.Entry<Resource, Double> limit : limits.entrySet()) {
            scenario = limit.getKey().set(scenario, limit.getValue());
        }
        return scenario;
    }

    private Row row(boolean failed, Object... outcome) {
        return new Row(
                Csv.row(Stream.concat(
                                Stream.of(key(), label, game, method, tie, limitsText(), seed), Stream.of(outcome))
                        .map(cell -> cell instanceof String text ? text.replaceAll("\\R", " ") : cell)
                        .toArray()),
                failed);
    }
}
