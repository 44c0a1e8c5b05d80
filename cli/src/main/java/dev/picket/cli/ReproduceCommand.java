package dev.picket.cli;

import dev.picket.study.Reproduction;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        description = "Run the paper's evaluation, and set the published figures beside ours.",
        footer = {"", "Examples:", "  picket reproduce --quick", "  picket reproduce -o evaluation/"})
final class ReproduceCommand extends Subcommand {
    private static final int QUICK_INSTANCES = 5;

    @Option(names = "--quick", description = "Run 5 instances of each setting.")
    boolean quick;

    @Option(
            names = "--instances",
            paramLabel = "N",
            description = "Instances of each setting. Default: 100, as in the paper.")
    int instances = 100;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where to write rows.csv and tables.html. Default: reproduction/.")
    Path folder = Path.of("reproduction");

    @Override
    public Integer call() {
        requireSafeOutputs(List.of(), folder.resolve("rows.csv"), folder.resolve("tables.html"));
        Reproduction reproduction =
                Reproduction.run(picket(), quick ? QUICK_INSTANCES : instances, threads, new ProgressBar(console()));
        deliverCsv(reproduction.toCsv(), folder.resolve("rows.csv"));
        deliver(reproduction.toPage(), folder.resolve("tables.html"));
        console().show(reproduction.toMarkdown());
        return 0;
    }
}
