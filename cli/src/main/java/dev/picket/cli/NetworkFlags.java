package dev.picket.cli;

import dev.picket.io.NetworkFile;
import dev.picket.io.internal.JsonText;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a network file. */
final class NetworkFlags {
    @Option(names = "--nodes", paramLabel = "FILE", description = "A table of the nodes' positions and names.")
    @Nullable
    Path nodes;

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            description =
                    "The column that holds from, to, id, name, detectionShift, costFactor or sensors; or node, nodeName, x or y.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "The file's format, if its name does not tell. 'picket plugins' lists them.")
    @Nullable
    String format;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet of edges.")
    @Nullable
    String sheet;

    @Option(names = "--keep-zones", description = "Keep a TNTP file's zones and their connectors.")
    @Nullable
    Boolean keepZones;

    @Option(
            names = "--join-touching",
            description = "Also join two GeoJSON lines from one node where they touch again in passing.")
    @Nullable
    Boolean joinTouching;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a file that is not Unicode. Default: windows-1252.")
    @Nullable
    String encoding;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the file does not show it.")
    @Nullable
    String decimal;

    @Option(
            names = "--directed",
            negatable = true,
            description = "Whether the file lists each direction of a link, so that opposite arcs make one edge.")
    @Nullable
    Boolean directed;

    NetworkFile toNetworkFile(Path path) {
        NetworkFile file =
                nodes == null ? NetworkFile.of(path) : NetworkFile.of(path).withNodesFile(nodes);
        for (Map.Entry<String, String> column : columns.entrySet()) {
            file = file.withColumn(column.getKey(), column.getValue());
        }
        for (Map.Entry<String, Object> option : JsonText.object(
                        "format",
                        format,
                        "sheet",
                        sheet,
                        "keepZones",
                        keepZones,
                        "joinTouching",
                        joinTouching,
                        "encoding",
                        encoding,
                        "decimal",
                        decimal,
                        "directed",
                        directed)
                .entrySet()) {
            file = file.withOption(option.getKey(), option.getValue().toString());
        }
        return file;
    }
}
