package dev.picket.io;

import java.io.IOException;
import java.util.List;

/**
 * The service that reads one format of network file. An implementation has a public constructor with no arguments.
 * Unpacking, decoding, edge ids, opposite arcs and warnings are handled for it.
 */
public interface NetworkReader {
    /** Returns the name that selects it, in lower case. */
    String name();

    /** Returns the endings of its files' names, in lower case and without the dot. */
    List<String> extensions();

    /** Returns whether a file that starts with this text is of its format. It is asked when the name does not tell. */
    default boolean recognises(String start) {
        return false;
    }

    /** Passes the file's nodes and links to the sink, and its faults to the source. */
    void read(NetworkSource source, NetworkSink sink) throws IOException;
}
