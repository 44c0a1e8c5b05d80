package dev.picket.io.importing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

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
}
