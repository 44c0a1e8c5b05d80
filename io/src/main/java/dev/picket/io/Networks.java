package dev.picket.io;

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
        return read(file, warnings, installedReaders());
    }

    /** Reads a network as {@link #read(NetworkFile, Consumer)} does, with the given plug-ins beside the built-in readers. */
    public static Network read(NetworkFile file, Consumer<String> warnings, List<NetworkReader> plugins) {
        return Findings.settle(
                locate(file, warnings, plugins).network(),
                List.of(),
                warning -> warnings.accept(file.file() + ": " + warning));
    }

    /** Returns the given plug-ins and then the built-in readers, in the order in which they are tried. */
    public static List<NetworkReader> readers(List<NetworkReader> plugins) {
        return Stream.concat(
                        plugins.stream(),
                        Stream.of(
                                new CsvNetworkReader(),
                                new WorkbookReader(),
                                new GraphMlReader(),
                                new GmlReader(),
                                new TntpReader(),
                                new EpanetReader(),
                                new SwmmReader(),
                                new GeoJsonReader(),
                                new OsmReader(),
                                new OverpassReader(),
                                new ShapefileReader(),
                                new KmlReader()))
                .toList();
    }

    static List<NetworkReader> installedReaders() {
        return ServiceLoader.load(NetworkReader.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** Reads a network with all its doubts, of which it does not warn yet. */
    static LocatedNetwork locate(NetworkFile file, Consumer<String> warnings, List<NetworkReader> plugins) {
        return locate(file, warnings, plugins, findings -> {});
    }

    /** Reads a network, and shows what it found to {@code observer} even if the reading then fails. */
    static LocatedNetwork locate(
            NetworkFile file, Consumer<String> warnings, List<NetworkReader> plugins, Consumer<Findings> observer) {
        NetworkSource source =
                new NetworkSource(file, ArchivedNetwork.content(file, readers(plugins), warnings), warnings);
        try {
            return read(file, source, plugins);
        } catch (InvalidInputException e) {
            throw source.guessedEncoding()
                    ? Causes.withEncoding(source.path(), e, "set the \"encoding\" option, for example to Shift_JIS")
                    : e;
        } finally {
            observer.accept(source.findings());
        }
    }

    private static LocatedNetwork read(NetworkFile file, NetworkSource source, List<NetworkReader> plugins) {
        NetworkSink sink = new NetworkSink(source, file);
        try {
            choose(source, readers(plugins)).read(source, sink);
            sink.finishDrawing();
            NetworkSource nodes = source.takeNodesFile().orElse(null);
            if (nodes != null) {
                List<Column> required = NodeTable.required(nodes);
                NodeTable.read(
                        InputFile.plainName(nodes.path()).endsWith(".xlsx")
                                ? WorkbookReader.nodeTable(nodes)
                                : CsvTable.open(nodes, required),
                        nodes,
                        sink);
            }
        } catch (IOException e) {
            throw InputFile.unreadable(file.file(), e);
        }
        return sink.finish();
    }

    private static NetworkReader choose(NetworkSource source, List<NetworkReader> readers) {
        List<String> names = readers.stream().map(NetworkReader::name).toList();
        String format = source.option("format")
                .map(name -> name.toLowerCase(Locale.ROOT))
                .orElse(null);
        if (format != null) {
            return readers.stream()
                    .filter(reader ->
                            reader.name().equals(format) || reader.extensions().contains(format))
                    .findFirst()
                    .orElseThrow(() -> source.failure(0, Words.unknown("format", format, names)));
        }
        String name = InputFile.plainName(source.path());
        String start = source.input().start();
        return readers.stream()
                .filter(reader -> reader.extensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
                .findFirst()
                .or(() -> readers.stream()
                        .filter(reader -> !(reader instanceof CsvNetworkReader) && reader.recognises(start))
                        .findFirst())
                .or(() -> readers.stream()
                        .filter(reader ->
                                reader instanceof CsvNetworkReader && name.matches(".*\\.(txt|dat|edges)|[^.]*"))
                        .findFirst())
                .orElseThrow(() -> source.failure(
                        1,
                        "is of no known format; save it as one of " + String.join(", ", names)
                                + ", or name its format with the \"format\" option"));
    }
}
