package dev.picket.io.drawing;

import static java.util.Objects.requireNonNull;

import dev.picket.io.internal.Ground;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The distinct points of a drawing, by number. One that the file names is known by that id, and any other by its position. */
final class Vertices {
    private final List<@Nullable Position> positions = new ArrayList<>();
    private final Map<Position, Integer> byPosition = new HashMap<>();
    private final Map<String, Integer> byId = new HashMap<>();
    private final Map<Integer, String> ids = new HashMap<>();
    final Map<Integer, String> names = new HashMap<>();
    /** Vertices that are nodes even in the middle of a line. */
    final BitSet stops = new BitSet();

    int size() {
        return positions.size();
    }

    int at(Position position) {
        return byPosition.computeIfAbsent(position, this::add);
    }

    /** Returns the vertex at a position, or -1. */
    int find(Position position) {
        return byPosition.getOrDefault(position, -1);
    }

    int withId(String id, @Nullable Position position) {
        return byId.computeIfAbsent(id, key -> {
            int vertex = add(position);
            ids.put(vertex, id);
            return vertex;
        });
    }

    /** Makes a position stand for a vertex, unless it stands for one already. Returns the one that it stands for. */
    int claim(Position position, int vertex) {
        return byPosition.computeIfAbsent(position, key -> vertex);
    }

    private int add(@Nullable Position position) {
        positions.add(position);
        return positions.size() - 1;
    }

    boolean isPlaced(int vertex) {
        return positions.get(vertex) != null;
    }

    Position position(int vertex) {
        return requireNonNull(positions.get(vertex));
    }

    boolean hasId(int vertex) {
        return ids.containsKey(vertex);
    }

    String id(int vertex) {
        String own = ids.get(vertex);
        return own != null ? own : Ground.idOf(position(vertex));
    }

    /** Passes names, stops and positions on to the vertices that others were merged into. */
    void redirect(int[] merged) {
        byPosition.replaceAll((position, vertex) -> merged[vertex]);
        new TreeMap<>(names).forEach((vertex, name) -> names.putIfAbsent(merged[vertex], name));
        stops.stream().boxed().toList().forEach(vertex -> stops.set(merged[vertex]));
    }

    Optional<Extent> extent() {
        List<Position> placed = positions.stream().filter(Objects::nonNull).toList();
        return placed.isEmpty() ? Optional.empty() : Optional.of(Extent.around(placed));
    }
}
