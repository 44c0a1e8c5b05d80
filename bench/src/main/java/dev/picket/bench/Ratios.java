package dev.picket.bench;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a JMH class, and sets each method beside a baseline method from the same run. */
final class Ratios {
    private Ratios() {}

    static void print(Class<?> suite, String baseline) throws RunnerException {
        Collection<RunResult> results = new Runner(
                        new OptionsBuilder()
                                .include(suite.getName())
                                .mode(Mode.AverageTime)
                                .timeUnit(TimeUnit.MILLISECONDS)
                                .forks(1)
                                .warmupIterations(2)
                                .warmupTime(TimeValue.seconds(1))
                                .measurementIterations(3)
                                .measurementTime(TimeValue.seconds(1))
                                .addProfiler(GCProfiler.class)
                                .shouldFailOnError(true)
                                .build(),
                        OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                .run();
        Map<String, Double> baselines = new HashMap<>();
        results.stream()
                .filter(result -> method(result).equals(baseline))
                .forEach(result ->
                        baselines.put(setting(result), result.getPrimaryResult().getScore()));
        System.out.println(
                "| setting | method | ms | speed against " + baseline + " | bytes allocated |\n|---|---|--:|--:|--:|");
        results.stream().sorted(Comparator.comparing(Ratios::setting)).forEach(result -> {
            double time = result.getPrimaryResult().getScore();
            Result<?> bytes = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.4g | %.1f | %.0f |%n",
                    setting(result),
                    method(result),
                    time,
                    baselines.getOrDefault(setting(result), Double.NaN) / time,
                    bytes.getScore());
        });
    }

    private static String method(RunResult result) {
        return result.getParams().getBenchmark().replaceFirst(".*\\.", "");
    }

    private static String setting(RunResult result) {
        BenchmarkParams params = result.getParams();
        return params.getParamsKeys().stream()
                .map(key -> key + " " + params.getParam(key))
                .collect(Collectors.joining(", "));
    }
}
