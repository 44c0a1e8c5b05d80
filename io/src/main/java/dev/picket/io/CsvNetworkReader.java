package dev.picket.io;

import java.io.IOException;
import java.util.List;

/** Reads an edge list in delimited text. */
final class CsvNetworkReader implements NetworkReader {
    @Override
    public String name() {
        return "csv";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "tab");
    }

    @Override
    public void read(NetworkSource source, NetworkSink sink) throws IOException {
        Table table = CsvTable.openAny(source, EdgeTable.layouts(source));
        long lines = source.input().lineCount() - table.header().line();
        // Lines only bound the rows, so these are counted when the bound alone would refuse the file.
        if (lines >= NetworkSink.MOST_EDGES && !source.flag("directed", false) && !source.flag("pairArcs", false)) {
            sink.requireRoom(
                    table.count(),
                    NetworkSink.MOST_EDGES,
                    "edges",
                    table.header().line() + NetworkSink.MOST_EDGES + 1);
        }
        List<Table.Row> first = table.preview();
        if (!first.isEmpty()) {
            long rows = lines
                    * first.size()
                    / (first.get(first.size() - 1).line() - table.header().line());
            sink.expect(source.flag("directed", false) || source.flag("pairArcs", false) ? rows / 2 : rows);
        }
        Gmns gmns = new Gmns(source, table);
        EdgeTable.read(table, source, sink, gmns.geometries());
        gmns.describeNodes(sink);
    }
}
