package dev.picket.io.drawing;

import static java.util.Objects.requireNonNull;

import dev.picket.io.internal.Ground;
import dev.picket.model.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The distinct points of a drawing, by number. One that the file names is known by that id, and any other by its position. */
final class Vertices {
    private final List<@Nullable Position> positions = new ArrayList<>();
    private final Map<Position, Integer> byPosition = new HashMap<>();
    private final Map<String, Integer> byId = new HashMap<>();
    private final Map<Integer, String> ids = new HashMap<>();
    private final Map<Position, List<Integer>> stacks = new HashMap<>();
    private final Map<Integer, Double> heights = new HashMap<>();
    private @Nullable Floors floors;
    final Map<Integer, String> names = new HashMap<>();
    /** Vertices that are nodes even in the middle of a line. */
    final BitSet stops = new BitSet();

    int size() {
        return positions.size();
    }

    int at(Position position) {
        return byPosition.computeIfAbsent(position, this::add);
    }

    /** From now on, points at one position are different vertices if their heights are apart. */
    void partFloors(Floors named) {
        floors = named;
    }

    /** Returns the vertex at a position and, where floors are parted, at a height. */
    int at(Position position, double height) {
        if (floors == null || Double.isNaN(height)) {
            return at(position);
        }
        List<Integer> stack = stacks.computeIfAbsent(position, key -> new ArrayList<>(1));
        for (int vertex : stack) {
            if (!Stroke.areApart(heights.getOrDefault(vertex, height), height)) {
                return vertex;
            }
        }
        int vertex = stack.isEmpty() ? at(position) : add(position);
        stack.add(vertex);
        heights.put(vertex, height);
        return vertex;
    }

    /** Returns at how many positions floors lie above one another. */
    long countStacks() {
        return stacks.values().stream().filter(stack -> stack.size() > 1).count();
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

    String id(int vertex) {
        String own = ids.get(vertex);
        if (own != null) {
            return own;
        }
        Double height = stacks.getOrDefault(position(vertex), List.of()).size() > 1 ? heights.get(vertex) : null;
        return Ground.idOf(position(vertex)) + (floors == null || height == null ? "" : "@" + floors.nameOf(height));
    }

    /** Passes names, stops and positions on to the vertices that others were merged into. */
    void redirect(int[] merged) {
        byPosition.replaceAll((position, vertex) -> merged[vertex]);
        new TreeMap<>(names).forEach((vertex, name) -> names.putIfAbsent(merged[vertex], name));
        stops.stream().boxed().toList().forEach(vertex -> stops.set(merged[vertex]));
    }
}
