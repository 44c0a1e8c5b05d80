package dev.picket.io.tables;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.Column;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.OverwriteGuard;
import dev.picket.io.internal.Unit;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Reads the tables beside the link.csv of a network in the General Modeling Network Specification. */
final class Gmns {
    private final SourceFile source;
    private final boolean applies;

    Gmns(SourceFile source, Table links) {
        this.source = source;
        applies = InputFile.plainName(source.path()).equals("link.csv")
                && links.header().has(List.of(new Column("from", List.of("fromnodeid"))));
    }

    /** Returns the WKT of each geometry_id. */
    Map<String, String> geometries() throws IOException {
        Map<String, String> byId = new HashMap<>();
        read("geometry.csv", List.of("geometryid"), (file, row) -> {
            Map<String, String> values = file.byKey(row);
            byId.put(values.getOrDefault("geometryid", ""), values.getOrDefault("geometry", ""));
        });
        byId.remove("");
        return byId;
    }

    void readConfig(Assembly sink) throws IOException {
        read("config.csv", List.of("crs", "longlength"), (file, row) -> {
            Map<String, String> values = file.byKey(row);
            Optional.ofNullable(values.get("crs"))
                    .ifPresent(crs -> sink.coordinateSystem(crs.matches("\\d+") ? "EPSG:" + crs : crs));
            Unit.named(values.getOrDefault("longlength", ""), Unit.Dimension.LENGTH)
                    .ifPresent(sink::lengthUnit);
        });
    }

    void describeNodes(Assembly sink) throws IOException {
        if (!source.hasNodesFile()) {
            read(
                    "node.csv",
                    List.of("nodeid"),
                    (file, row) -> Optional.ofNullable(file.byKey(row).get("nodeid"))
                            .ifPresent(id -> {
                                Node node = file.node(id, row, 0);
                                file.problems().throwIfAny();
                                sink.describe(node);
                            }));
        }
    }

    /** These tables add only names, positions and units, so a fault in one does not stop the reading. */
    private void read(String name, List<String> anyColumn, BiConsumer<SourceFile, Map<String, String>> visitor)
            throws IOException {
        Path path = applies ? InputFile.sibling(source.path(), name).orElse(null) : null;
        if (path == null) {
            return;
        }
        OverwriteGuard.noteInput(path);
        try {
            SourceFile file = source.optional(path);
            Table table = CsvTable.open(file, List.of(new Column(anyColumn.get(0), anyColumn)));
            table.forEach(
                    file, row -> visitor.accept(file, row.byName(table.header().cells())));
        } catch (InvalidInputException e) {
            source.warn(name + " is left out from its first fault on: "
                    + e.problems().get(0));
        }
    }
}
