package dev.picket.model;

import org.jspecify.annotations.Nullable;

/** A junction, entrance or asset. Its name and position are for display only. */
public record Node(
        String id, @Nullable String name, @Nullable Position position) {
    /** Returns a node with no name and no position. */
    public static Node of(String id) {
        return new Node(id, null, null);
    }
}
