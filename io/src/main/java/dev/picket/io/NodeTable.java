package dev.picket.io;

import dev.picket.model.Node;
import dev.picket.model.Position;
import java.io.IOException;
import java.util.List;

/** Reads a table with a row for each node. */
final class NodeTable {
    private NodeTable() {}

    static List<Column> required(NetworkSource source) {
        return List.of(
                source.option("columns.node").isPresent()
                        ? Column.of(source, "node")
                        : new Column("node", List.of("id", "nodeid", "node", "osmid", "junction", "name")));
    }

    static void read(Table table, NetworkSource source, NetworkSink sink) throws IOException {
        int id = table.indexOf(required(source).get(0), source);
        int name = table.indexOf(Column.of(source, "nodeName", "name", "label"), source);
        int x = table.indexOf(Column.of(source, "x", "x coord", "lon", "lng", "long", "longitude", "easting"), source);
        int y = table.indexOf(Column.of(source, "y", "y coord", "lat", "latitude", "northing"), source);
        table.forEach(source, row -> {
            if (row.cell(id).isEmpty()) {
                source.reject(row.line(), "has no node id; fill it in or remove the row");
            }
            Position position = row.cell(x).isEmpty() && row.cell(y).isEmpty()
                    ? null
                    : new Position(
                            source.number(row.cell(x), "x", row.line()), source.number(row.cell(y), "y", row.line()));
            sink.node(new Node(row.cell(id), row.cell(name).isEmpty() ? null : row.cell(name), position));
        });
    }
}
