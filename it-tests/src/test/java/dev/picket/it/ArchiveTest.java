package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    @TempDir
    Path folder;

    @Test
    void theUnpackedArchiveSolvesTheExampleAndReadsItsPluginFolder() throws Exception {
        String name = Launch.picket("--version")
                .result()
                .lines()
                .findFirst()
                .orElseThrow()
                .replace(' ', '-')
                .toLowerCase(Locale.ROOT);
        Path place = Files.createDirectory(folder.resolve("my tools"));
        Launch.run(Launch.command(
                                Path.of(System.getProperty("java.home"), "bin", "jar"),
                                "xf",
                                Launch.ROOT.resolve("cli/target/" + name + ".zip"))
                        .directory(place.toFile()))
                .result();
        Path home = place.resolve(name);
        Files.writeString(Files.createDirectory(home.resolve("plugins")).resolve("corrupt.jar"), "not a jar");
        Launch solved = Launch.run(Launch.command(
                Path.of("sh"),
                home.resolve("bin/picket"),
                "solve",
                home.resolve("examples/harbour.json"),
                "--game",
                "pure",
                "--json"));
        assertThat(solved.result()).contains("\"status\": \"optimal\"");
        assertThat(solved.err()).contains("corrupt.jar");
    }

    @Test
    void bashCompletesACommand() throws Exception {
        Path script = Files.writeString(
                folder.resolve("completion"), Launch.picket("completion").result());
        assertThat(Launch.run(new ProcessBuilder(
                                "bash",
                                "-c",
                                "source \"$0\"; COMP_LINE='picket swe'; COMP_WORDS=(picket swe); COMP_CWORD=1; _complete_picket; echo \"${COMPREPLY[@]}\"",
                                script.toString()))
                        .result())
                .isEqualToIgnoringWhitespace("sweep");
    }
}
