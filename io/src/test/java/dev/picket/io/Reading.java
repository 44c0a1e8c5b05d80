package dev.picket.io;

import dev.picket.io.importing.ChosenReading;
import dev.picket.model.Doubt;
import dev.picket.model.Network;
import dev.picket.model.internal.Adjacency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A network file written for a test, read plainly or with the options that a starter scenario would choose. */
record Reading(Network network, String warnings, Map<String, String> options) {
    static NetworkFile file(Path folder, String name, String text) throws IOException {
        return NetworkFile.of(Files.writeString(folder.resolve(name), text));
    }

    static Reading plain(NetworkFile file) {
        List<String> warnings = new ArrayList<>();
        return new Reading(Networks.read(file, warnings::add), String.join("\n", warnings), file.options());
    }

    static Reading chosen(NetworkFile file) {
        List<String> warnings = new ArrayList<>();
        ChosenReading reading = ChosenReading.of(file, warnings::add, List.of());
        return new Reading(
                reading.imported().network(),
                String.join("\n", warnings),
                reading.file().options());
    }

    /** Returns the nodes, the edges and the connected parts. */
    List<Integer> counts() {
        return List.of(
                network.nodes().size(),
                network.edges().size(),
                Adjacency.of(network).parts().count());
    }

    List<String> doubts() {
        return network.doubts().stream().map(Doubt::kind).toList();
    }
}
