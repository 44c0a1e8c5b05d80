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
                    "The column that holds from, to, id, name, detectionShift, costFactor, sensors, oneWay, time, length, baseDetection, level or geometry; or node, nodeName, x or y.")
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
            description = "Also join two drawn lines from one node where they touch again in passing.")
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

    @Option(
            names = "--pair-arcs",
            negatable = true,
            description =
                    "Make one edge of opposite links only where they agree, and follow each link's own mark of direction.")
    @Nullable
    Boolean pairArcs;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The GeoPackage's layers, parted by commas, or the file inside a zip archive.")
    @Nullable
    String layer;

    @Option(
            names = "--crs",
            paramLabel = "CODE",
            description =
                    "The coordinate system, such as EPSG:25832, or a drawing's own unit, such as m, if the file states none or a wrong one.")
    @Nullable
    String crs;

    @Option(
            names = "--ways",
            paramLabel = "KINDS",
            description =
                    "OpenStreetMap's ways to take, parted by commas: roads, squares, piers, ferries, taxiways, railways, platforms, corridors, pipelines, surface-railways, surface-pipelines, or KEY=VALUE.")
    @Nullable
    String ways;

    @Option(
            names = "--snap",
            paramLabel = "METRES",
            description = "Join a line's end to any line within this distance.")
    @Nullable
    String snap;

    @Option(names = "--join-crossings", description = "Join lines on one level where they cross.")
    @Nullable
    Boolean joinCrossings;

    @Option(
            names = "--declared-ends",
            negatable = true,
            description = "Join lines by the nodes that their from and to attributes name.")
    @Nullable
    Boolean declaredEnds;

    @Option(names = "--rings", negatable = true, description = "Read as lines the outlines of areas that join lines.")
    @Nullable
    Boolean rings;

    @Option(
            names = "--split-at-points",
            negatable = true,
            description = "Make nodes of gates and named points inside lines.")
    @Nullable
    Boolean splitAtPoints;

    @Option(names = "--whole-ids", negatable = true, description = "Read the node id 2.0 as 2.")
    @Nullable
    Boolean wholeIds;

    @Option(
            names = "--keep-directions",
            description = "Keep the file's one-way links one-way. By default an intruder ignores signs.")
    @Nullable
    Boolean keepDirections;

    @Option(
            names = "--speed",
            paramLabel = "V",
            description = "The intruder's speed, in metres a second or with a unit, such as '5 km/h'.")
    @Nullable
    String speed;

    @Option(
            names = "--base-rate",
            paramLabel = "R",
            description = "How often an intruder is noticed without sensors, for each metre.")
    @Nullable
    String baseRate;

    @Option(
            names = "--length-unit",
            paramLabel = "UNIT",
            description = "The unit of the file's lengths, such as m, km, ft or mi.")
    @Nullable
    String lengthUnit;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "The unit of the file's times that have none: s, min or h.")
    @Nullable
    String timeUnit;

    @Option(
            names = "--direction-codes",
            negatable = true,
            description = "Read F and T in the one-way column as forward and backward, and not as false and true.")
    @Nullable
    Boolean directionCodes;

    @Option(
            names = "--floors",
            negatable = true,
            description = "Keep lines on different floors apart, but for lifts and stairs.")
    @Nullable
    Boolean floors;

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
                        directed,
                        "pairArcs",
                        pairArcs,
                        "layer",
                        layer,
                        "crs",
                        crs,
                        "ways",
                        ways,
                        "snap",
                        snap,
                        "joinCrossings",
                        joinCrossings,
                        "declaredEnds",
                        declaredEnds,
                        "rings",
                        rings,
                        "splitAtPoints",
                        splitAtPoints,
                        "wholeIds",
                        wholeIds,
                        "keepDirections",
                        keepDirections,
                        "speed",
                        speed,
                        "baseRate",
                        baseRate,
                        "lengthUnit",
                        lengthUnit,
                        "timeUnit",
                        timeUnit,
                        "directionCodes",
                        directionCodes,
                        "floors",
                        floors)
                .entrySet()) {
            file = file.withOption(option.getKey(), option.getValue().toString());
        }
        return file;
    }
}
