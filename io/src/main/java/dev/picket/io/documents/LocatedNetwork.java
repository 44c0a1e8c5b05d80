package dev.picket.io.documents;

import dev.picket.io.internal.Field;
import dev.picket.model.Network;
import dev.picket.model.Problem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network as read, which remembers where its edges came from.
 *
 * @param placeOfEdge the file and line of each edge; null when the network is inline
 * @param complete false if reading failed, so that no node can be called unknown
 * @param attributes by edge id, as its file gave them; empty unless they were asked for, but for the pieces of edges
 */
public record LocatedNetwork(
        Network network,
        @Nullable IntFunction<String> placeOfEdge,
        boolean complete,
        Map<String, Map<String, String>> attributes) {
    public LocatedNetwork(Network network, @Nullable IntFunction<String> placeOfEdge, boolean complete) {
        this(network, placeOfEdge, complete, Map.of());
    }

    /** The attribute of a piece that names the edge that an area cut it from. */
    public static final String PART_OF = "partOf";

    private static final Pattern EDGE_FIELD = Pattern.compile("network\\.edges\\[(\\d+)]\\.?(.*)", Pattern.DOTALL);

    /** Returns this with a network that the scenario has changed. */
    LocatedNetwork withChanges(Network changed, Field root) {
        return withPieces(changed, Map.of(), root);
    }

    /** {@code wholeOf} gives, for each piece, the edge that it was cut from. */
    LocatedNetwork withPieces(Network changed, Map<String, String> wholeOf, Field root) {
        Map<String, Map<String, String>> more = new HashMap<>(attributes);
        wholeOf.forEach((piece, whole) -> {
            Map<String, String> own = new LinkedHashMap<>(attributes.getOrDefault(whole, Map.of()));
            own.put(PART_OF, whole);
            more.put(piece, own);
        });
        return new LocatedNetwork(
                changed,
                edge -> {
                    String id = changed.edges().get(edge).id();
                    int before = network.indexOfEdge(wholeOf.getOrDefault(id, id));
                    return before < 0 || placeOfEdge == null
                            ? root.file() + ": edge \"" + id + "\""
                            : placeOfEdge.apply(before);
                },
                true,
                more);
    }

    /** Returns a site, and the other pieces of it if it is an edge that an area has cut. */
    Stream<String> withItsPieces(String site) {
        return Stream.concat(
                Stream.of(site),
                IntStream.iterate(2, number -> number + 1)
                        .mapToObj(number -> site + "~" + number)
                        .takeWhile(piece -> network.indexOfEdge(piece) >= 0)
                        .filter(piece -> site.equals(
                                attributes.getOrDefault(piece, Map.of()).get(PART_OF))));
    }

    /** Records one of the model's problems at its place in the user's files. */
    void report(Problem problem, Field root) {
        Matcher edge = EDGE_FIELD.matcher(problem.place());
        if (placeOfEdge != null && edge.matches()) {
            root.problems()
                    .add(placeOfEdge.apply(Integer.parseInt(edge.group(1))) + ": " + edge.group(2), problem.message());
        } else if (complete
                || !problem.place()
                        .matches("sources\\[.*|targets.*\\.(nodes?|sources)(\\[.*)?|response(Time|Spread)")) {
            // A target whose area could not be read has a stand-in for its nodes, and a problem of its own.
            if (!problem.message().startsWith("\"?" + root.file())) {
                root.reject(problem);
            }
        }
    }
}
