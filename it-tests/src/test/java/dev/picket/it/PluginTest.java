package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.oracles.RouteGenerator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
    @TempDir
    Path folder;

    private static void tool(String name, Object... arguments) {
        assertThat(ToolProvider.findFirst(name)
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                Stream.of(arguments).map(String::valueOf).toArray(String[]::new)))
                .isZero();
    }

    @Test
    void theExamplePluginIsBuiltApartAndWorksBesideBrokenOnes() throws Exception {
        Path project = Launch.example("route-plugin/src/main");
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        tool(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.resolve("classes"),
                project.resolve("java/com/example/routes/LeastWatchedRoutes.java"));
        tool(
                "jar",
                "cf",
                plugins.resolve("routes.jar"),
                "-C",
                folder.resolve("classes"),
                ".",
                "-C",
                project.resolve("resources"),
                ".");
        Files.writeString(
                Files.createDirectories(folder.resolve("bad/META-INF/services"))
                        .resolve(RouteGenerator.class.getName()),
                "com.example.Missing\n");
        tool("jar", "cf", plugins.resolve("a-missing-class.jar"), "-C", folder.resolve("bad"), ".");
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
