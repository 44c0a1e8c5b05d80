package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.oracles.RouteGenerator;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
    @TempDir
    Path folder;

    @Test
    void theExamplePluginIsBuiltApartAndWorksBesideBrokenOnes() throws Exception {

        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        ExamplePlugin.build(folder, plugins);
        Files.writeString(
                Files.createDirectories(folder.resolve("bad/META-INF/services"))
                        .resolve(RouteGenerator.class.getName()),
                "com.example.Missing\n");
        Launch.tool("jar", "cf", plugins.resolve("a-missing-class.jar"), "-C", folder.resolve("bad"), ".");
        Files.writeString(plugins.resolve("corrupt.jar"), "not a jar");

        Launch listing = Launch.picket("plugins", "--plugins", plugins);
        assertThat(listing.result())
                .contains("least-watched", "ojalgo", "scip", "combined")
                .doesNotContain("unavailable");
        assertThat(listing.err()).contains("com.example.Missing", "corrupt.jar");
        Launch solved = Launch.picket(
                "solve",
                Launch.example("report/no-pure-equilibrium.json"),
                "--game",
                "nash",
                "--method",
                "rgr",
                "--routes",
                "least-watched",
                "--lp",
                "scip",
                "--plugins",
                plugins,
                "--json");
        assertThat(solved.result())
                .contains("\"routes\": \"least-watched\"", "\"backend\": \"scip\"", "\"attackerUtility\": 2");
    }
}
