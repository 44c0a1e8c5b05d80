package dev.picket.io;

import dev.picket.io.documents.WorkReader;
import dev.picket.model.Network;
import dev.picket.model.Problem;
import dev.picket.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a scenario again and again while it is edited. It reads the network's file only when that or its options change. Not thread-safe. */
public final class DraftReader {
    private final WorkReader reader;

    /**
     * What could be made of a text.
     *
     * @param network with all its doubts, checked or not; empty if it could not be read
     * @param attributes by edge id, as the network's file gives them
     * @param scenario null if there are problems
     */
    public record Draft(
            Network network,
            Map<String, Map<String, String>> attributes,
            @Nullable Scenario scenario,
            List<Problem> problems,
            List<String> warnings) {}

    /** Uses the given plug-ins beside the built-in readers. */
    public DraftReader(List<NetworkReader> plugins) {
        reader = new WorkReader(plugins);
    }

    /** Reads a text as if it were saved in a file, whose name tells YAML from JSON. */
    public Draft read(String text, Path file) {
        return reader.read(text, file).draft();
    }
}
