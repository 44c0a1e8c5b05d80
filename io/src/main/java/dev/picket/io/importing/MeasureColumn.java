package dev.picket.io.importing;

import dev.picket.io.Link;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Unit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The attribute that holds a link's length or its time. Its name may give the unit, as "Time (min)" and "length_km" do. */
public final class MeasureColumn {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)[\\s_(\\[,./-]+(?:in\\s+)?(\\p{L}+)\\W*");

    /** A value as it is written, with the unit that its header gives. */
    record Cell(String text, @Nullable Unit unit) {}

    private final Column column;
    private final Unit.Dimension dimension;
    private final @Nullable Unit namedUnit;

    /** By header, its unit if it is this column's name with one. */
    private final Map<String, Optional<Unit>> units = new HashMap<>();

    public MeasureColumn(SourceFile source, String role, Unit.Dimension dimension) {
        this.dimension = dimension;
        column = Column.of(source, role);
        namedUnit = source.option("columns." + role)
                .map(WITH_UNIT::matcher)
                .filter(Matcher::matches)
                .flatMap(name -> Unit.named(name.group(2), dimension))
                .orElse(null);
    }

    private Optional<Unit> unitOf(String header) {
        return units.computeIfAbsent(
                header,
                key -> Optional.of(WITH_UNIT.matcher(header))
                        .filter(name -> name.matches() && column.keys().contains(Attributes.key(name.group(1))))
                        .flatMap(name -> Unit.named(name.group(2), dimension)));
    }

    /** Returns whether a header is this column's. */
    public boolean isNamed(String header) {
        return column.keys().contains(Attributes.key(header)) || unitOf(header).isPresent();
    }

    /** Returns null if the link's value is absent or blank. */
    @Nullable
    Cell in(Link link, Map<String, String> values) {
        String plain = column.valueIn(values);
        if (plain != null) {
            return EdgeAttributes.isMissing(plain) ? null : new Cell(plain, namedUnit);
        }
        for (Map.Entry<String, String> attribute : link.attributes().entrySet()) {
            Optional<Unit> unit = unitOf(attribute.getKey());
            if (unit.isPresent()
                    && !attribute.getValue().isBlank()
                    && !EdgeAttributes.isMissing(attribute.getValue().strip())) {
                return new Cell(attribute.getValue().strip(), unit.get());
            }
        }
        return null;
    }
}
