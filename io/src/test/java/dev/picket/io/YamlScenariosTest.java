package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.model.InvalidInputException;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.testkit.RandomGames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class YamlScenariosTest {
    private static final String YAML = """
            # A comment.
            format: picket-scenario/1
            network:
              nodes: [{id: 007, name: Gate, x: 0, y: 0}, {id: no, x: 10, y: 0}, {id: c, name: Twin}, {id: d, name: Twin}]
              edges: [{from: 007, to: no}, {from: no, to: c}]
            sensors:
              - {id: radar, detection: 58%, cost: 1}
            sources: [gate]
            targets:
              - &first {node: {x: 9, y: 1}, defender: {detected: 1, undetected: -9}, attacker: {detected: -2, undetected: 7}}
              - {<<: *first, node: c}
            limits: {budget: 2}
            """;

    @TempDir
    Path folder;

    private Scenario read(String text) throws IOException {
        return Scenarios.read(Files.writeString(folder.resolve("site.yaml"), text));
    }

    @Test
    void idsStayTextAndNodesAreFoundByNameOrPosition() throws IOException {
        Scenario scenario = read(YAML);
        assertThat(scenario.sources()).containsExactly("007");
        assertThat(scenario.targets()).extracting(Target::node).containsExactly("no", "c");
        assertThat(scenario.sensors().get(0).detection()).isEqualTo(0.58);
    }

    @Test
    void saysWhyANodeCannotBeFound() {
        assertThatThrownBy(() -> read(YAML.replace("[gate]", "[Twin]").replace("x: 9", "x: 900")))
                .hasMessageContainingAll("site.yaml:8", "ids: c, d", "site.yaml:10", "far outside");
    }

    @Test
    void buildsNoObjectAndExpandsNoBomb() {
        assertThatThrownBy(() -> read(YAML.replace("budget: 2", "budget: !!java.io.File x")))
                .hasMessageContainingAll("site.yaml:12", "tags are not supported");
        String bomb = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        assertThatThrownBy(() -> read(bomb)).hasMessageContaining("expand past the limit");
    }

    @Property(tries = 1500, seed = "1")
    void aMangledScenarioNeverCrashesTheReader(@ForAll long seed, @ForAll boolean yaml) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(yaml ? YAML : Scenarios.toJson(RandomGames.tiny(seed)));
        for (int i = 0; i < 2; i++) {
            text.setCharAt(random.nextInt(text.length()), text.charAt(random.nextInt(text.length())));
        }
        Path file = Files.writeString(Files.createTempFile("mangled", yaml ? ".yaml" : ".json"), text);
        try {
            assertThat(Scenarios.read(file).targets()).isNotEmpty();
        } catch (InvalidInputException e) {
            assertThat(e.problems())
                    .isNotEmpty()
                    .allMatch(problem -> problem.place().startsWith(file + ":"));
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.picket.io.NetworkFormatsTest#samples")
    void aStarterScenarioReadsBackAlikeAsYamlAndJson(String name) {
        StarterScenario starter = new StarterScenario(
                NetworkFile.of(Path.of("src/test/resources/networks", name)), warning -> {}, List.of());
        starter.write(folder.resolve("new/s.yaml"));
        starter.write(folder.resolve("s.json"));
        assertThat(folder.resolve("new/s.yaml")).content().contains("PLACEHOLDER");
        assertThat(Scenarios.read(folder.resolve("new/s.yaml")).digest())
                .isEqualTo(Scenarios.read(folder.resolve("s.json")).digest());
    }
}
