package dev.picket.bench;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.Scenarios;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The certified solver against enumeration, over the 8-node cases. */
@State(Scope.Thread)
public class CertifiedBenchmark {
    @Param({"NASH", "MIXED"})
    public Game game;

    private final Picket picket = Picket.create();
    private List<Scenario> scenarios;

    @Setup
    public void read() throws IOException {
        try (Stream<Path> files =
                Files.list(Path.of(System.getProperty("picket.root"), "it-tests/src/test/resources/cases/small"))) {
            scenarios = files.filter(file -> file.toString().contains("rgg-8"))
                    .sorted()
                    .map(Scenarios::read)
                    .toList();
        }
    }

    private double solve(Method method) {
        return scenarios.stream()
                .mapToDouble(
                        scenario -> picket.solve(scenario, SolveOptions.of(game).withMethod(method))
                                .certificate()
                                .orElseThrow()
                                .gap())
                .sum();
    }

    @Benchmark
    public double auto() {
        return solve(Method.AUTO);
    }

    @Benchmark
    public double enumerate() {
        return solve(Method.ENUMERATE);
    }
}
