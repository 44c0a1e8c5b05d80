package dev.picket.io.importing;

import dev.picket.model.Network;
import dev.picket.model.internal.Extent;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A network as its file gave it, with all its doubts.
 *
 * @param placeOfEdge the file and line of each edge
 * @param attributes by edge id; empty unless they were asked for
 * @param bounds the boxes that the file says it was cut to
 * @param ignoresDirections whether the file has directions that "keepDirections" would keep
 */
public record ImportedNetwork(
        Network network,
        IntFunction<String> placeOfEdge,
        Map<String, Map<String, String>> attributes,
        List<Extent> bounds,
        boolean ignoresDirections) {}
