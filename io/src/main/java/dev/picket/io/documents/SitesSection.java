package dev.picket.io.documents;

import dev.picket.io.internal.Field;
import dev.picket.model.Junction;
import dev.picket.model.Network;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Adjacency;
import java.util.List;
import java.util.stream.IntStream;

/** Reads which nodes can hold a sensor, and what is installed, required or forbidden. */
final class SitesSection {
    private SitesSection() {}

    static void read(Field root, LocatedNetwork located, Scenario.Builder builder) {
        Network network = located.network();
        Field junctions = root.get("junctions");
        if (junctions.isPresent() && located.complete()) {
            readJunctions(junctions, network, builder);
        }
        for (Field node : root.get("network").get("nodes").itemsIfPresent()) {
            if (node.isObject() && node.get("sensors").isPresent()) {
                builder.junction(junction(node.get("id").text(), node));
            }
        }
        if (located.complete()) {
            readFixed(root, located, builder);
        }
    }

    /** The setting is true, or one or more groups. */
    private static void readJunctions(Field setting, Network network, Scenario.Builder builder) {
        for (Field group : setting.oneOrMore()) {
            if (group.isObject()) {
                group.object("nodes", "sensors", "detectionShift", "costFactor");
            }
            if (group.isObject() || group.flag()) {
                nodesOf(group, network).forEach(node -> builder.junction(junction(node, group)));
            }
        }
    }

    /** A group with no "nodes" is every node at which three or more edges meet. */
    static List<String> nodesOf(Field group, Network network) {
        if (group.get("nodes").isPresent()) {
            return group.get("nodes").oneOrMore().stream().map(Field::text).toList();
        }
        Adjacency graph = Adjacency.of(network);
        return IntStream.range(0, graph.nodeCount)
                .filter(node -> graph.degree(node) >= 3)
                .mapToObj(node -> network.nodes().get(node).id())
                .toList();
    }

    private static Junction junction(String node, Field field) {
        return new Junction(
                node,
                NetworkSection.supported(field.get("sensors")),
                field.get("detectionShift").number(0),
                field.get("costFactor").number(1));
    }

    static void readFixed(Field root, LocatedNetwork located, Scenario.Builder builder) {
        builder.installed(root.get("installed").map(Field::text))
                .required(root.get("required").map(Field::text))
                .forbidden(root.get("forbidden").oneOrMore().stream()
                        .map(Field::text)
                        .flatMap(located::withItsPieces)
                        .toList());
    }
}
