package dev.picket.io.formats;

import static java.util.Objects.requireNonNull;

import dev.picket.io.Link;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.Capacity;
import dev.picket.io.importing.Correction;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Problems;
import dev.picket.io.internal.Unit;
import dev.picket.model.Doubt;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sections of an EPANET or SWMM input file. */
final class HydraulicModel {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Set<String> DETAILS = Set.of("COORDINATES", "VERTICES", "TAGS");

    private static final Set<String> UNIT_SECTIONS = Set.of("OPTION", "OPTIONS", "MAP", "BACKDROP");

    /** SWMM knows a section by these first letters. */
    private static final List<String> SWMM_STEMS = List.of(
            "JUNC",
            "OUTFALL",
            "STORAGE",
            "DIVIDER",
            "CONDUIT",
            "PUMP",
            "ORIFICE",
            "WEIR",
            "OUTLET",
            "COORDINATE",
            "VERTICES",
            "TAG");

    /** With these units of flow a model's lengths are in feet, and with any other in metres. */
    private static final Set<String> US_FLOWS = Set.of("CFS", "GPM", "MGD", "IMGD", "AFD");

    private static final Pattern STATUS = Pattern.compile("(?i)open|closed|cv|active");

    /**
     * @param linkFields for each section of links, the values that follow a link's id and ends
     * @param isEpanet whether links are open by default, and the file should close with [END]
     */
    record Dialect(Set<String> nodeSections, Map<String, List<String>> linkFields, boolean isEpanet) {}

    private final SourceFile source;
    private final Dialect dialect;
    private final List<String> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<String, Position> positions = new HashMap<>();
    private final Map<String, List<Position>> bends = new HashMap<>();
    private final Map<String, String> tags = new HashMap<>();
    private final Map<String, String> statuses = new HashMap<>();
    private String section = "";
    private boolean hasEnded;
    private Unit lengthUnit = Unit.FOOT;
    private String mapUnit = "";

    HydraulicModel(SourceFile source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
    }

    void read(Assembly sink) throws IOException {
        countLinks(sink.capacity);
        long lines = source.forEachLine((line, number) -> {
            readLine(line, number);
            sink.capacity.hold(links.size(), nodes.size(), number);
        });
        if (dialect.isEpanet && !hasEnded) {
            source.doubt(new Doubt(
                    "incomplete",
                    "line " + lines,
                    null,
                    "the file stops at line " + lines + " with no [END], so it may be cut short",
                    "if it is whole, add [END] as its last line"));
        }
        stateUnits(sink);
        UnaryOperator<String> nodeId = spelling(nodes);
        UnaryOperator<String> linkId =
                spelling(links.stream().map(link -> requireNonNull(link.id())).toList());
        respell(positions, nodeId);
        respell(bends, linkId);
        respell(tags, linkId);
        nodes.forEach(id -> sink.node(new Node(id, null, positions.get(id))));
        for (Link link : links) {
            Optional.ofNullable(tags.get(link.id()))
                    .ifPresent(tag -> link.attributes().put("tag", tag));
            Optional.ofNullable(statuses.get(link.id()))
                    .ifPresent(status -> link.attributes().put("status", status));
            // A pump or a valve has no length, however long a diagram draws it.
            if (sink.frame.isMeasured()
                    && sink.frame.system() == null
                    && link.attributes().putIfAbsent("length", "0") == null) {
                source.corrected(Correction.LENGTH_UNITS);
            }
            sink.link(new Link(
                    link.id(),
                    nodeId.apply(link.from()),
                    nodeId.apply(link.to()),
                    false,
                    link.attributes(),
                    bends.getOrDefault(link.id(), List.of()),
                    link.line()));
        }
    }

    /** Refuses a model that is past the limit before any of it is held. */
    private void countLinks(Capacity capacity) throws IOException {
        long[] count = {0};
        boolean[] inLinks = {false};
        source.forEachLine((line, number) -> {
            String row = line.strip();
            if (row.startsWith("[")) {
                inLinks[0] = dialect.linkFields.containsKey(sectionOf(row.split("[\\s;]", 2)[0]));
            } else if (inLinks[0] && !row.isEmpty() && !row.startsWith(";")) {
                capacity.requireFewEdges(++count[0], number);
            }
        });
        capacity.expect(count[0]);
    }

    private void stateUnits(Assembly sink) {
        sink.lengthUnit(lengthUnit);
        switch (mapUnit) {
            case "DEGREES" -> sink.coordinateSystem("EPSG:4326");
            case "FEET" -> sink.coordinateSystem(Unit.FOOT.symbol());
            case "METERS" -> sink.coordinateSystem(Unit.METRE.symbol());
            default -> sink.frame.markAsSchematic();
        }
    }

    /** Returns the map from an id to its declared spelling. Only SWMM ignores letter case. */
    private UnaryOperator<String> spelling(List<String> declared) {
        if (dialect.isEpanet) {
            return UnaryOperator.identity();
        }
        Set<String> exact = new HashSet<>(declared);
        Map<String, String> folded = new HashMap<>();
        return id -> {
            if (exact.contains(id)) {
                return id;
            }
            if (folded.isEmpty()) {
                declared.forEach(each -> folded.putIfAbsent(each.toUpperCase(Locale.ROOT), each));
            }
            String known = folded.computeIfAbsent(id.toUpperCase(Locale.ROOT), key -> id);
            if (!known.equals(id)) {
                source.corrected(Correction.CASE_BLIND_IDS);
            }
            return known;
        };
    }

    private static <T> void respell(Map<String, T> byId, UnaryOperator<String> spelling) {
        new TreeMap<>(byId).forEach((id, value) -> byId.putIfAbsent(spelling.apply(id), value));
    }

    private String sectionOf(String word) {
        String name = word.replaceAll("[\\[\\]]", "").toUpperCase(Locale.ROOT);
        String stem = dialect.isEpanet
                ? null
                : SWMM_STEMS.stream().filter(name::startsWith).findFirst().orElse(null);
        if (stem == null || isNeeded(name)) {
            return name;
        }
        source.corrected(Correction.SHORT_SECTIONS);
        return Stream.of(dialect.nodeSections, dialect.linkFields.keySet(), DETAILS)
                .flatMap(Set::stream)
                .filter(full -> full.startsWith(stem))
                .findFirst()
                .orElseThrow();
    }

    private void readUnits(List<String> words) {
        String value = words.get(1).toUpperCase(Locale.ROOT);
        if (section.startsWith("OPTION")) {
            lengthUnit = US_FLOWS.contains(value) ? Unit.FOOT : Unit.METRE;
        } else {
            mapUnit = value;
        }
    }

    private void readLine(String line, long number) {
        List<String> words = WORD.matcher(line.indexOf(';') < 0 ? line : line.substring(0, line.indexOf(';')))
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .toList();
        if (words.isEmpty()) {
            return;
        }
        String heading = words.get(0).startsWith("[") ? sectionOf(words.get(0)) : null;
        if (hasEnded) {
            if (heading != null && dialect.linkFields.containsKey(heading)) {
                source.doubt(new Doubt(
                        "after-end",
                        "line " + number,
                        null,
                        "[" + heading + "] on line " + number + " comes after [END] and is left out",
                        "if its links count, move [END] below it"));
            }
        } else if (heading != null && (!section.equals("TITLE") || words.size() == 1 || isNeeded(heading))) {
            startSection(heading, words.get(0), line, number);
        } else if (dialect.nodeSections.contains(section)) {
            nodes.add(words.get(0));
        } else if (UNIT_SECTIONS.contains(section)
                && words.size() > 1
                && words.get(0).matches("(?i)(FLOW_)?UNITS")) {
            readUnits(words);
        } else if (section.equals("STATUS") && words.size() > 1) {
            // A number is a pump's speed or a valve's setting.
            statuses.put(
                    words.get(0),
                    STATUS.matcher(words.get(1)).matches()
                            ? words.get(1)
                            : words.get(1).matches("0*\\.?0*") ? "Closed" : "Open");
        } else if (isNeeded(section) && words.size() < 3) {
            source.reject(
                    number,
                    "\"" + Problems.shorten(line.strip()) + "\" has too few values for [" + section
                            + "]; give at least three");
        } else if (isNeeded(section)) {
            readRow(words, number);
        }
    }

    private boolean isNeeded(String name) {
        return dialect.linkFields.containsKey(name) || dialect.nodeSections.contains(name) || DETAILS.contains(name);
    }

    private void startSection(String heading, String word, String line, long number) {
        if (!word.matches("\\[\\w+]")) {
            source.reject(number, "\"" + Problems.shorten(line) + "\" is no section's name; write one such as [PIPES]");
        }
        section = heading;
        hasEnded = heading.equals("END");
        // SWMM's [INLETS] is a section of its own.
        Words.nearest(section, dialect.linkFields.keySet())
                .filter(near -> !near.equals(section) && !section.equals("INLETS"))
                .ifPresent(
                        near -> source.reject(number, Words.unknown("section", section, dialect.linkFields.keySet())));
    }

    private void readRow(List<String> words, long number) {
        switch (section) {
            case "COORDINATES" -> positions.put(words.get(0), source.position(words.get(1), words.get(2), number));
            case "VERTICES" ->
                Optional.ofNullable(source.position(words.get(1), words.get(2), number))
                        .ifPresent(bends.computeIfAbsent(words.get(0), id -> new ArrayList<>())::add);
            case "TAGS" -> {
                if (words.get(0).equalsIgnoreCase("LINK")) {
                    tags.put(words.get(1), words.get(2));
                }
            }
            default ->
                links.add(new Link(
                        words.get(0), words.get(1), words.get(2), false, attributes(words), List.of(), number));
        }
    }

    private Map<String, String> attributes(List<String> words) {
        Map<String, String> attributes = new HashMap<>(
                Map.of("kind", section.substring(0, section.length() - 1).toLowerCase(Locale.ROOT)));
        List<String> fields = dialect.linkFields.getOrDefault(section, List.of());
        IntStream.range(3, Math.min(words.size(), 3 + fields.size()))
                .forEach(i -> attributes.put(fields.get(i - 3), words.get(i)));
        if (dialect.isEpanet) {
            // A pipe may give its status in the place of its minor loss.
            boolean isShort =
                    STATUS.matcher(attributes.getOrDefault("minorLoss", "")).matches();
            attributes.putIfAbsent("status", isShort ? attributes.remove("minorLoss") : "Open");
        }
        return attributes;
    }
}
