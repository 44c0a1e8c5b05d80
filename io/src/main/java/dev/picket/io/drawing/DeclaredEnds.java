package dev.picket.io.drawing;

import dev.picket.io.DrawnLine;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Ground;
import dev.picket.model.Doubt;
import dev.picket.model.Position;
import dev.picket.model.internal.LookAlikes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the attributes by which lines name the nodes at their ends. */
final class DeclaredEnds {
    private static final List<List<String>> MORE_NAMES = List.of(
            List.of("start node name", "end node name"),
            List.of("start node id", "end node id"),
            List.of("fnode", "tnode"),
            List.of("us node id", "ds node id"),
            List.of("from junction", "to junction"));
    /** Ends that share a name but lie further apart than this share of the line are no node: a street's name, perhaps. */
    private static final double STRAY = 0.25;

    /** A line with the names of its first and last point. */
    private record Named(DrawnLine line, String first, String last) {
        Position start() {
            return line.points().get(0);
        }

        Position end() {
            return line.points().get(line.points().size() - 1);
        }
    }

    private final SourceFile source;
    private final IdentityHashMap<DrawnLine, Named> named = new IdentityHashMap<>();
    private final List<Named> inOrder = new ArrayList<>();

    DeclaredEnds(SourceFile source, List<DrawnLine> lines) {
        this.source = source;
        Map<Set<String>, List<String>> columns = new HashMap<>();
        List<Named> asWritten = new ArrayList<>();
        for (DrawnLine line : lines) {
            List<String> ends = columns.computeIfAbsent(line.attributes().keySet(), this::columnsOf).stream()
                    .map(column -> LookAlikes.withoutDecimals(
                            line.attributes().getOrDefault(column, "").strip()))
                    .filter(id -> !id.isEmpty())
                    .toList();
            if (ends.size() == 2 && line.points().size() > 1) {
                asWritten.add(new Named(line, ends.get(0), ends.get(1)));
            }
        }
        // A line may be drawn against its from and to. The other lines at its ends tell.
        Map<Map.Entry<String, Position>, Integer> votes = new HashMap<>();
        asWritten.forEach(each -> Stream.of(each.first, each.last)
                .forEach(id -> Stream.of(each.start(), each.end())
                        .forEach(at -> votes.merge(Map.entry(id, at), 1, Integer::sum))));
        ToIntFunction<Named> support = each -> votes.getOrDefault(Map.entry(each.first, each.start()), 0)
                + votes.getOrDefault(Map.entry(each.last, each.end()), 0);
        for (Named each : asWritten) {
            Named turned = new Named(each.line, /* first= */ each.last, /* last= */ each.first);
            inOrder.add(support.applyAsInt(turned) > support.applyAsInt(each) ? turned : each);
            named.put(each.line, inOrder.get(inOrder.size() - 1));
        }
    }

    private List<String> columnsOf(Set<String> attributes) {
        Map<String, String> byKey = new HashMap<>();
        attributes.forEach(name -> byKey.putIfAbsent(Attributes.key(name), name));
        return Stream.of(
                        List.of(List.of(
                                source.option("columns.from").orElse("from"),
                                source.option("columns.to").orElse("to"))),
                        IntStream.range(0, Attributes.FROM.size())
                                .mapToObj(i -> List.of(Attributes.FROM.get(i), Attributes.TO.get(i)))
                                .toList(),
                        MORE_NAMES)
                .flatMap(List::stream)
                .map(pair -> pair.stream()
                        .map(name -> byKey.getOrDefault(Attributes.key(name), ""))
                        .toList())
                .filter(pair -> !pair.contains(""))
                .findFirst()
                .orElse(List.of());
    }

    /** Gives each name its vertex. Call it before any vertex is made of a position. */
    void declare(Vertices vertices) {
        if (named.isEmpty()) {
            source.warn(
                    "\"declaredEnds\" is set, but no line names its ends; say which attributes do with the \"columns\" option, as from and to");
        }
        for (Named each : inOrder) {
            for (Map.Entry<String, Position> end :
                    List.of(Map.entry(each.first, each.start()), Map.entry(each.last, each.end()))) {
                int vertex = vertices.withId(end.getKey(), end.getValue());
                int holder = vertices.claim(end.getValue(), vertex);
                if (holder != vertex) {
                    source.doubt(new Doubt(
                            "same-place",
                            end.getKey(),
                            end.getValue(),
                            "the nodes \"" + vertices.id(holder) + "\" and \"" + end.getKey() + "\" are both at "
                                    + Ground.describe(end.getValue()) + ", and are kept apart as the file declares",
                            "if they are one place, give them one id"));
                }
            }
        }
    }

    /** Puts the declared vertices at the ends of a line's course. Returns false if it declares none. */
    boolean apply(DrawnLine line, int[] course, Vertices vertices) {
        Named ends = named.get(line);
        if (ends != null) {
            course[0] = vertices.withId(ends.first, null);
            course[course.length - 1] = vertices.withId(ends.last, null);
        }
        return ends != null;
    }

    /** For a reading that ignores the names: doubts each end that they would join elsewhere, and suggests the option. */
    void compareWithDrawing(Ground ground) {
        Map<String, Position> places = new HashMap<>();
        List<Doubt> missed = new ArrayList<>();
        int strays = 0;
        for (Named each : inOrder) {
            for (Map.Entry<String, Position> end :
                    List.of(Map.entry(each.first, each.start()), Map.entry(each.last, each.end()))) {
                Position first = places.computeIfAbsent(end.getKey(), id -> end.getValue());
                if (!first.equals(end.getValue())) {
                    double apart = ground.distance(first, end.getValue());
                    strays += apart > STRAY * ground.length(each.line.points()) ? 1 : 0;
                    missed.add(new Doubt(
                            "declared-end",
                            Ground.idOf(end.getValue()),
                            end.getValue(),
                            "two lines name the node \"" + end.getKey() + "\", but end " + ground.describe(apart)
                                    + " apart at " + Ground.describe(end.getValue()) + " and are not joined",
                            "to join lines by these names, set the \"declaredEnds\" option"));
                }
            }
        }
        // Names are ids of nodes if most of their repeats are at one place.
        int repeats = 2 * inOrder.size() - places.size();
        if (2 * strays < repeats) {
            missed.forEach(source::doubt);
            source.suggest("declaredEnds", "true", "The lines name the nodes at their ends.");
        }
    }
}
