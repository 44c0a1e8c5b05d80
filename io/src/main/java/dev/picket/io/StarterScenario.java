package dev.picket.io;

import dev.picket.io.documents.NodeFinder;
import dev.picket.io.documents.StarterText;
import dev.picket.io.importing.ChosenReading;
import dev.picket.io.importing.ImportedNetwork;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Rim;
import dev.picket.io.internal.YamlText;
import dev.picket.model.Doubt;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.Extent;
import dev.picket.model.internal.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jspecify.annotations.Nullable;

/** Writes a first scenario for a network file. It solves as it stands, and marks what is a placeholder. */
public final class StarterScenario {

    /** The spread as a share of the response time, which EASI's authors suggest where none was measured. */
    private static final double USUAL_SPREAD = 0.3;

    /** In seconds: guards who are on the site. */
    private static final double USUAL_RESPONSE = 60;

    private static final String TEMPLATE = """
            # A Picket scenario. It solves as it stands; replace each PLACEHOLDER before you rely on a plan.
            format: picket-scenario/1
            name: %s

            network:
            %s  # Rules set the sensing from the file's own attributes:
              # rules:
              #   - {where: {highway: [motorway, trunk]}, sensors: [radar], detectionShift: -0.05, costFactor: 2}

            # PLACEHOLDER: the sensors that you can buy. "detection" is the chance of catching an intruder who passes.
            sensors:
              - {id: basic, type: motion, detection: 0.30, falseAlarm: 0.0015, cost: 0.75}
              - {id: radar, detection: 0.58, falseAlarm: 0.0035, cost: 1.2}
              - {id: imaging, mode: offloaded, detection: 0.76, falseAlarm: 0.0055, cost: 1.35, load: 0.85}

            # Where an intruder can start. The plan holds for these alone, so an area is safest, such as
            # {outside: {circle: {x: 13.4, y: 52.5, radius: 500 m}}}. An id, a name or a position {x, y} is one way in.
            sources:
            %s
            # PLACEHOLDER payoffs: what each side gains (+) or loses (-) when an attack is detected, and when it is not.
            targets:
            %s
            %s
            # multi: the intruder may attack several targets at once. single: at most one.
            attack: multi
            # PLACEHOLDER: how wrong the numbers may be. The plan holds if every sensor detects a tenth less than stated,
            # and if intruders take 2 points more chance of detection to deter.
            uncertainty: {detection: 0.1, deterrence: 0.02}

            # %sA limit other than the budget can be left out.
            limits:
              budget: %s
              serverCapacity: %s
              falseAlarm: %s
            """;

    private final NetworkFile file;
    private final Network network;
    private final ImportedNetwork imported;
    private final Map<String, String> reasons;
    private final Consumer<String> warnings;
    private final List<NetworkReader> plugins;
    private final Set<String> sources = new LinkedHashSet<>();
    private final Set<String> targets = new LinkedHashSet<>();
    private final Set<String> guessed = new HashSet<>();
    private @Nullable Double budget;
    private boolean rim;
    private @Nullable Double beyond;

    /** Reads the network, with the given plug-ins beside the built-in readers, and adds the options that the file calls for. */
    public StarterScenario(NetworkFile file, Consumer<String> warnings, List<NetworkReader> plugins) {
        if (!file.rules().isEmpty()) {
            throw new IllegalArgumentException("A starter scenario takes no rules; add them to the written file");
        }
        this.warnings = warnings;
        this.plugins = plugins;
        ChosenReading reading = ChosenReading.of(file, warnings, plugins);
        this.file = reading.file();
        imported = reading.imported();
        network = imported.network();
        if (hasUnkeptDirections()) {
            warnings.accept(
                    file.file()
                            + ": has directions, which an intruder is taken to ignore; if it cannot, set the \"keepDirections\" option");
        }
        reasons = reading.reasons();
    }

    private boolean hasUnkeptDirections() {
        return imported.ignoresDirections() && !file.options().containsKey("keepDirections");
    }

    /** Adds a source, given by id, by name, or by a position "x,y". */
    public StarterScenario source(String node) {
        sources.add(find(node, "source"));
        return this;
    }

    /** Adds a target, given by id, by name, or by a position "x,y". */
    public StarterScenario target(String node) {
        targets.add(find(node, "target"));
        return this;
    }

    /** Makes a source of every place where the network leaves its map, if it is no target and can reach one. */
    public StarterScenario sourcesAtRim() {
        rim = true;
        return this;
    }

    /** Lets intruders start anywhere outside a circle that keeps this many metres from every target. */
    public StarterScenario sourcesBeyond(double metres) {
        beyond = metres;
        return this;
    }

    public StarterScenario budget(double amount) {
        budget = amount;
        return this;
    }

    private String find(String text, String option) {
        NodeFinder finder = new NodeFinder(network, warnings);
        Matcher position = StarterText.POSITION.matcher(text);
        try {
            String found = position.matches() && network.indexOfNode(text) < 0
                    ? finder.nearest(
                            new Position(Double.parseDouble(position.group(1)), Double.parseDouble(position.group(2))),
                            option)
                    : finder.byText(text);
            DoubtWords.warnings(finder.doubts()).forEach(warnings);
            return found;
        } catch (InvalidInputException e) {
            throw new InvalidInputException(option, String.valueOf(e.getMessage()));
        }
    }

    /** Checks that the scenario reads back, and writes it: as YAML with comments, or as JSON if the name says so. */
    public void write(Path destination) {
        guessMissingEnds();
        StarterText.write(destination, this::toYaml, warning -> {}, plugins);
    }

    /** Returns the YAML that {@link #write} would save in a folder, which must exist. */
    public String textFor(Path folder) {
        guessMissingEnds();
        return toYaml(folder.toAbsolutePath());
    }

    /** Takes the busiest node of the largest part as a target, and the node farthest from a target as a source. */
    private void guessMissingEnds() {
        Adjacency graph = Adjacency.of(network);
        if (targets.isEmpty()) {
            int[] part = Adjacency.of(network).parts().labels();
            int[] size = new int[part.length];
            Arrays.stream(part).forEach(label -> size[label]++);
            Set<Integer> entered =
                    sources.stream().map(id -> part[network.indexOfNode(id)]).collect(Collectors.toSet());
            guess(
                    targets,
                    "target",
                    node -> entered.isEmpty() || entered.contains(part[node]),
                    Comparator.comparingInt((Integer node) -> size[part[node]])
                            .thenComparing(node -> Rim.isWithin(
                                    imported.bounds(), network.nodes().get(node).position(), 0))
                            .thenComparingInt(node -> graph.degree(node)));
        }
        if (rim) {
            int[] hops = hopsTo(graph, targets.stream());
            List<String> ends = Rim.nodes(network, imported.bounds()).stream()
                    .filter(node -> hops[network.indexOfNode(node)] > 0)
                    .toList();
            if (ends.isEmpty()) {
                throw new InvalidInputException(
                        file.file().toString(),
                        "has no dead end at its rim that leads to a target; name the sources instead");
            }
            sources.addAll(ends);
        }
        if (sources.isEmpty() && beyond == null) {
            int[] hops = hopsTo(graph, targets.stream().limit(1));
            guess(sources, "source", node -> hops[node] > 0, Comparator.comparingInt(node -> hops[node]));
        }
    }

    private int[] hopsTo(Adjacency graph, Stream<String> ends) {
        return graph.hopsFrom(
                ends.mapToInt(network::indexOfNode),
                (head, edge) ->
                        graph.to[edge] == head || !network.edges().get(edge).oneWay());
    }

    private String outsideCircle(double clearance) {
        List<Position> places = targets.stream()
                .map(id -> network.node(id).position())
                .filter(Objects::nonNull)
                .toList();
        if (places.size() < targets.size()) {
            throw new InvalidInputException(
                    file.file().toString(),
                    "has no position for a target, so no distance from it; name the sources instead");
        }
        Extent box = Extent.around(places);
        Position centre = Ground.rounded((box.west() + box.east()) / 2, (box.south() + box.north()) / 2);
        Ground ground = Ground.of(network).orElseThrow();
        double radius = clearance
                + places.stream()
                        .mapToDouble(at -> ground.distance(at, centre))
                        .max()
                        .orElse(0);
        return "  - outside: {circle: {x: " + centre.x() + ", y: " + centre.y() + ", radius: " + Words.number(radius)
                + "}}\n";
    }

    private void guess(Set<String> role, String kind, IntPredicate eligible, Comparator<Integer> preference) {
        IntFunction<String> id = node -> network.nodes().get(node).id();
        String chosen = id.apply(IntStream.range(0, network.nodes().size())
                .filter(node ->
                        eligible.test(node) && !sources.contains(id.apply(node)) && !targets.contains(id.apply(node)))
                .boxed()
                .max(preference)
                .orElseThrow(() -> new InvalidInputException(
                        file.file().toString(), "has no connected node left to be a " + kind + "; check its edges")));
        role.add(chosen);
        guessed.add(chosen);
        warnings.accept("no " + kind + " was given, so \"" + chosen + "\" stands in as a placeholder");
    }

    private String toYaml(Path folder) {
        StringBuilder section = new StringBuilder("  file: " + StarterText.relative(folder, file.file()) + "\n");
        file.nodesFile()
                .ifPresent(nodes -> section.append("  nodesFile: ")
                        .append(StarterText.relative(folder, nodes))
                        .append('\n'));
        Map<String, String> columns = new LinkedHashMap<>();
        file.options().forEach((name, value) -> {
            if (name.startsWith("columns.")) {
                columns.put(name.substring("columns.".length()), value);
            } else {
                section.append("  ")
                        .append(name)
                        .append(": ")
                        .append(
                                name.equals("ways")
                                        ? Stream.of(value.split(",", -1))
                                                .map(way -> way.matches("[a-z]+") ? way : YamlText.quoted(way))
                                                .collect(Collectors.joining(", ", "[", "]"))
                                        : value.matches("true|false|\\d+(\\.\\d+)?") ? value : YamlText.quoted(value))
                        .append(reasons.containsKey(name) ? "  # " + reasons.get(name) : "")
                        .append('\n');
            }
        });
        section.append(columns.isEmpty() ? "" : "  columns: " + JsonText.write(columns));
        if (hasUnkeptDirections()) {
            section.append(
                    "  # keepDirections: true  # The file has directions. Set this if an intruder cannot go against them.\n");
        }
        List<String> kinds =
                network.doubts().stream().map(Doubt::kind).distinct().toList();
        if (!kinds.isEmpty()) {
            section.append("  # The reading leaves ")
                    .append(Words.count(network.doubts().size(), "doubt"))
                    .append(
                            " open, which 'picket inspect' lists. Once you have looked, name each here, or its kind:\n  # checked: ")
                    .append(JsonText.compact(kinds))
                    .append('\n');
        }
        long approaches = network.edges().stream()
                .filter(edge -> targets.contains(edge.from()) != targets.contains(edge.to()))
                .count();
        double amount = Objects.requireNonNullElse(budget, Math.ceil(1.5 * approaches));
        return TEMPLATE.formatted(
                StarterText.nameOf(file.file()),
                section,
                (beyond == null ? "" : outsideCircle(beyond))
                        + sources.stream().map(id -> "  - " + commented(id)).collect(Collectors.joining()),
                targets.stream()
                        .map(
                                id -> "  - node: " + commented(id)
                                        + "    defender: {detected: 1, undetected: -9}\n    attacker: {detected: -1, undetected: 9}\n")
                        .collect(Collectors.joining()),
                response(),
                budget == null ? "PLACEHOLDER limits. " : "PLACEHOLDER limits, but for the budget. ",
                amount,
                Words.number(0.3 * amount),
                Words.number(Math.min(1, 0.0035 * amount)));
    }

    /** The placeholder is short enough that no source lies within it, and so leaves room for alarms in time. */
    private String response() {
        double time = network.edges().stream().allMatch(edge -> edge.time() >= 0)
                ? Math.floor(Math.min(USUAL_RESPONSE, fastestAttack() / 2))
                : 0;
        return (time > 0
                        ? "# PLACEHOLDER: the seconds from an alarm until the guards arrive, give or take the spread.\n"
                        : "# Once links have times, say how many seconds the guards need after an alarm, give or take the spread.\n")
                + Stream.of(
                                "responseTime: " + Words.number(time > 0 ? time : USUAL_RESPONSE),
                                "responseSpread: " + Words.number(USUAL_SPREAD * (time > 0 ? time : USUAL_RESPONSE)))
                        .map(line -> time > 0 ? line : "# " + line)
                        .collect(Collectors.joining("\n"));
    }

    /** Returns 0 if it is not known. */
    private double fastestAttack() {
        if (beyond != null) {
            return network.edges().stream().anyMatch(edge -> edge.time() > 0) ? Double.POSITIVE_INFINITY : 0;
        }
        ShortestPathAlgorithm<String, String> paths = new DijkstraShortestPath<>(
                new AsWeightedGraph<>(
                        network.toGraph(), edge -> network.edge(edge).time(), false, false),
                2 * USUAL_RESPONSE);
        return targets.stream()
                .map(paths::getPaths)
                .flatMapToDouble(tree -> sources.stream().mapToDouble(tree::getWeight))
                .min()
                .orElse(0);
    }

    private String commented(String id) {
        String remark = guessed.contains(id) ? "PLACEHOLDER" : network.node(id).name();
        return YamlText.quoted(id) + (remark == null ? "" : "  # " + remark.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " "))
                + "\n";
    }
}
