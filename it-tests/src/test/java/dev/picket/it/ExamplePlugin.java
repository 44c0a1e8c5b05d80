package dev.picket.it;

import java.nio.file.Path;

/** Builds the example route generator apart from Picket. */
final class ExamplePlugin {
    private ExamplePlugin() {}

    static void build(Path scratch, Path plugins) {
        Path project = Launch.example("route-plugin/src/main");
        Path classes = scratch.resolve("classes");
        Launch.tool(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes,
                project.resolve("java/com/example/routes/LeastWatchedRoutes.java"));
        Launch.tool(
                "jar",
                "cf",
                plugins.resolve("routes.jar"),
                "-C",
                classes,
                ".",
                "-C",
                project.resolve("resources"),
                ".");
    }
}
