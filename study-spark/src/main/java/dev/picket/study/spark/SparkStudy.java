package dev.picket.study.spark;

import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Ranges;
import dev.picket.study.internal.StudyCase;
import dev.picket.study.internal.StudyFile;
import dev.picket.study.internal.StudyRun;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program that {@code spark-submit} runs. */
@Command(
        name = "spark-submit picket-study-spark.jar",
        description =
                "Solve every combination in a study file on a Spark cluster, saving each row as it finishes. Run it again to resume.",
        sortOptions = false)
public final class SparkStudy implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.csv",
            description = "On the driver. Default: results.csv.")
    Path results = Path.of("results.csv");

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description =
                    "How many cases are submitted at once; at least the cluster's cores. Default: ${DEFAULT-VALUE}.")
    int jobs = 256;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private SparkStudy() {}

    /** Runs the study, and exits with 2 for bad input or 1 for any other failure. */
    public static void main(String[] args) {
        int status = new CommandLine(new SparkStudy())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    String.valueOf(failure.getMessage())
                            .lines()
                            .forEach(line -> command.getErr().println("error: " + line));
                    return failure instanceof InvalidInputException ? 2 : 1;
                })
                .execute(args);
        // On success, spark-submit is left to finish its own way.
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public Integer call() {
        Ranges.require(jobs >= 1, "--jobs", jobs, "1 or more");
        List<StudyCase> cases = StudyFile.read(file);
        try (JavaSparkContext spark =
                new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Picket study"))) {
            StudyRun.Counts outcome = StudyRun.complete(
                    cases,
                    new Cluster(spark)::solve,
                    results,
                    jobs,
                    (done, total) -> System.err.println("picket: " + done + " of " + total));
            System.out.println(StudyRun.describe(results, outcome));
        }
        return 0;
    }
}
