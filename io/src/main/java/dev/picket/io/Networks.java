package dev.picket.io;

import dev.picket.io.importing.Findings;
import dev.picket.io.importing.ImportRequest;
import dev.picket.io.importing.Importer;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.internal.Oddities;
import java.util.List;
import java.util.function.Consumer;

/** Reads network files. */
public final class Networks {
    private Networks() {}

    /**
     * Reads a network, and passes on warnings about what is legal but suspect.
     *
     * @throws InvalidInputException with the problems found, each with its file and line
     */
    public static Network read(NetworkFile file, Consumer<String> warnings) {
        return read(file, warnings, Importer.installedReaders());
    }

    /** Reads a network as {@link #read(NetworkFile, Consumer)} does, with the given plug-ins beside the built-in readers. */
    public static Network read(NetworkFile file, Consumer<String> warnings, List<NetworkReader> plugins) {
        Network network =
                Importer.read(ImportRequest.of(file), warnings, plugins).network();
        Consumer<String> aboutFile = warning -> warnings.accept(file.file() + ": " + warning);
        Oddities.of(network).forEach(aboutFile);
        return Findings.settle(network, List.of(), aboutFile);
    }

    /** Returns the given plug-ins and then the built-in readers, in the order in which they are tried. */
    public static List<NetworkReader> readers(List<NetworkReader> plugins) {
        return Importer.readers(plugins);
    }
}
