package dev.picket.io;

import dev.picket.io.internal.InputFile;
import dev.picket.model.Network;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads network files. */
public final class Networks {
    private Networks() {}

    /**
     * Reads a network, and passes on warnings about what is legal but suspect.
     *
     * @throws InvalidInputException with the problems found, each with its file and line
     */
    public static Network read(NetworkFile file, Consumer<String> warnings) {
        return locate(file, warnings).network();
    }

    static LocatedNetwork locate(NetworkFile file, Consumer<String> warnings) {
        NetworkSource source = new NetworkSource(file.file(), file.options(), warnings);
        NetworkSink sink = new NetworkSink(source);
        try {
            EdgeTable.read(CsvTable.open(source, EdgeTable.required(source)), source, sink);
            if (file.nodesFile().isPresent()) {
                NetworkSource nodes = source.beside(file.nodesFile().get());
                NodeTable.read(CsvTable.open(nodes, NodeTable.required(nodes)), nodes, sink);
            }
        } catch (IOException e) {
            throw InputFile.unreadable(file.file(), e);
        }
        return sink.finish();
    }
}
