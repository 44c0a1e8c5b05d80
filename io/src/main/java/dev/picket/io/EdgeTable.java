package dev.picket.io;

import dev.picket.io.internal.Problems;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a table with a row for each edge. */
final class EdgeTable {
    private EdgeTable() {}

    static List<Column> required(NetworkSource source) {
        return List.of(
                Column.of(
                        source,
                        "from",
                        "from node",
                        "from node id",
                        "from id",
                        "u",
                        "source",
                        "source id",
                        "src",
                        "start node",
                        "node1",
                        "init node",
                        "tail",
                        "start",
                        "origin"),
                Column.of(
                        source,
                        "to",
                        "to node",
                        "to node id",
                        "to id",
                        "v",
                        "target",
                        "target id",
                        "dst",
                        "end node",
                        "node2",
                        "term node",
                        "head",
                        "end",
                        "destination"));
    }

    static void read(Table table, NetworkSource source, NetworkSink sink) throws IOException {
        int from = table.indexOf(required(source).get(0), source);
        int to = table.indexOf(required(source).get(1), source);
        int id = table.indexOf(Column.of(source, "id", "edge id", "link id", "edge", "link"), source);
        table.indexOf(Column.of(source, "detectionShift"), source);
        List<String> header = table.header().cells();
        ReversedRows reversed = new ReversedRows();
        table.forEach(source, row -> {
            if (row.cell(from).isEmpty() || row.cell(to).isEmpty()) {
                source.reject(
                        row.line(),
                        "\"" + Problems.shorten(String.join(",", row.cells())) + "\" has no node under \""
                                + header.get(row.cell(from).isEmpty() ? from : to)
                                + "\"; fill it in or remove the row");
                return;
            }
            Map<String, String> attributes = row.byName(header);
            reversed.add(row.cell(from), row.cell(to));
            sink.link(new Link(
                    row.cell(id).isEmpty() ? null : row.cell(id),
                    row.cell(from),
                    row.cell(to),
                    false,
                    attributes,
                    List.of(),
                    row.line()));
        });
        if (reversed.areCommon() && source.option("directed").isEmpty()) {
            source.warn(
                    "many rows repeat another with its ends swapped, and each is kept as a parallel edge; if they are the two directions of one link, set the \"directed\" option to true (--directed)");
        }
    }

    /** Notices a table that lists each link once in each direction, from its first rows. */
    private static final class ReversedRows {
        private static final int SAMPLE = 50_000;

        private final Set<List<String>> seen = new HashSet<>();
        private int reversed;

        void add(String from, String to) {
            if (seen.size() < SAMPLE
                    && seen.add(List.of(from, to))
                    && !from.equals(to)
                    && seen.contains(List.of(to, from))) {
                reversed++;
            }
        }

        boolean areCommon() {
            return reversed > 0.1 * seen.size();
        }
    }
}
