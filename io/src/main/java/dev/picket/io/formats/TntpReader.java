package dev.picket.io.formats;

import dev.picket.io.Link;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Problems;
import dev.picket.model.Node;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a TNTP network, with its node file. Zones are left out unless asked for, since no route may pass through them. */
public final class TntpReader extends BuiltInReader {
    private static final Pattern TAG = Pattern.compile("<([^>]*)>(.*)");
    private static final Pattern ENDS =
            Pattern.compile("(?i)\\s*(init|tail|from|a)([ _]?node)?\\s+(term|head|to|b)([ _]?node)?\\b");
    private static final Pattern SPACE = Pattern.compile("[\\s;]+");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");

    @Override
    public String name() {
        return "tntp";
    }

    @Override
    public List<String> extensions() {
        return List.of("tntp");
    }

    @Override
    public boolean recognises(String start) {
        return start.contains("<NUMBER OF LINKS>");
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        Arcs arcs = new Arcs(source, sink);
        long lines = source.forEachLine(arcs::read);
        long declared = arcs.count("NUMBER OF LINKS", -1);
        if (declared != arcs.total) {
            throw source.failure(
                    lines,
                    declared < 0
                            ? "has no <NUMBER OF LINKS>; give the _net file of the network"
                            : "has " + Words.count(arcs.total, "link") + " but declares " + declared
                                    + "; the file may be cut short, so copy it again or correct <NUMBER OF LINKS>");
        }
        if (arcs.connectors > 0) {
            source.warn(Words.count(arcs.connectors, "zone connector") + " left out with the zones (first: "
                    + arcs.firstConnector + "); to keep them, set the \"keepZones\" option");
        }
        String own = String.valueOf(source.path().getFileName());
        String sibling = own.replaceFirst("(?i)_net(?=\\.)", "_node");
        SourceFile nodes = source.takeNodesFile()
                .or(() -> sibling.equals(own)
                        ? Optional.empty()
                        : InputFile.sibling(source.path(), sibling).map(source::beside))
                .orElse(null);
        if (nodes != null) {
            readNodes(nodes, arcs.nodes, sink);
        }
    }

    private static List<String> cells(String line) {
        return SPACE.splitAsStream(line.strip()).filter(cell -> !cell.isEmpty()).toList();
    }

    private static void readNodes(SourceFile source, Set<String> used, Assembly sink) throws IOException {
        source.forEachLine((line, number) -> {
            List<String> cells = cells(line.replace(',', ' '));
            if (cells.isEmpty() || !WHOLE.matcher(cells.get(0)).matches()) {
                return;
            }
            if (cells.size() < 3) {
                source.reject(number, "has no x and y for node " + cells.get(0) + "; add them or remove the line");
            } else if (used.contains(cells.get(0))) {
                sink.node(new Node(cells.get(0), null, source.position(cells.get(1), cells.get(2), number)));
            }
        });
    }

    private static final class Arcs {
        final Set<String> nodes = new HashSet<>();
        long total;
        long connectors;
        String firstConnector = "";
        private final SourceFile source;
        private final Assembly sink;
        private final Map<String, String> tags = new HashMap<>();
        private List<String> header = List.of();
        private long firstThrough = -1;
        private int width;
        private boolean hasHeader;

        Arcs(SourceFile source, Assembly sink) {
            this.source = source;
            this.sink = sink;
        }

        long count(String tag, long absent) {
            String value = tags.get(tag);
            if (value != null && !WHOLE.matcher(value).matches()) {
                throw source.failure(1, "<" + tag + "> is \"" + Problems.shorten(value) + "\"; give a whole number");
            }
            return value == null ? absent : Long.parseLong(value);
        }

        void read(String raw, long number) {
            String line = raw.strip();
            Matcher tag = TAG.matcher(line);
            if (tag.matches()) {
                tags.put(
                        tag.group(1).strip().toUpperCase(Locale.ROOT),
                        tag.group(2).strip());
            } else if (line.startsWith("~")) {
                readComment(line.substring(1));
            } else if (!line.isEmpty()) {
                readArc(line, number);
            }
        }

        /** A comment is the header if it names the ends first. Failing that, the last one above the links stands in. */
        private void readComment(String text) {
            boolean namesEnds = ENDS.matcher(text).lookingAt();
            if (namesEnds || (total == 0 && !hasHeader)) {
                hasHeader = namesEnds;
                header = text.strip().contains("\t")
                        ? Stream.of(text.split("[\\t;]", -1))
                                .map(String::strip)
                                .filter(name -> !name.isEmpty())
                                .toList()
                        : cells(text);
            }
        }

        private void readArc(String line, long number) {
            List<String> cells = cells(line);
            total++;
            if (cells.size() < Math.max(2, Math.min(3, width))
                    || !WHOLE.matcher(cells.get(0)).matches()
                    || !WHOLE.matcher(cells.get(1)).matches()) {
                source.reject(
                        number,
                        "\"" + Problems.shorten(line) + "\" is no whole link; start the line with two node numbers");
                return;
            }
            width = cells.size();
            firstThrough = firstThrough >= 0
                    ? firstThrough
                    : source.flag("keepZones", false) ? 0 : count("FIRST THRU NODE", 0);
            if (firstThrough > 1
                    && Math.min(Long.parseLong(cells.get(0)), Long.parseLong(cells.get(1))) < firstThrough) {
                firstConnector = connectors++ == 0 ? cells.get(0) + "-" + cells.get(1) : firstConnector;
                return;
            }
            Map<String, String> attributes = new HashMap<>();
            for (int i = 2; header.size() == cells.size() && i < cells.size(); i++) {
                attributes.put(header.get(i), cells.get(i));
            }
            nodes.addAll(cells.subList(0, 2));
            sink.link(new Link(null, cells.get(0), cells.get(1), true, attributes, List.of(), number));
        }
    }
}
