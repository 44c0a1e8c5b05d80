package dev.picket.io.documents;

import dev.picket.io.internal.Field;
import dev.picket.model.Network;
import dev.picket.model.Problem;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A network as read, which remembers where its edges came from.
 *
 * @param placeOfEdge the file and line of each edge; null when the network is inline
 * @param complete false if reading failed, so that no node can be called unknown
 * @param attributes by edge id, as its file gave them; empty unless they were asked for
 */
public record LocatedNetwork(
        Network network,
        @Nullable IntFunction<String> placeOfEdge,
        boolean complete,
        Map<String, Map<String, String>> attributes) {
    public LocatedNetwork(Network network, @Nullable IntFunction<String> placeOfEdge, boolean complete) {
        this(network, placeOfEdge, complete, Map.of());
    }

    private static final Pattern EDGE_FIELD = Pattern.compile("network\\.edges\\[(\\d+)]\\.?(.*)", Pattern.DOTALL);

    /** Records one of the model's problems at its place in the user's files. */
    void report(Problem problem, Field root) {
        Matcher edge = EDGE_FIELD.matcher(problem.place());
        if (placeOfEdge != null && edge.matches()) {
            root.problems()
                    .add(placeOfEdge.apply(Integer.parseInt(edge.group(1))) + ": " + edge.group(2), problem.message());
        } else if (complete
                || !problem.place().matches("sources\\[.*|targets.*\\.(nodes?|sources)(\\[.*)?|responseTime")) {
            // A target whose area could not be read has a stand-in for its nodes, and a problem of its own.
            if (!problem.message().startsWith("\"?" + root.file())) {
                root.reject(problem);
            }
        }
    }
}
