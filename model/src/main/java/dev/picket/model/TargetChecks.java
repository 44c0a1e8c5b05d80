package dev.picket.model;

import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.LookAlikes;
import dev.picket.model.internal.TooLateZone;
import dev.picket.model.internal.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks the sources and the targets, and that each target can be reached. */
final class TargetChecks {
    private final Scenario scenario;
    private final Network network;
    private final Adjacency graph;
    private final Faults faults;
    private final Map<List<String>, int[]> hopsFromSources = new HashMap<>();

    TargetChecks(Scenario scenario, Faults faults) {
        this.scenario = scenario;
        this.faults = faults;
        network = scenario.network();
        graph = Adjacency.of(network);
    }

    void run() {
        boolean sharedSourcesKnown = areNodes("sources", scenario.sources(), "source");
        if (scenario.sources().isEmpty()
                && (scenario.targets().isEmpty()
                        || scenario.targets().stream()
                                .anyMatch(target -> scenario.sourcesOf(target).isEmpty()))) {
            faults.add("sources", "is empty; list at least one node where an intruder can enter");
        }
        if (scenario.targets().isEmpty()) {
            faults.add("targets", "is empty; list at least one node to protect");
        }
        faults.time("responseTime", scenario.responseTime());
        checkResponse("", scenario.responseSpread(), scenario.communication());
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < scenario.targets().size(); i++) {
            Target target = scenario.targets().get(i);
            String place = "targets[" + i + "]";
            if (ids.add(target.id())) {
                checkPlaces(place, target, sharedSourcesKnown);
            } else {
                faults.add(
                        place + ".node",
                        "\"" + target.id() + "\" is a duplicate; list each target once, or give each its own id");
            }
            faults.time(place + ".responseTime", scenario.threatTo(target).responseTime());
            if (scenario.responseSpreadOf(target) != scenario.responseSpread()
                    || scenario.communicationOf(target) != scenario.communication()) {
                checkResponse(place + ".", scenario.responseSpreadOf(target), scenario.communicationOf(target));
            }
            faults.payoff(
                    place + ".defender.detected", target.defender().detected(), 1, "the defender gains by a detection");
            faults.payoff(
                    place + ".defender.undetected", target.defender().undetected(), -1, "the defender loses by a miss");
            faults.payoff(
                    place + ".attacker.detected",
                    target.attacker().detected(),
                    -1,
                    "the attacker loses by a detection");
            faults.payoff(
                    place + ".attacker.undetected", target.attacker().undetected(), 1, "the attacker gains by a miss");
        }
        if (TooLateZone.anyIn(scenario)
                && !network.edges().isEmpty()
                && network.edges().stream().allMatch(edge -> edge.time() == 0)) {
            faults.add(
                    scenario.targets().stream().anyMatch(target -> scenario.responseTimeOf(target) > 0)
                            ? "responseTime"
                            : "responseSpread",
                    "is set, but no edge has a travel time, so every alarm would be too late; give the edges a \"time\", or the network file a \"speed\"");
        }
    }

    private void checkResponse(String holder, double spread, double communication) {
        faults.time(holder + "responseSpread", spread);
        if (!(communication > 0 && communication <= 1)) {
            faults.add(
                    holder + "communication",
                    Words.number(communication)
                            + " is out of range; use a probability above 0 and up to 1, such as 0.95");
        }
    }

    private void checkPlaces(String place, Target target, boolean sharedSourcesKnown) {
        List<String> own = scenario.threatTo(target).sources();
        boolean sourcesKnown = own.isEmpty()
                ? sharedSourcesKnown && !scenario.sources().isEmpty()
                : areNodes(place + ".sources", own, "source");
        List<String> nodes = scenario.nodesOf(target);
        String field = place + (nodes.size() > 1 ? ".nodes" : ".node");
        Optional<String> both =
                nodes.stream().filter(scenario.sourcesOf(target)::contains).findFirst();
        if (both.isPresent()) {
            faults.add(field, "\"" + both.get() + "\" is both a source and a target; remove it from one of the lists");
        } else if ((nodes.size() > 1 ? areNodes(field, nodes, "node") : isNode(field, nodes.get(0))) && sourcesKnown) {
            int[] hops = hopsFromSources.computeIfAbsent(
                    scenario.sourcesOf(target),
                    sources -> graph.hopsFrom(indices(sources), (tail, edge) -> permits(tail, edge)));
            if (indices(nodes).allMatch(node -> hops[node] < 0)) {
                faults.add(
                        field, "\"" + target.id() + "\" is unreachable from every source; " + whyCutOff(target, hops));
            }
        }
    }

    private boolean permits(int tail, int edge) {
        return graph.from[edge] == tail || !network.edges().get(edge).oneWay();
    }

    private IntStream indices(List<String> nodes) {
        return nodes.stream().mapToInt(network::indexOfNode);
    }

    /** Names a one-way link, a look-alike id or a reader's doubt that may be the cause, before it blames a missing edge. */
    private String whyCutOff(Target target, int[] fromSources) {
        int[] toTarget = graph.hopsFrom(indices(scenario.nodesOf(target)), (tail, edge) -> fromSources[tail] < 0);
        int[] legally = graph.hopsFrom(
                indices(scenario.nodesOf(target)), (head, edge) -> permits(graph.opposite(edge, head), edge));
        Optional<Edge> against = IntStream.range(0, graph.edgeCount)
                .filter(edge -> fromSources[graph.to[edge]] >= 0
                        && fromSources[graph.from[edge]] < 0
                        && toTarget[graph.from[edge]] >= 0)
                .boxed()
                .min(Comparator.comparing((Integer edge) -> legally[graph.from[edge]] < 0)
                        .thenComparingInt(edge -> toTarget[graph.from[edge]]))
                .map(network.edges()::get);
        if (against.isPresent()) {
            return "the one-way edge \"" + against.get().id() + "\" leads only from \""
                    + against.get().from() + "\" to \"" + against.get().to()
                    + "\", so turn it round or make it two-way";
        }
        return LookAlikes.pairs(network.nodes()).stream()
                .filter(pair ->
                        indices(pair).filter(node -> toTarget[node] >= 0).count() == 1)
                .findFirst()
                .map(pair -> "\"" + pair.get(0) + "\" and \"" + pair.get(1)
                        + "\" look alike but are different nodes, so spell them alike if they are one place")
                .orElseGet(() -> "add the missing edge or remove the target"
                        + network.doubts().stream()
                                .findFirst()
                                .map(doubt -> "; the cause may be that " + doubt.finding())
                                .orElse(""));
    }

    private boolean areNodes(String place, List<String> ids, String role) {
        Set<String> seen = new HashSet<>();
        boolean known = true;
        for (int i = 0; i < ids.size(); i++) {
            if (!seen.add(ids.get(i))) {
                faults.add(place + "[" + i + "]", "\"" + ids.get(i) + "\" is a duplicate; list each " + role + " once");
            }
            known &= isNode(place + "[" + i + "]", ids.get(i));
        }
        return known;
    }

    private boolean isNode(String place, String id) {
        boolean known = network.indexOfNode(id) >= 0;
        if (!known) {
            faults.add(
                    place,
                    Words.unknown(
                            "node", id, network.nodes().stream().map(Node::id).toList()));
        }
        return known;
    }
}
