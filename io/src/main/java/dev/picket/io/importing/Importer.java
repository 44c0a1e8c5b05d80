package dev.picket.io.importing;

import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkReader;
import dev.picket.io.formats.DxfReader;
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
import dev.picket.io.tables.CsvNetworkReader;
import dev.picket.io.tables.NodeTable;
import dev.picket.io.tables.WorkbookReader;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Chooses a reader for a network file, and runs it. */
public final class Importer {
    private Importer() {}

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
                                new KmlReader(),
                                new DxfReader()))
                .toList();
    }

    public static List<NetworkReader> installedReaders() {
        return ServiceLoader.load(NetworkReader.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** Reads a network with all its doubts, of which it does not warn yet. */
    public static ImportedNetwork read(ImportRequest request, Consumer<String> warnings, List<NetworkReader> plugins) {
        return read(request, warnings, plugins, findings -> {});
    }

    /** Reads a network, and shows what it found to {@code observer} even if the reading then fails. */
    static ImportedNetwork read(
            ImportRequest request,
            Consumer<String> warnings,
            List<NetworkReader> plugins,
            Consumer<Findings> observer) {
        List<String> said = new ArrayList<>();
        NetworkFile file = request.file();
        SourceFile source = new SourceFile(file, ArchivedNetwork.content(file, readers(plugins), said::add), said::add);
        try {
            Assembly sink = new Assembly(source, request, false);
            fill(sink, source, plugins);
            if (!sink.misreadDirections()) {
                return sink.finish();
            }
            said.clear();
        } catch (InvalidInputException e) {
            throw source.guessedEncoding()
                    ? Causes.withEncoding(source.path(), e, "set the \"encoding\" option, for example to Shift_JIS")
                    : e;
        } finally {
            said.forEach(warnings);
            observer.accept(source.findings());
        }
        return read(request.withOption("directionCodes", "true"), warnings, plugins, observer);
    }

    /** Reads a drawing's features whole, for open ground. */
    public static Sketch sketch(NetworkFile file, Consumer<String> warnings, List<NetworkReader> plugins) {
        SourceFile source = new SourceFile(file, ArchivedNetwork.content(file, readers(plugins), warnings), warnings);
        Assembly sink = new Assembly(source, ImportRequest.of(file), true);
        fill(sink, source, plugins);
        return sink.toSketch();
    }

    private static void fill(Assembly sink, SourceFile source, List<NetworkReader> plugins) {
        try {
            choose(source, readers(plugins))
                    .read(PluginBridge.get().faceOf(source), PluginBridge.get().faceOf(sink));
            sink.finishDrawing();
            SourceFile nodes = source.takeNodesFile().orElse(null);
            if (nodes != null) {
                NodeTable.read(nodes, sink);
            }
        } catch (IOException e) {
            throw InputFile.unreadable(source.path(), e);
        }
    }

    private static NetworkReader choose(SourceFile source, List<NetworkReader> readers) {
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
