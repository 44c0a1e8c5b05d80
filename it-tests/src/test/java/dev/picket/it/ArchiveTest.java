package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.engine.Version;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    @TempDir
    Path folder;

    @Test
    void theUnpackedArchiveSolvesTheExampleWithOnlyAJreAndReadsItsPluginFolder() throws Exception {
        String name = "picket-" + Version.current();
        Path home = unpack(Launch.ROOT.resolve("cli/target/" + name + ".zip"), folder.resolve("my tools"))
                .resolve(name);
        Path plugins = Files.createDirectory(home.resolve("plugins"));
        ExamplePlugin.build(folder, plugins);
        Path jre = folder.resolve("a jre");
        Launch.tool("jlink", "--add-modules", "java.se,jdk.management,jdk.unsupported", "--output", jre);
        assertThat(jre.resolve("bin/javac")).doesNotExist();

        ProcessBuilder solve = Launch.command(
                        home.resolve("bin/picket"),
                        "solve",
                        home.resolve("examples/harbour.json"),
                        "--game",
                        "pure",
                        "--json")
                .directory(folder.toFile());
        ProcessBuilder list =
                Launch.command(home.resolve("bin/picket"), "plugins").directory(folder.toFile());
        Stream.of(solve, list).forEach(command -> command.environment().put("JAVA_HOME", jre.toString()));
        assertThat(Launch.run(solve).result()).contains("\"status\": \"optimal\"");
        assertThat(Launch.run(list).result()).contains("least-watched", "scip").doesNotContain("unavailable");
        try (Served served = Served.start(home.resolve("bin/picket"), folder, home.resolve("examples/facility.yaml"))) {
            for (String path : List.of("", "main.js", "site-map.js", "leaflet.js", "state")) {
                try (InputStream answer = served.address().resolve(path).toURL().openStream()) {
                    assertThat(answer.readAllBytes()).as(path).hasSizeGreaterThan(500);
                }
            }
        }
        assertThat(home.resolve("bin/picket.cmd")).content().contains("\r\n");
    }

    /** Keeps the permission to execute, as unzip does and the jar tool does not. */
    private static Path unpack(Path archive, Path place) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = place.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.setPosixFilePermissions(Files.copy(entry, file), Files.getPosixFilePermissions(entry));
            }
        }
        return place;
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
