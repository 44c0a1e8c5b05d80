package dev.picket.io.formats;

import dev.picket.io.Link;
import dev.picket.io.NetworkReader;
import dev.picket.io.NetworkSink;
import dev.picket.io.NetworkSource;
import dev.picket.io.internal.Problems;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads an EPANET model. Pipes, pumps and valves are all edges, with the attribute "kind" to tell them apart. */
public final class EpanetReader implements NetworkReader {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Map<String, List<String>> LINK_FIELDS = Map.of(
            "PIPES",
            List.of("length", "diameter", "roughness", "minorLoss", "status"),
            "PUMPS",
            List.of(),
            "VALVES",
            List.of("diameter", "type", "setting", "minorLoss"));

    @Override
    public String name() {
        return "epanet";
    }

    @Override
    public List<String> extensions() {
        return List.of("inp");
    }

    @Override
    public boolean recognises(String start) {
        return start.contains("[JUNCTIONS]");
    }

    @Override
    public void read(NetworkSource source, NetworkSink sink) throws IOException {
        Model model = new Model(source);
        long lines = source.forEachLine(model::read);
        if (!model.section.equals("END")) {
            throw source.failure(
                    lines, "has no [END]; the file may be cut short, so copy it again, or add [END] as its last line");
        }
        model.nodes.forEach(id -> sink.node(new Node(id, null, model.positions.get(id))));
        for (Link link : model.links) {
            Optional.ofNullable(model.tags.get(link.id()))
                    .ifPresent(tag -> link.attributes().put("tag", tag));
            sink.link(new Link(
                    link.id(),
                    link.from(),
                    link.to(),
                    false,
                    link.attributes(),
                    model.bends.getOrDefault(link.id(), List.of()),
                    link.line()));
        }
    }

    private static final class Model {
        final List<String> nodes = new ArrayList<>();
        final List<Link> links = new ArrayList<>();
        final Map<String, Position> positions = new HashMap<>();
        final Map<String, List<Position>> bends = new HashMap<>();
        final Map<String, String> tags = new HashMap<>();
        String section = "";
        private final NetworkSource source;

        Model(NetworkSource source) {
            this.source = source;
        }

        void read(String line, long number) {
            List<String> words = WORD.matcher(line.indexOf(';') < 0 ? line : line.substring(0, line.indexOf(';')))
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 2 : 1))
                    .toList();
            if (words.isEmpty() || section.equals("END")) {
                return;
            }
            if (words.get(0).startsWith("[") && (!section.equals("TITLE") || words.size() == 1)) {
                if (!words.get(0).matches("\\[\\w+]")) {
                    source.reject(
                            number,
                            "\"" + Problems.shorten(line) + "\" is no section's name; write one such as [PIPES]");
                }
                section = words.get(0).replaceAll("[\\[\\]]", "").toUpperCase(Locale.ROOT);
                Words.nearest(section, LINK_FIELDS.keySet())
                        .filter(near -> !near.equals(section))
                        .ifPresent(
                                near -> source.reject(number, Words.unknown("section", section, LINK_FIELDS.keySet())));
            } else if (Set.of("JUNCTIONS", "RESERVOIRS", "TANKS").contains(section)) {
                nodes.add(words.get(0));
            } else if (LINK_FIELDS.containsKey(section)
                    || Set.of("COORDINATES", "VERTICES", "TAGS").contains(section)) {
                if (words.size() < 3) {
                    source.reject(
                            number,
                            "\"" + Problems.shorten(line.strip()) + "\" has too few values for [" + section
                                    + "]; give at least three");
                } else {
                    readRow(words, number);
                }
            }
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
                default -> {
                    Map<String, String> attributes = new HashMap<>(Map.of(
                            "kind", section.substring(0, section.length() - 1).toLowerCase(Locale.ROOT)));
                    List<String> fields = LINK_FIELDS.getOrDefault(section, List.of());
                    IntStream.range(3, Math.min(words.size(), 3 + fields.size()))
                            .forEach(i -> attributes.put(fields.get(i - 3), words.get(i)));
                    links.add(new Link(words.get(0), words.get(1), words.get(2), false, attributes, List.of(), number));
                }
            }
        }
    }
}
