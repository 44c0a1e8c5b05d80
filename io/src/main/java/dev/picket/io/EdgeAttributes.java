package dev.picket.io;

import static java.util.Objects.requireNonNull;

import dev.picket.model.Edge;
import dev.picket.model.SensorOverride;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sets an edge's name and sensing from the attributes of its link. */
final class EdgeAttributes {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[;,|]\\s*");

    private final NetworkSource source;
    private final List<Column> roles;
    private final Set<String> seen = new LinkedHashSet<>();
    private final Map<String, String> keys = new HashMap<>();

    EdgeAttributes(NetworkSource source) {
        this.source = source;
        roles = List.of(
                Column.of(source, "name", "label", "street", "road"),
                Column.of(source, "detectionShift"),
                Column.of(source, "sensors"));
    }

    Edge describe(Edge edge, Link link) {
        Map<String, String> values = new HashMap<>();
        link.attributes().forEach((name, value) -> {
            seen.add(name);
            if (!value.isBlank()) {
                values.put(keys.computeIfAbsent(name, Column::key), value.strip());
            }
        });
        String shift = roles.get(1).valueIn(values);
        String sensors = roles.get(2).valueIn(values);
        return new Edge(
                edge.id(),
                edge.from(),
                edge.to(),
                roles.get(0).valueIn(values),
                isMissing(shift) ? 0 : source.number(requireNonNull(shift), "detectionShift", link.line()),
                sensors == null ? null : supported(sensors));
    }

    private static boolean isMissing(@Nullable String value) {
        return value == null || List.of("-", "na", "n/a", "null", "none").contains(value.toLowerCase(Locale.ROOT));
    }

    private static @Nullable Map<String, SensorOverride> supported(String list) {
        if (list.equalsIgnoreCase("all")) {
            return null;
        }
        Map<String, SensorOverride> sensors = new LinkedHashMap<>();
        if (!list.equalsIgnoreCase("none")) {
            SEPARATOR.splitAsStream(list).forEach(id -> sensors.put(id, SensorOverride.NONE));
        }
        return sensors;
    }

    static boolean senseAlike(Edge a, Edge b) {
        return a.detectionShift() == b.detectionShift() && Objects.equals(a.sensors(), b.sensors());
    }

    /** Points out an attribute that the user named but no edge has, or one that looks misspelt. */
    void finish() {
        for (Column role : roles) {
            if (role.indexIn(new ArrayList<>(seen)) >= 0) {
                continue;
            }
            Optional<String> named = source.option("columns." + role.role());
            if (named.isPresent()) {
                throw source.failure(0, Words.unknown("column", named.get(), seen));
            }
            Words.nearest(role.role(), seen)
                    .filter(name -> role.role().length() > 6)
                    .ifPresent(name -> source.warn("\"" + name + "\" is ignored; to use it as " + role.role()
                            + ", rename it or set the \"columns\" option"));
        }
    }
}
