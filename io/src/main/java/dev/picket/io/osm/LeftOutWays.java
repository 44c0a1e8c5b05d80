package dev.picket.io.osm;

import dev.picket.io.importing.SourceFile;
import static java.util.Objects.requireNonNullElse;

import dev.picket.model.Doubt;
import dev.picket.model.Node;
import dev.picket.model.internal.Partition;
import dev.picket.model.internal.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Doubts the ways that were not chosen but that lead from one place of the network to another. */
final class LeftOutWays {
    private LeftOutWays() {}

    /** Returns the kinds of the ways that are in doubt. */
    static Set<String> doubt(SourceFile source, List<OsmElement> leftOut, Map<String, Node> networkNodes) {
        Partition chains = new Partition(leftOut.size());
        Map<String, Integer> firstWayAt = new HashMap<>();
        for (int i = 0; i < leftOut.size(); i++) {
            for (Node node : leftOut.get(i).nodes()) {
                chains.join(i, requireNonNullElse(firstWayAt.putIfAbsent(node.id(), i), i));
            }
        }
        Map<Integer, List<OsmElement>> byChain = IntStream.range(0, leftOut.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        chains::find, TreeMap::new, Collectors.mapping(leftOut::get, Collectors.toList())));
        Set<String> kinds = new TreeSet<>();
        for (List<OsmElement> chain : byChain.values()) {
            List<Node> contacts = chain.stream()
                    .flatMap(way -> way.nodes().stream())
                    .map(node -> networkNodes.get(node.id()))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            if (contacts.size() > 1) {
                chain.stream()
                        .collect(Collectors.groupingBy(
                                way -> WayKinds.kindOf(way).orElse("squares"), TreeMap::new, Collectors.toList()))
                        .forEach((kind, ways) -> {
                            kinds.add(kind);
                            source.doubt(new Doubt(
                                    kind,
                                    "way " + ways.get(0).id(),
                                    contacts.get(0).position(),
                                    "way " + ways.get(0).id() + " (" + WayKinds.tagOf(ways.get(0)) + ")"
                                            + (chain.size() > 1
                                                    ? ", with " + Words.count(chain.size() - 1, "other way") + ","
                                                    : "")
                                            + " joins the nodes "
                                            + contacts.get(0).id() + " and "
                                            + contacts.get(1).id() + " but is left out",
                                    "to take it, set the \"ways\" option to a list with " + kind + ", such as [roads, "
                                            + kind + "]"));
                        });
            }
        }
        return kinds;
    }
}
