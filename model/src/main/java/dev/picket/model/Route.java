package dev.picket.model;

import java.util.List;

/** A simple path (r): the ids of its edges, from a source to the target. */
public record Route(String target, List<String> edges) {
    public Route {
        edges = List.copyOf(edges);
    }
}
