package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
    @TempDir
    Path folder;

    @Test
    void aKilledStudyResumesWithEachRowOnce() throws Exception {
        Launch.picket("generate", "geometric", "--nodes", 9, "--payoffs", "lure", "-o", folder.resolve("cases") + "/")
                .result();
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "scenarios: cases\ngames: [pure, nash]\nseeds: "
                        + IntStream.range(0, 60).boxed().toList());
        Path results = folder.resolve("results.csv");
        Process first = Launch.command(Launch.ROOT.resolve("picket"), "study", study, "-o", results)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (!Files.exists(results) || Files.readAllLines(results).size() < 3) {
            assertThat(first.waitFor(5, TimeUnit.MILLISECONDS)).isFalse();
        }
        assertThat(first.destroyForcibly().waitFor()).isNotZero();
        String before = Files.readString(results);

        assertThat(Launch.picket("study", study, "-o", results).result())
                .contains(" 0 failed")
                .doesNotContain(" 0 solved", " 0 already");
        assertThat(results).content().startsWith(before.substring(0, before.lastIndexOf('\n')));
        assertThat(Files.readAllLines(results).stream()
                        .skip(1)
                        .map(row -> row.split(",", -1))
                        .map(cells -> cells[2] + " " + cells[6]))
                .hasSize(120)
                .doesNotHaveDuplicates();
    }
}
