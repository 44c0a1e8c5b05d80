package dev.picket.io.osm;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.importing.SourceFile;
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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Doubts the ways that were not chosen but that lead from one place of the network to another. */
final class LeftOutWays {
    private LeftOutWays() {}

    /** Returns the kinds to choose, so as to take the ways that are in doubt. Buried ways get only a warning. */
    static Set<String> review(SourceFile source, List<OsmElement> all, Map<String, Node> networkNodes) {
        List<OsmElement> buried = all.stream().filter(WayKinds::isBuried).toList();
        List<OsmElement> met = buried.stream()
                .filter(way -> way.nodes().stream().map(Node::id).anyMatch(networkNodes::containsKey))
                .toList();
        if (!met.isEmpty()) {
            source.warn("left out " + Words.count(met.size(), "buried way") + " that the network meets (first: way "
                    + met.get(0).id() + ", " + WayKinds.tagOf(met.get(0)) + "); if an intruder can pass there, add "
                    + WayKinds.kindOf(met.get(0)).orElseThrow() + " to the \"ways\" option");
        }
        Set<String> partlyBuried =
                buried.stream().flatMap(way -> WayKinds.kindOf(way).stream()).collect(Collectors.toSet());
        return doubt(
                source,
                all.stream().filter(way -> !WayKinds.isBuried(way)).toList(),
                networkNodes,
                kind -> partlyBuried.contains(kind) ? WayKinds.SURFACE + kind : kind);
    }

    private static Set<String> doubt(
            SourceFile source,
            List<OsmElement> leftOut,
            Map<String, Node> networkNodes,
            UnaryOperator<String> choiceFor) {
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
                            String choice = choiceFor.apply(kind);
                            kinds.add(choice);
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
                                    "to take it, set the \"ways\" option to a list with " + choice
                                            + ", such as [roads, " + choice + "]"));
                        });
            }
        }
        return kinds;
    }
}
