package dev.picket.it.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a study through Spark's own launcher, with two executor processes on loopback. */
class SparkStudyTest {
    private static final Path ROOT = Path.of("").toAbsolutePath().getParent();
    private static final Path SPARK = Path.of(System.getProperty("spark.home"));
    private static final Pattern FINISHED = Pattern.compile("Finished task .*\\(executor (\\d+)\\)");

    @TempDir
    Path folder;

    private ProcessBuilder command(String log, Object... words) {
        return new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile());
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file), StandardCharsets.ISO_8859_1);
    }

    private void picket(Object... arguments) throws IOException, InterruptedException {
        Process process = command(
                        "picket.log",
                        Stream.concat(Stream.of(ROOT.resolve("picket")), Stream.of(arguments))
                                .toArray())
                .start();
        assertThat(process.waitFor()).as(read("picket.log")).isZero();
    }

    /** Does what the spark-submit script does: it asks the launcher for a command, and runs that. */
    private Process submit() throws IOException, InterruptedException {
        Map<String, String> environment = Map.of(
                "SPARK_HOME",
                SPARK.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1",
                "JAVA_HOME",
                System.getProperty("java.home"));
        ProcessBuilder launcher = command(
                "command",
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                SPARK.resolve("jars") + "/*",
                "org.apache.spark.launcher.Main",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                ROOT.resolve("study-spark/target/picket-study-spark.jar"),
                "study.yaml",
                "-o",
                "spark.csv");
        launcher.environment().putAll(environment);
        assertThat(launcher.start().waitFor()).as(read("command")).isZero();
        // A line with a NUL alone ends the launcher's messages, and NULs part the words of its command.
        ProcessBuilder driver = command("driver.log", (Object[])
                read("command").replaceFirst("(?s)^.*?\0\n", "").split("\0", 0));
        driver.environment().putAll(environment);
        return driver.start();
    }

    private List<String> rowsWithoutSeconds(String file) throws IOException {
        return read(file)
                .lines()
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .toList();
    }

    private void killAnExecutorThatHasWorked(Process driver) throws IOException, InterruptedException {
        Matcher finished = FINISHED.matcher("");
        while (!finished.reset(read("driver.log")).find()) {
            assertThat(driver.waitFor(20, TimeUnit.MILLISECONDS))
                    .as(read("driver.log"))
                    .isFalse();
        }
        List<ProcessHandle> executors = driver.descendants()
                .filter(process -> process.info().commandLine().orElse("").contains("--executor-id"))
                .toList();
        assertThat(executors).hasSize(2);
        assertThat(executors.stream()
                        .filter(process -> process.info()
                                .commandLine()
                                .orElse("")
                                .contains("--executor-id " + finished.group(1) + " "))
                        .map(ProcessHandle::destroyForcibly))
                .containsExactly(true);
    }

    @Test
    void givesTheRowsOfOneMachineThoughAnExecutorIsKilled() throws Exception {
        picket("generate", "geometric", "--nodes", 8, "--payoffs", "lure", "--count", 4, "-o", "cases");
        picket("init", ROOT.resolve("examples/depot/roads.csv"), "-o", "cases/depot.yaml");
        Files.writeString(folder.resolve("cases/broken.json"), "{\n");
        Files.writeString(
                folder.resolve("study.yaml"),
                "scenarios: cases\ngames: [pure, nash, mixed]\nmethods: [auto, radar]\nlimits: [{}, {budget: 3}]\n");
        picket("study", "study.yaml", "-o", "local.csv");

        Process driver = submit();
        try {
            killAnExecutorThatHasWorked(driver);
            assertThat(driver.waitFor(4, TimeUnit.MINUTES))
                    .as(read("driver.log"))
                    .isTrue();
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }

        assertThat(driver.exitValue()).as(read("driver.log")).isZero();
        assertThat(read("driver.log")).contains("ExecutorLostFailure", "40 solved, 8 failed, 0 already there");
        assertThat(rowsWithoutSeconds("spark.csv"))
                .containsExactlyInAnyOrderElementsOf(rowsWithoutSeconds("local.csv"));
        picket("study", "study.yaml", "-o", "spark.csv");
        assertThat(read("picket.log")).contains("0 solved, 0 failed, 48 already there");
    }
}
