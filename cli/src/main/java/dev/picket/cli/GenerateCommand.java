package dev.picket.cli;

import dev.picket.io.Scenarios;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Scenario;
import dev.picket.study.Instances;
import dev.picket.study.PayoffFamily;
import dev.picket.study.Topology;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Make seeded scenarios with the paper's three sensors.",
        footer = {
            "",
            "Examples:",
            "  picket generate diamond --nodes 7 --payoffs lure",
            "  picket generate geometric --nodes 8 --count 100 -o cases/"
        })
final class GenerateCommand extends Subcommand {
    @Parameters(paramLabel = "diamond|geometric|grid")
    Topology topology;

    @Option(names = "--nodes", paramLabel = "N", description = "Default: 7.")
    int nodes = 7;

    @Option(
            names = "--payoffs",
            paramLabel = "FAMILY",
            description = "costly (default), deter, lure, single, common-ratio or zero-sum.")
    PayoffFamily payoffs = PayoffFamily.COSTLY;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed. Default: 0.")
    long seed;

    @Option(names = "--count", paramLabel = "N", description = "How many, with consecutive seeds. Default: 1.")
    int count = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "A file; with --count, a folder. Default: standard output.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        if (count < 1 || (count > 1 && output == null)) {
            throw new InvalidInputException(
                    "--count", count + " cannot be written; use 1, or more with a folder after -o");
        }
        for (int i = 0; i < count; i++) {
            Scenario scenario = Instances.generate(topology, nodes, payoffs, seed + i);
            deliver(
                    Scenarios.toJson(scenario),
                    output != null && (count > 1 || isFolder("-o", output))
                            ? output.resolve(scenario.name().orElseThrow() + ".json")
                            : output);
        }
        return 0;
    }
}
