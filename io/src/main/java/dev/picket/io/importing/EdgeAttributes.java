package dev.picket.io.importing;

import dev.picket.io.EdgeRule;
import dev.picket.io.Link;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Problems;
import dev.picket.model.Edge;
import dev.picket.model.SensorOverride;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets an edge's name and sensing from the attributes of its link. */
public final class EdgeAttributes {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[;,|]\\s*");

    private final SourceFile source;
    private final List<Column> roles;
    private final Set<String> seen = new LinkedHashSet<>();
    private final List<EdgeRule> rules;
    private final BitSet rulesUsed = new BitSet();
    private final Column id;
    private final Column name;
    private final Column shift;
    private final Column costFactor;
    private final Column sensors;

    EdgeAttributes(SourceFile source, List<EdgeRule> rules) {
        this.source = source;
        this.rules = rules;
        id = Column.of(source, "id");
        name = Column.of(source, "name", "label", "street", "road");
        shift = Column.of(source, "detectionShift");
        costFactor = Column.of(source, "costFactor");
        sensors = Column.of(source, "sensors");
        roles = List.of(
                id,
                name,
                shift,
                costFactor,
                sensors,
                Column.of(source, "baseDetection"),
                Column.of(source, "oneWay"),
                Column.of(source, "time"),
                Column.of(source, "length"));
    }

    /** Returns the edge of a link. Its id is empty if the file gives it none. */
    Edge describe(String from, String to, Link link, Map<String, String> values) {
        seen.addAll(link.attributes().keySet());

        String ownId = link.id() == null
                        || link.id().isBlank()
                        || source.option("columns.id").isPresent()
                ? id.valueIn(values)
                : link.id();
        String supported = sensors.valueIn(values);
        Edge edge = new Edge(
                Objects.requireNonNullElse(ownId, ""),
                from,
                to,
                readable(name.valueIn(values)),
                number(shift, values, 0, link),
                supported == null ? null : supported(supported),
                number(costFactor, values, 1, link),
                link.shape());
        for (int i = 0; i < rules.size(); i++) {
            if (matches(rules.get(i).where(), values)) {
                edge = apply(rules.get(i), edge);
                rulesUsed.set(i);
            }
        }
        return edge;
    }

    /** Returns whether a link's attributes, by their keys, meet a rule's condition. */
    public static boolean matches(Map<String, List<String>> where, Map<String, String> values) {
        return where.entrySet().stream().allMatch(wanted -> {
            String found = values.get(Attributes.key(wanted.getKey()));
            return found != null
                    && Stream.concat(Stream.of(found), Attributes.members(found).stream())
                            .anyMatch(member -> wanted.getValue().stream().anyMatch(member::equalsIgnoreCase));
        });
    }

    private static Edge apply(EdgeRule rule, Edge edge) {
        return edge.withSensors(rule.sensors() == null ? edge.sensors() : rule.sensors())
                .withDetectionShift(Objects.requireNonNullElse(rule.detectionShift(), edge.detectionShift()))
                .withCostFactor(Objects.requireNonNullElse(rule.costFactor(), edge.costFactor()));
    }

    /** OSMnx names a street that it has made of several by a Python list. */
    private static @Nullable String readable(@Nullable String name) {
        return name != null && name.startsWith("['") && Attributes.isBracketed(name)
                ? String.join("; ", Attributes.members(name))
                : name;
    }

    private double number(Column column, Map<String, String> values, double absent, Link link) {
        String text = column.valueIn(values);
        return text == null || isMissing(text) ? absent : source.number(text, column.role(), link.line());
    }

    static boolean isMissing(String value) {
        return List.of("-", "na", "n/a", "null", "none").contains(value.toLowerCase(Locale.ROOT));
    }

    /** Reads a list of sensors; null for "all". */
    public static @Nullable Map<String, SensorOverride> supported(String list) {
        if (list.equalsIgnoreCase("all")) {
            return null;
        }
        Map<String, SensorOverride> sensors = new LinkedHashMap<>();
        if (!list.equalsIgnoreCase("none")) {
            (Attributes.isBracketed(list) ? Attributes.members(list).stream() : SEPARATOR.splitAsStream(list))
                    .forEach(id -> sensors.put(id, SensorOverride.NONE));
        }
        return sensors;
    }

    static boolean senseAlike(Edge a, Edge b) {
        return a.detectionShift() == b.detectionShift()
                && a.costFactor() == b.costFactor()
                && a.baseDetection() == b.baseDetection()
                && Objects.equals(a.sensors(), b.sensors());
    }

    /** Points out an attribute that the user named but no edge has, or one that looks misspelt. */
    void finish() {
        for (int i = rulesUsed.nextClearBit(0); i < rules.size(); i = rulesUsed.nextClearBit(i + 1)) {
            source.warn("rule " + (i + 1) + " " + rules.get(i).where() + " matches no edge; the attributes are "
                    + Problems.shorten(String.join(", ", seen)));
        }
        for (Column role : roles) {
            if (role.indexIn(new ArrayList<>(seen)) >= 0) {
                continue;
            }
            Optional<String> named = source.option("columns." + role.role());
            if (named.isPresent()) {
                throw source.failure(0, Words.unknown("column", named.get(), seen));
            }
            Words.nearest(role.role(), seen)
                    .filter(near -> role.role().length() > 6)
                    .ifPresent(near -> source.warn("\"" + near + "\" is ignored; to use it as " + role.role()
                            + ", rename it or set the \"columns\" option"));
        }
    }
}
