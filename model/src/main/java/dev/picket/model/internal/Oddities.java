package dev.picket.model.internal;

import dev.picket.model.Edge;
import dev.picket.model.Network;
import java.util.ArrayList;
import java.util.List;

/** What is legal in a network but probably unintended, and no reader's doing. */
public final class Oddities {
    private Oddities() {}

    /** Returns a warning for self-loops, and one for separate parts. */
    public static List<String> of(Network network) {
        List<String> warnings = new ArrayList<>();
        List<Edge> loops = network.edges().stream()
                .filter(edge -> edge.from().equals(edge.to()))
                .toList();
        if (!loops.isEmpty()) {
            warnings.add(Words.count(loops.size(), "self-loop") + ", which no route can use (first: edge \""
                    + loops.get(0).id() + "\")");
        }
        int parts = Adjacency.of(network).parts().count();
        if (parts > 1) {
            warnings.add("the network has " + parts + " parts that are not connected to each other");
        }
        return warnings;
    }
}
