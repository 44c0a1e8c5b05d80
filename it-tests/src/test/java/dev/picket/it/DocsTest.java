package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.io.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's commands and Java snippets, in a folder that looks like Picket's own. */
@Tag("slow")
class DocsTest {
    private static final String IMPORTS = Stream.of(
                    "dev.picket.certified",
                    "dev.picket.checker",
                    "dev.picket.engine",
                    "dev.picket.io",
                    "dev.picket.lp",
                    "dev.picket.lp.dense",
                    "dev.picket.model",
                    "dev.picket.oracles",
                    "java.io",
                    "java.nio.file",
                    "java.time",
                    "java.util")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    @BeforeEach
    void imitateTheProjectsFolder() throws IOException {
        Files.createSymbolicLink(folder.resolve("picket"), Launch.ROOT.resolve("picket"));
        Files.createSymbolicLink(folder.resolve("examples"), Launch.example(""));
    }

    private static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Launch.ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/tutorial.md",
                "docs/sites.md",
                "docs/ground.md",
                "docs/commands.md",
                "docs/proofs.md",
                "docs/studies.md"
            })
    void theCommandsRun(String page) throws Exception {
        for (String command : blocks(page, "sh").stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith("./picket") && !line.startsWith("./picket serve"))
                .toList()) {
            Launch run = Launch.run(new ProcessBuilder("sh", "-c", command).directory(folder.toFile()));
            assertThat(run.status()).as(command + "\n" + run.err()).isZero();
        }
    }

    @Test
    void theJavaSnippetsRun() throws Exception {
        Path source = Files.writeString(
                folder.resolve("Snippets.java"),
                IMPORTS + "class Snippets { public static void main(String[] args) throws IOException {"
                        + String.join("", blocks("docs/library.md", "java")) + "} }");
        assertThat(Launch.run(Launch.command(
                                        Path.of(System.getProperty("java.home"), "bin", "java"),
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        source)
                                .directory(folder.toFile()))
                        .result())
                .contains(
                        "OPTIMAL",
                        "Progress[",
                        "Route[target=vault, edges=[drive]]",
                        "id=yard-vault",
                        "solving ",
                        "{upperBound=");
    }

    @Test
    void theFiveEdgeProofsGiveTheirBounds() throws Exception {
        List<String> found = new ArrayList<>();
        for (String proof : blocks("docs/proofs.md", "json")) {
            found.add(Launch.picket(
                            "verify",
                            Launch.example("five-edges.json"),
                            Files.writeString(folder.resolve("p.proof"), proof),
                            "--json")
                    .result());
        }
        assertThat(found)
                .satisfiesExactly(
                        rota -> assertThat(rota).contains("\"upperBound\": -4.99999"),
                        fixed -> assertThat(fixed).contains("\"upperBound\": -8.99999"));
    }

    @Test
    void theScenarioInTheReferenceIsValid() throws IOException {
        assertThat(Scenarios.read(Files.writeString(
                                folder.resolve("s.yaml"),
                                blocks("docs/formats.md", "yaml").get(0)))
                        .targets())
                .hasSize(1);
    }
}
