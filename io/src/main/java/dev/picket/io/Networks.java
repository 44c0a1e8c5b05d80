package dev.picket.io;

import dev.picket.io.importing.Findings;
import dev.picket.io.importing.ImportRequest;
import dev.picket.io.importing.Importer;
import dev.picket.io.formats.EpanetReader;
import dev.picket.io.formats.GeoJsonReader;
import dev.picket.io.formats.GmlReader;
import dev.picket.io.formats.GraphMlReader;
import dev.picket.io.formats.KmlReader;
import dev.picket.io.formats.OsmReader;
import dev.picket.io.formats.OverpassReader;
import dev.picket.io.formats.ShapefileReader;
import dev.picket.io.formats.SwmmReader;
import dev.picket.io.formats.TntpReader;
import dev.picket.io.internal.Causes;
import dev.picket.io.internal.InputFile;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;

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
        return Findings.settle(
                Importer.read(ImportRequest.of(file), warnings, plugins).network(),
                List.of(),
                warning -> warnings.accept(file.file() + ": " + warning));
    }

    /** Returns the given plug-ins and then the built-in readers, in the order in which they are tried. */
    public static List<NetworkReader> readers(List<NetworkReader> plugins) {
        return Importer.readers(plugins);
    }










}
