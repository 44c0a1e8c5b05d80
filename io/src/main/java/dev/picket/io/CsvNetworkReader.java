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
        EdgeTable.read(CsvTable.open(source, EdgeTable.required(source)), source, sink);
    }
}
