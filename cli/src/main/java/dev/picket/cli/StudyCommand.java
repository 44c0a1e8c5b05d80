package dev.picket.cli;

import dev.picket.study.Study;
import dev.picket.study.internal.StudyRun;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "study",
        description =
                "Solve every combination in a study file, saving each row as it finishes. Run it again to resume.",
        footer = {"", "Examples:", "  picket study examples/study.yaml -o results.csv"})
final class StudyCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.csv",
            description = "Default: results.csv.")
    Path results = Path.of("results.csv");

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many cases run at once. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() {
        Study.Outcome outcome = Study.read(file).run(picket(), results, threads, new ProgressBar(console()));
        console()
                .show(StudyRun.describe(
                                results, new StudyRun.Counts(outcome.solved(), outcome.failed(), outcome.resumed()))
                        + "\n");
        return 0;
    }
}
