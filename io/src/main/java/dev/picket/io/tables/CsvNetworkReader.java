package dev.picket.io.tables;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.Capacity;
import dev.picket.io.importing.SourceFile;
import java.io.IOException;
import java.util.List;

/** Reads an edge list in delimited text. */
public final class CsvNetworkReader extends BuiltInReader {
    @Override
    public String name() {
        return "csv";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "tab");
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        Table table = CsvTable.openAny(source, EdgeTable.layouts(source));
        long lines = source.input().lineCount() - table.header().line();
        // Lines only bound the rows, so these are counted when the bound alone would refuse the file.
        if (lines >= Capacity.MOST_EDGES && !source.flag("directed", false) && !source.flag("pairArcs", false)) {
            sink.capacity.requireFewEdges(table.count(), table.header().line() + Capacity.MOST_EDGES + 1);
        }
        List<Table.Row> first = table.preview();
        if (!first.isEmpty()) {
            long rows = lines
                    * first.size()
                    / (first.get(first.size() - 1).line() - table.header().line());
            sink.capacity.expect(source.flag("directed", false) || source.flag("pairArcs", false) ? rows / 2 : rows);
        }
        Gmns gmns = new Gmns(source, table);
        gmns.readConfig(sink);
        EdgeTable.read(table, source, sink, gmns.geometries());
        gmns.describeNodes(sink);
    }
}
