package dev.picket.io.osm;

import dev.picket.io.drawing.Drawing;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.Capacity;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Problems;
import dev.picket.model.Doubt;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits the chosen ways of a map where they meet. It reads the file several times, to hold only what it needs. */
public final class OsmNetwork {
    /** Holding this many ways takes about 100 MB, so those that are still to come are counted first. */
    private static final int MANY_WAYS = 100_000;

    private final SourceFile source;
    private final OsmElement.Source file;
    private final WayKinds kinds;
    private final List<OsmElement> taken = new ArrayList<>();
    private final List<OsmElement> leftOut = new ArrayList<>();
    private final Map<String, Node> nodes = new HashMap<>();
    /** Nodes that a planner may want to name: gates and the like, and those with a name. */
    private final Set<String> landmarks = new HashSet<>();

    private boolean needsKinds;

    private OsmNetwork(SourceFile source, OsmElement.Source file) {
        this.source = source;
        this.file = file;
        kinds = new WayKinds(source);
    }

    /** With {@code keepsRepeats}, a way that is listed twice makes two links unless "ways" is set, as saved scenarios expect of XML. */
    public static void read(SourceFile source, Assembly sink, OsmElement.Source file, boolean keepsRepeats)
            throws IOException {
        if (sink.takesFigures) {
            OsmFigures.read(source, sink, file);
            return;
        }
        OsmNetwork network = new OsmNetwork(source, file);
        network.readWays(sink.capacity);
        network.settleRepeats(keepsRepeats && network.kinds.chosen.isEmpty());
        network.readNodes();
        network.reviewChoice();
        network.draw(sink);
    }

    /** Doubts a download if Overpass has put an error into it. */
    public static void checkRemark(SourceFile source, String remark) {
        if (remark.toLowerCase(Locale.ROOT).matches("(?s).*(error|timed out|out of memory).*")) {
            source.doubt(new Doubt(
                    "incomplete",
                    "download",
                    null,
                    "the download is incomplete, for the server says \"" + Problems.shorten(remark.strip()) + "\"",
                    "download it again, with a longer timeout or a smaller area"));
        }
    }

    private void readWays(Capacity capacity) throws IOException {
        List<OsmElement> areas = new ArrayList<>();
        file.forEach(EnumSet.of(OsmElement.Kind.WAY, OsmElement.Kind.RELATION), element -> {
            if (element.kind() == OsmElement.Kind.WAY && kinds.takes(element)) {
                taken.add(element);
                if (taken.size() == MANY_WAYS) {
                    countWays(capacity);
                }
                capacity.hold(taken.size(), 0, element.line());
            } else if (element.kind() == OsmElement.Kind.WAY
                    && WayKinds.kindOf(element).isPresent()) {
                leftOut.add(element);
            } else if (element.kind() == OsmElement.Kind.RELATION
                    && "multipolygon".equals(element.tags().get("type"))
                    && (kinds.takes(element) || WayKinds.kindOf(element).isPresent())) {
                areas.add(element);
            }
        });
        if (!areas.isEmpty()) {
            readOutlines(areas);
        }
    }

    private void countWays(Capacity capacity) {
        long[] count = {0};
        try {
            file.forEach(
                    EnumSet.of(OsmElement.Kind.WAY),
                    way -> capacity.requireFewEdges(kinds.takes(way) ? ++count[0] : count[0], way.line()));
        } catch (IOException e) {
            throw InputFile.unreadable(source.path(), e);
        }
        capacity.expect(count[0]);
    }

    /** The ways round an area take its tags, unless they are in the network already. */
    private void readOutlines(List<OsmElement> areas) throws IOException {
        Map<String, OsmElement> members = new HashMap<>();
        areas.forEach(area -> area.ways().forEach(way -> members.put(way.id(), way)));
        file.forEach(EnumSet.of(OsmElement.Kind.WAY), way -> {
            if (way.kind() == OsmElement.Kind.WAY) {
                members.replace(way.id(), way);
            }
        });
        Map<Position, Node> byPosition = new HashMap<>();
        taken.forEach(way -> way.nodes().stream()
                .filter(node -> node.position() != null)
                .forEach(node -> byPosition.put(node.position(), node)));
        Set<String> used = taken.stream().map(OsmElement::id).collect(Collectors.toSet());
        for (OsmElement area : areas) {
            for (OsmElement member : area.ways()) {
                List<Node> course = members.getOrDefault(member.id(), member).nodes().stream()
                        .map(node -> node.id().contains("_") ? byPosition.getOrDefault(node.position(), node) : node)
                        .toList();
                if (!course.isEmpty() && used.add(member.id())) {
                    (kinds.takes(area) ? taken : leftOut)
                            .add(new OsmElement(
                                    OsmElement.Kind.RELATION,
                                    member.id(),
                                    area.tags(),
                                    course,
                                    List.of(),
                                    area.line()));
                }
            }
        }
        Set<String> takenIds = taken.stream().map(OsmElement::id).collect(Collectors.toSet());
        leftOut.removeIf(way -> takenIds.contains(way.id()));
    }

    private void settleRepeats(boolean keep) {
        Map<String, OsmElement> latest = new LinkedHashMap<>();
        List<String> repeated = taken.stream()
                .filter(way -> latest.put(way.id(), way) != null)
                .map(OsmElement::id)
                .toList();
        if (keep) {
            needsKinds = !repeated.isEmpty();
            repeated.forEach(id -> source.doubt(new Doubt(
                    "repeated-way",
                    "way " + id,
                    null,
                    "way " + id + " is listed twice, and makes two links",
                    "to take it once, set the \"ways\" option, for example to [roads]")));
        } else if (!repeated.isEmpty()) {
            source.warn(Words.count(repeated.size(), "repeated way") + ", of which the last copy is used (first: way "
                    + repeated.get(0) + ")");
            taken.clear();
            taken.addAll(latest.values());
        }
    }

    private void readNodes() throws IOException {
        taken.forEach(way -> way.nodes()
                .forEach(node -> nodes.merge(node.id(), node, (old, other) -> old.position() == null ? other : old)));
        file.forEach(EnumSet.of(OsmElement.Kind.NODE), element -> {
            Node known = element.kind() == OsmElement.Kind.NODE ? nodes.get(element.id()) : null;
            if (known != null) {
                // Overpass often lists a node once with its tags and once without.
                nodes.put(
                        known.id(),
                        new Node(
                                known.id(),
                                element.tags().getOrDefault("name", known.name()),
                                Optional.ofNullable(element.nodes().get(0).position())
                                        .orElse(known.position())));
                if (Stream.of("name", "barrier", "entrance").anyMatch(element.tags()::containsKey)
                        && !"kerb".equals(element.tags().get("barrier"))) {
                    landmarks.add(known.id());
                }
            }
        });
    }

    private void reviewChoice() {
        Set<String> wanted = new LinkedHashSet<>(taken.isEmpty() ? List.of() : List.of("roads"));
        wanted.addAll(
                taken.isEmpty()
                        ? leftOut.stream()
                                .flatMap(way -> WayKinds.kindOf(way).stream())
                                .sorted()
                                .toList()
                        : LeftOutWays.review(source, leftOut, nodes));
        for (OsmElement way : taken) {
            if (way.nodes().isEmpty()) {
                source.doubt(new Doubt(
                        "no-geometry",
                        "way " + way.id(),
                        null,
                        "way " + way.id() + " lists no nodes and is left out",
                        "download it with \"out body\" or \"out geom\""));
            } else if (kinds.chosen.isEmpty() && WayKinds.isUnbuilt(way)) {
                needsKinds = true;
                source.doubt(new Doubt(
                        "unbuilt",
                        "way " + way.id(),
                        nodes.getOrDefault(way.nodes().get(0).id(), way.nodes().get(0))
                                .position(),
                        "way " + way.id() + " (highway=" + way.tags().get("highway")
                                + ") is not there on the ground, but is a link",
                        "to leave such ways out, set the \"ways\" option, for example to [roads]"));
            }
        }
        if (needsKinds || wanted.size() > (taken.isEmpty() ? 0 : 1)) {
            source.suggest(
                    "ways",
                    String.join(",", wanted),
                    "The kinds of way that an intruder can take. Unbuilt and razed roads are left out.");
        }
        if (taken.isEmpty()) {
            throw source.failure(
                    1,
                    "has no " + (kinds.chosen.isEmpty() ? "way with a highway tag" : "way of the chosen kinds")
                            + "; choose others with the \"ways\" option"
                            + (wanted.isEmpty()
                                    ? ", by a tag such as waterway=canal"
                                    : ", for it has " + String.join(", ", wanted)));
        }
    }

    private void draw(Assembly sink) {
        boolean split = source.flag("splitAtPoints", false);
        Drawing drawing = sink.drawing();
        Map<String, Integer> visits = new HashMap<>();
        for (OsmElement way : taken) {
            List<Node> course = way.nodes().stream()
                    .map(node -> nodes.getOrDefault(node.id(), node))
                    .toList();
            drawing.addWay(way.id(), course, node -> split && landmarks.contains(node.id()), way.tags(), way.line());
            for (int i = 0; i < course.size(); i++) {
                if (landmarks.contains(course.get(i).id())) {
                    visits.merge(course.get(i).id(), i == 0 || i == course.size() - 1 ? 2 : 1, Integer::sum);
                }
            }
        }
        List<String> inside = visits.keySet().stream()
                .filter(id -> visits.getOrDefault(id, 0) == 1)
                .sorted()
                .toList();
        if (!split && !inside.isEmpty()) {
            source.warn("left out " + Words.count(inside.size(), "gate or named point") + " inside ways (first: node "
                    + inside.get(0) + "); to make them nodes, set the \"splitAtPoints\" option");
            source.suggest("splitAtPoints", "true", "Gates, entrances and named points inside ways become nodes.");
        }
        sink.markAsMap();
    }
}
