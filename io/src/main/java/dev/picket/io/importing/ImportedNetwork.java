package dev.picket.io.importing;

import dev.picket.model.internal.Extent;
import java.util.function.IntFunction;
import java.util.Map;
import dev.picket.model.Network;
import org.jspecify.annotations.Nullable;
/**
 * A network as its file gave it, with all its doubts.
 *
 * @param placeOfEdge the file and line of each edge
 * @param attributes by edge id; empty unless they were asked for
 * @param bounds the box that the file says it was cut to, if it says
 */
public record ImportedNetwork(
        Network network, IntFunction<String> placeOfEdge, Map<String, Map<String, String>> attributes, @Nullable Extent bounds) {}
