package dev.picket.cli;

import dev.picket.engine.Picket;
import dev.picket.io.Networks;
import dev.picket.lp.LpBackend;
import dev.picket.model.internal.Words;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
        name = "plugins",
        description = "List the plug-ins that were found, and whether each works here.",
        footer = {"", "Examples:", "  picket plugins", "  picket plugins --plugins my-jars/"})
final class PluginsCommand extends Subcommand {
    @Override
    public Integer call() {
        Picket picket = picket();
        TextTable backends = new TextTable("llll");
        for (LpBackend backend : picket.lpBackends()) {
            row(backends, backend.name(), () -> new String[] {
                backend.name(),
                backend.description(),
                backend.capabilities().stream()
                        .sorted()
                        .map(capability -> Words.of(capability).replace('_', ' '))
                        .collect(Collectors.joining(", ")),
                Picket.whyUnavailable(backend)
                        .map(reason -> "unavailable: " + reason)
                        .orElse("available")
            });
        }
        TextTable generators = new TextTable("ll");
        picket.routeGenerators()
                .forEach(generator -> row(
                        generators, generator.name(), () -> new String[] {generator.name(), generator.description()}));
        TextTable formats = new TextTable("ll");
        Networks.readers(readers())
                .forEach(reader -> row(formats, reader.name(), () -> new String[] {
                    reader.name(),
                    reader.extensions().stream().map(ending -> "." + ending).collect(Collectors.joining(" "))
                }));
        console()
                .show("LP backends (--lp)\n" + backends + "\nRoute generators (--routes)\n" + generators
                        + "\nNetwork readers (--format)\n" + formats + "\nPlug-in folder: " + pluginFolder() + "\n");
        return 0;
    }

    private void row(TextTable table, String name, Supplier<String[]> cells) {
        try {
            table.row(cells.get());
        } catch (RuntimeException | LinkageError e) {
            console().warn("the plug-in \"" + name + "\" is broken (" + e + ")");
        }
    }
}
