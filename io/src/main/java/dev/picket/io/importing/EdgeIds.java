package dev.picket.io.importing;

import dev.picket.model.Edge;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Makes up edge ids that depend on an edge's ends and not on its row, so that they outlast edits elsewhere. */
public final class EdgeIds {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /** Sets one of the user's own ids aside. Returns false if it was already taken. */
    public boolean reserve(String id) {
        return taken.add(id);
    }

    public String between(String from, String to) {
        return like(from + "-" + to);
    }

    /** Returns the stem if it is free, and else the stem with #2, #3 and so on. */
    public String like(String stem) {
        String id = stem;
        while (!taken.add(id)) {
            id = stem + "#" + lastSuffix.merge(stem, 2, (last, first) -> last + 1);
        }
        return id;
    }

    /** Gives an id to each edge that has none, or another's. Those {@code namedBackwards} are named from their to-node. */
    static void nameAll(List<Edge> edges, BitSet namedBackwards, Consumer<String> warnings) {
        long named = edges.stream().filter(edge -> !edge.id().isEmpty()).count();
        long repeats = named
                - edges.stream()
                        .map(Edge::id)
                        .filter(id -> !id.isEmpty())
                        .distinct()
                        .count();
        if (repeats > 2 && 2 * repeats > named) {
            // NetworkX and OSMnx number only the links between one pair of nodes, so most of theirs are "0".
            warnings.accept(Words.count(repeats, "repeated edge id")
                    + ", which is most of them, so edges are named by their ends instead");
            edges.replaceAll(edge -> edge.withId(""));
        }
        EdgeIds ids = new EdgeIds();
        IntList unnamed = new IntList();
        for (int i = 0; i < edges.size(); i++) {
            if (edges.get(i).id().isEmpty() || !ids.reserve(edges.get(i).id())) {
                unnamed.add(i);
            }
        }
        List<String> renamed = new ArrayList<>();
        for (int index : unnamed.toArray()) {
            Edge edge = edges.get(index);
            Edge asDrawn = namedBackwards.get(index) ? EdgeParts.turned(edge) : edge;
            String id = edge.id().isEmpty() ? ids.between(asDrawn.from(), asDrawn.to()) : ids.like(edge.id());
            if (!edge.id().isEmpty()) {
                renamed.add(id);
            }
            edges.set(index, edge.withId(id));
        }
        if (!renamed.isEmpty()) {
            warnings.accept(Words.count(renamed.size(), "repeated edge id") + ", kept apart under new ids (first: \""
                    + renamed.get(0) + "\")");
        }
    }
}
