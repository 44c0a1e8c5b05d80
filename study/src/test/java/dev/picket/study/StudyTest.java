package dev.picket.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.engine.Picket;
import dev.picket.io.Scenarios;
import dev.picket.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final Picket PICKET = Picket.create();

    @TempDir
    Path folder;

    private Study study() throws IOException {
        Scenarios.write(Instances.generate(Topology.DIAMOND, 4, PayoffFamily.DETER, 1), folder.resolve("cases/a.json"));
        Files.writeString(folder.resolve("cases/broken.json"), "{\n");
        return Study.read(
                Files.writeString(
                        folder.resolve("study.yaml"),
                        "scenarios: cases\ngames: [pure, nash]\nmethods: [auto, radar]\nlimits: [{}, {budget: 1}]\nseeds: [1, 2]\n"));
    }

    private static List<String> withoutSeconds(Path results) throws IOException {
        return Files.readAllLines(results).stream()
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .toList();
    }

    @Test
    void aRunCutAtAnyByteResumesWithNoRowLostOrRepeated() throws IOException {
        Study study = study();
        Path results = folder.resolve("results.csv");
        assertThat(study.run(PICKET, results, 2, (done, total) -> {})).isEqualTo(new Study.Outcome(12, 12, 0));
        List<String> whole = withoutSeconds(results);
        byte[] bytes = Files.readAllBytes(results);
        for (int length = 0; length <= bytes.length; length += bytes.length / 11) {
            Files.write(results, Arrays.copyOf(bytes, length));
            study.run(PICKET, results, 2, (done, total) -> {});
            assertThat(withoutSeconds(results)).containsExactlyInAnyOrderElementsOf(whole);
        }
    }

    @Test
    void resumesAFileThatAnEditorSavedAgain() throws IOException {
        Study study = study();
        Path results = folder.resolve("results.csv");
        study.run(PICKET, results, 2, (done, total) -> {});
        List<String> kept = Files.readAllLines(results).stream()
                .filter(line -> !line.contains(",failed,"))
                .toList();
        Files.writeString(results, "\uFEFF" + String.join("\n", kept) + "\n");
        Files.copy(
                folder.resolve("cases/a.json"),
                folder.resolve("cases/broken.json"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(study.run(PICKET, results, 2, (done, total) -> {})).isEqualTo(new Study.Outcome(12, 0, 12));
        assertThat(Files.readAllLines(results)).hasSize(25);
    }

    @Test
    void aFolderGivesItsScenariosButNotTheStudyOrHiddenFiles() throws IOException {
        Scenarios.write(Instances.generate(Topology.DIAMOND, 4, PayoffFamily.DETER, 1), folder.resolve("a.json"));
        Files.writeString(folder.resolve("._a.json"), "left by macOS");
        Study study = Study.read(
                Files.writeString(folder.resolve("study.yaml"), "scenarios: [., ./a.json]\ngames: [pure, pure]\n"));
        assertThat(study.run(PICKET, folder.resolve("results.csv"), 1, (done, total) -> {}))
                .isEqualTo(new Study.Outcome(1, 0, 0));
    }

    @Test
    void reportsEveryFaultOfAStudyFileWithItsLine() throws IOException {
        Path file = Files.writeString(
                folder.resolve("study.yaml"), "scenarios: absent.json\ngames: [nsah]\ngap: 2\nseeds: []\n");
        assertThatThrownBy(() -> Study.read(file))
                .hasMessageContainingAll(
                        "study.yaml:1: scenarios",
                        ":2: games[0]",
                        "did you mean \"nash\"",
                        ":3: gap: 2.0 is out of range",
                        ":4: seeds: is empty");
    }

    @Test
    void leavesAnotherFileAlone() throws IOException {
        Path other = Files.writeString(folder.resolve("accounts.csv"), "precious");
        assertThatThrownBy(() -> study().run(PICKET, other, 1, (done, total) -> {}))
                .hasMessageContaining("not the results of a study");
        assertThat(other).hasContent("precious");
    }

    @Property(tries = 60, seed = "1")
    void generatedInstancesRepeatAndHaveTheirFamilysStructure(
            @ForAll long seed, @ForAll Topology topology, @ForAll PayoffFamily family) {
        Scenario scenario = Instances.generate(topology, 31, family, seed);
        assertThat(Instances.generate(topology, 31, family, seed).digest()).isEqualTo(scenario.digest());
        assertThat(scenario.network().nodes()).hasSize(31);
        assertThat(Scenarios.fromJson(Scenarios.toJson(scenario)).digest()).isEqualTo(scenario.digest());
        assertThat(PayoffStructure.of(scenario).contains(PayoffStructure.COMMON_RATIO))
                .isEqualTo(family == PayoffFamily.COMMON_RATIO || family == PayoffFamily.ZERO_SUM);
    }
}
