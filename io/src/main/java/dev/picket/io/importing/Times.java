package dev.picket.io.importing;

import dev.picket.io.Link;
import dev.picket.io.internal.Quantity;
import dev.picket.io.internal.Unit;
import dev.picket.model.Doubt;
import dev.picket.model.internal.Words;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the times that links state, in seconds if anything gives their unit. */
final class Times {
    private final SourceFile source;
    private final MeasureColumn column;
    private final @Nullable Unit usual;
    private final Tally bare = new Tally();
    private final Tally withUnit = new Tally();
    private final Tally unreadable = new Tally();
    private final Tally absent = new Tally();

    Times(SourceFile source) {
        this.source = source;
        column = new MeasureColumn(source, "time", Unit.Dimension.TIME);
        usual = source.unitOption("timeUnit", Unit.Dimension.TIME).orElse(null);
    }

    /**
     * Returns null if the link states none. A column called "time" may also hold dates, so text that is no time gives not
     * a number, which only a scenario with a response time refuses.
     */
    @Nullable
    Double of(Link link, Map<String, String> values) {
        MeasureColumn.Cell cell = column.in(link, values);
        if (cell == null) {
            return null;
        }
        try {
            Quantity time = source.quantity(cell.text(), Unit.Dimension.TIME)
                    .orIn(cell.unit())
                    .orIn(usual);
            if (time.amount() != 0) {
                (time.unit() == null ? bare : withUnit).add(() -> cell.text() + " on line " + link.line());
            }
            return time.inBaseUnits();
        } catch (NumberFormatException e) {
            if (source.option("columns.time").isPresent()) {
                source.problems().add(source.place(link.line()) + ": time", String.valueOf(e.getMessage()));
            }
            unreadable.add(() -> "on line " + link.line() + ", " + e.getMessage());
            return Double.NaN;
        }
    }

    /** Notes a link that gets a time neither from its file nor from a speed or a rule. */
    void lacks(Link link) {
        absent.add(() -> "from \"" + link.from() + "\" to \"" + link.to() + "\""
                + (link.line() > 0 ? ", on line " + link.line() : ""));
    }

    void finish() {
        if (unreadable.any()) {
            source.warn(Words.count(unreadable.count, "time") + " cannot be read, which rules out a response time: "
                    + unreadable.first);
        }
        if (absent.any() && (bare.any() || withUnit.any())) {
            source.warn("the time is blank for " + Words.count(absent.count, "link") + " and counts as 0 (first: "
                    + absent.first + "); fill it in, or set the \"speed\" option");
        }
        if (withUnit.any()) {
            source.corrected(Correction.TIME_UNITS);
        }
        if (withUnit.any() && bare.any()) {
            source.doubt(new Doubt(
                    "unit",
                    "time",
                    null,
                    "some times have a unit (" + withUnit.first + ") and others have none (" + bare.first
                            + "), which are read as seconds",
                    "to say what they are in, set the \"timeUnit\" option to s, min or h"));
        }
    }
}
