package dev.picket.io.tables;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.Column;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.InputFile;
import dev.picket.model.Node;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a table with a row for each node. */
public final class NodeTable {
    private NodeTable() {}

    static List<Column> required(SourceFile source) {
        return List.of(
                source.option("columns.node").isPresent()
                        ? Column.of(source, "node")
                        : new Column("node", List.of("id", "nodeid", "node", "osmid", "junction", "name")));
    }

    /** Reads a file of nodes alone. */
    public static void read(SourceFile source, Assembly sink) throws IOException {
        read(
                InputFile.plainName(source.path()).endsWith(".xlsx")
                        ? WorkbookReader.nodeTable(source)
                        : CsvTable.open(source, required(source)),
                source,
                sink);
    }

    static void read(Table table, SourceFile source, Assembly sink) throws IOException {
        int id = table.indexOf(required(source).get(0), source);
        List<String> header = table.header().cells();
        Set<String> seen = new HashSet<>();
        table.forEach(source, row -> {
            if (row.cell(id).isEmpty()) {
                source.reject(row.line(), "has no node id; fill it in or remove the row");
            }
            Node node = source.node(row.cell(id), row.byName(header), row.line());
            if (seen.add(node.id())) {
                sink.describe(node);
            } else {
                sink.node(node);
            }
        });
    }
}
