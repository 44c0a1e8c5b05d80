package dev.picket.cli;

import dev.picket.io.internal.OverwriteGuard;
import dev.picket.model.internal.Ranges;
import dev.picket.workbench.Workbench;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Open the workbench: a map on which to describe a site, solve it and try changes.",
        footer = {
            "",
            "It reads and writes only in this folder, or the one that is named, and in the files that its argument names.",
            "",
            "Examples:",
            "  picket serve",
            "  picket serve site.png",
            "  picket serve town.osm.pbf",
            "  picket serve examples/facility.yaml"
        })
final class ServeCommand extends Subcommand {
    private static final int LAST_PORT = 65_535;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description =
                    "A picture (PNG, JPEG or PDF), a drawing, a network, a scenario or a folder. With none, the page offers a blank site, the examples and a file chooser.")
    @Nullable
    Path file;

    @Option(names = "--ground", description = "Read a map or a drawing as open ground, and not as a network.")
    boolean ground;

    @Option(names = "--port", paramLabel = "N", description = "Default: any that is free.")
    int port;

    @Option(
            names = "--tiles",
            paramLabel = "URL",
            description = "The street map that the page offers as a background. Default: OpenStreetMap's.")
    String tiles = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    @Option(names = "--no-browser", description = "Only print the address.")
    boolean noBrowser;

    @Override
    public Integer call() throws InterruptedException {
        Ranges.require(port >= 0 && port <= LAST_PORT, "--port", port, "0 to " + LAST_PORT);
        if (ModuleLayer.boot().findModule("jdk.httpserver").isEmpty()) {
            throw new IllegalStateException(
                    "this Java lacks the module jdk.httpserver, which the workbench needs; use a full JRE");
        }
        OverwriteGuard.turnOff();
        Path folder = file != null && Files.isDirectory(file) ? file : Path.of("");
        try (Workbench workbench =
                new Workbench(picket(), folder, folder.equals(file) ? null : file, ground, port, tiles)) {
            console()
                    .show(
                            "The workbench is at " + workbench.address()
                                    + "\nAnyone with this address and this computer can see the plan. Ctrl-C ends it, and unsaved work comes back at the next start.\n");
            if (!noBrowser && LiveLine.isOnTerminal()) {
                openInBrowser(workbench.address());
            }
            new CountDownLatch(1).await();
        }
        return 0;
    }

    /** Goes by way of a private file, since other users can read a command's arguments. */
    private void openInBrowser(URI address) {
        String system = System.getProperty("os.name", "");
        try {
            Path page = Files.writeString(
                    Files.createTempFile("picket-", ".html"),
                    "<meta http-equiv=\"refresh\" content=\"0;url=" + address + "\">");
            page.toFile().deleteOnExit();
            new ProcessBuilder(
                            system.startsWith("Mac") ? "open" : system.startsWith("Windows") ? "explorer" : "xdg-open",
                            page.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            console().inform("No browser could be started; open the address yourself.");
        }
    }
}
