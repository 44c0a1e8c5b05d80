package dev.picket.io.importing;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.Link;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Quantity;
import dev.picket.io.internal.Unit;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.internal.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives edges their lengths in metres: as their file states them, or else as they are drawn. The drawing is the witness
 * for the unit of the stated ones, and where nothing tells a unit there is a doubt.
 */
final class Lengths {
    /** Over a whole file, a drawing is this share of the stated lengths at least, if it leaves out bends, and at most. */
    private static final double LEAST_DRAWN = 0.4;

    private static final double MOST_DRAWN = 1.4;

    /** One edge disagrees widely with its drawing beyond this factor. */
    private static final double WIDELY = 3;

    /** Lines shorter than this, in metres, are drawn too roughly to judge by. */
    private static final double SHORTEST_JUDGED = 5;

    private static final List<Unit> LIKELY = List.of(Unit.METRE, Unit.FOOT, Unit.KILOMETRE, Unit.MILE);

    /** One edge's length as its link states it, if it does. */
    record Wanted(int edge, @Nullable Quantity stated) {}

    private final SourceFile source;
    private final MeasureColumn column;
    private final @Nullable Unit chosen;
    private @Nullable Unit declared;
    private boolean isMap;

    Lengths(SourceFile source) {
        this.source = source;
        column = new MeasureColumn(source, "length", Unit.Dimension.LENGTH);
        chosen = source.unitOption("lengthUnit", Unit.Dimension.LENGTH).orElse(null);
    }

    /** Takes the unit that the file declares for all its lengths, which may be wrong. */
    void declare(Unit unit) {
        declared = unit;
    }

    boolean isDeclared() {
        return declared != null;
    }

    /** Says that the file is OpenStreetMap's, whose lengths are in metres and whose ways may leave the download. */
    void markAsMap() {
        isMap = true;
    }

    /** Returns a share of the length that a link states; null if it states none. Only a length that {@code isNeeded} can be a fault. */
    @Nullable
    Quantity stated(Link link, Map<String, String> values, DoubleSupplier share, boolean isNeeded) {
        MeasureColumn.Cell cell = column.in(link, values);
        if (cell == null) {
            return null;
        }
        try {
            Quantity length = source.quantity(cell.text(), Unit.Dimension.LENGTH)
                    .orIn(cell.unit())
                    .orIn(chosen)
                    .orIn(isMap || values.containsKey("osmid") ? Unit.METRE : null);
            if (cell.unit() != null) {
                source.corrected(Correction.LENGTH_UNITS);
            }
            return new Quantity(length.amount() * share.getAsDouble(), length.unit());
        } catch (NumberFormatException e) {
            if (isMap) {
                source.warn("way " + link.id() + " is measured, since its length " + e.getMessage());
            } else if (isNeeded) {
                source.problems().add(source.place(link.line()) + ": length", String.valueOf(e.getMessage()));
            }
            return null;
        }
    }

    /**
     * Returns the metres of each wanted edge.
     *
     * @param needsMetres whether the speed has a unit; a bare one may be in the file's own unit of length
     */
    double[] measure(Network network, List<Wanted> wanted, boolean needsMetres, IntUnaryOperator lineOfEdge) {
        Ground ground = Ground.of(network).orElse(null);
        double[] drawn = drawn(network, ground, wanted);
        boolean isKnown = ground != null && ground.isKnown;
        boolean measuresSome = wanted.stream().anyMatch(each -> each.stated == null);
        boolean isMixed =
                measuresSome || wanted.stream().anyMatch(each -> each.stated != null && each.stated.unit() != null);
        double bareUnit = wanted.stream().allMatch(each -> Double.isNaN(bareAmount(each)))
                ? 1
                : unitOfBare(
                        isKnown ? median(wanted.size(), i -> drawn[i] / bareAmount(wanted.get(i))) : Double.NaN,
                        isMixed || needsMetres);
        double[] metres = wanted.stream()
                .mapToDouble(each -> each.stated == null
                        ? Double.NaN
                        : each.stated.unit() == null ? each.stated.amount() * bareUnit : each.stated.inBaseUnits())
                .toArray();
        double drawnUnit = isKnown || ground == null || !measuresSome
                ? 1
                : unitOfDrawing(median(drawn.length, i -> metres[i] / drawn[i]));
        if (bareUnit != 1 || drawnUnit != 1) {
            source.corrected(Correction.LENGTH_UNITS);
        }
        Tally clipped = new Tally();
        Tally apart = new Tally();
        for (int i = 0; i < metres.length; i++) {
            Edge edge = network.edges().get(wanted.get(i).edge);
            double stated = metres[i];
            double measured = drawn[i];
            if (Double.isNaN(stated) && Double.isNaN(measured)) {
                if (!isMap || ground == null) {
                    throw source.failure(
                            lineOfEdge.applyAsInt(wanted.get(i).edge),
                            "has no length for the edge \"" + edge.id()
                                    + "\", and no positions to measure it by; "
                                    + (isMap
                                            ? "download it with its nodes"
                                            : "add a \"length\" column, or a nodesFile"));
                }
                clipped.add(edge::id);
                metres[i] = ground.length(Ground.placedCourse(network, edge));
            } else if (Double.isNaN(stated)) {
                metres[i] = drawnUnit * measured;
            } else if (ground != null
                    && ground.isKnown
                    && Math.max(stated, measured) > Math.max(SHORTEST_JUDGED, WIDELY * Math.min(stated, measured))) {
                apart.add(() -> "\"" + edge.id() + "\" states " + ground.describe(stated) + " and is drawn "
                        + ground.describe(measured) + " long");
            }
        }
        if (clipped.any()) {
            source.warn(Words.count(clipped.count, "edge")
                    + " that leave the download, timed only as far as it goes (first: \"" + clipped.first + "\")");
        }
        if (apart.any() && !source.hasDoubt("length")) {
            source.doubt(new Doubt(
                    "length",
                    "edges",
                    null,
                    "the stated length of " + Words.count(apart.count, "edge")
                            + " is far from the drawn one, and is used (first: " + apart.first + ")",
                    "correct the length, or leave it blank to have it measured"));
        }
        return metres;
    }

    /** For lengths that nothing uses: warns if the drawing contradicts the unit that the file declares. */
    void review(Network network, List<Wanted> stated) {
        Ground ground = Ground.of(network).filter(known -> known.isKnown).orElse(null);
        double[] drawn = drawn(network, ground, stated);
        double ratio = median(drawn.length, i -> drawn[i] / bareAmount(stated.get(i)));
        if (declared != null && !Double.isNaN(ratio) && !fits(ratio, declared)) {
            source.warn(contradiction(ratio) + "; before you use a speed, set the \"lengthUnit\" option");
        }
    }

    private static double[] drawn(Network network, @Nullable Ground ground, List<Wanted> wanted) {
        return wanted.stream()
                .map(each -> Ground.course(network, network.edges().get(each.edge)))
                .mapToDouble(course -> ground == null || course.isEmpty() ? Double.NaN : ground.length(course))
                .toArray();
    }

    private static double bareAmount(Wanted wanted) {
        return wanted.stated == null || wanted.stated.unit() != null ? Double.NaN : wanted.stated.amount();
    }

    /** Returns the median of the ratios that are positive numbers; not a number if none is. */
    private static double median(int count, IntToDoubleFunction ratio) {
        double[] sorted = IntStream.range(0, count)
                .mapToDouble(ratio)
                .filter(each -> each > 0 && Double.isFinite(each))
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    private static boolean fits(double ratio, Unit unit) {
        return ratio >= LEAST_DRAWN * unit.size && ratio <= MOST_DRAWN * unit.size;
    }

    private static Optional<Unit> bestFit(double ratio) {
        return LIKELY.stream()
                .filter(unit -> fits(ratio, unit))
                .min(Comparator.comparingDouble(unit -> Math.abs(Math.log(ratio / unit.size))));
    }

    private String contradiction(double ratio) {
        return (declared == null
                        ? "the lengths have no unit and are not metres"
                        : "the file declares its lengths in " + declared.symbol())
                + ": by the drawing, a length of 1 is " + Words.amount(ratio) + " m"
                + bestFit(ratio)
                        .map(unit -> ", so they seem to be in " + unit.symbol())
                        .orElse("");
    }

    /** Returns the metres in a stated length of 1. {@code ratio} is what the drawing makes it, or not a number. */
    private double unitOfBare(double ratio, boolean needsMetres) {
        Unit expected = requireNonNullElse(declared, Unit.METRE);
        String remedy = "to say what they are in, set the \"lengthUnit\" option to one such as m, km, ft or mi";
        if (Double.isNaN(ratio) && declared == null) {
            source.doubt(new Doubt(
                    "unit",
                    "length",
                    null,
                    "nothing tells the unit of the lengths, so they are read as metres",
                    remedy));
        }
        if (Double.isNaN(ratio) || fits(ratio, expected)) {
            return expected.size;
        }
        Optional<Unit> fit = bestFit(ratio);
        // Lengths that are never mixed with others may well be in the unit of a bare speed.
        double size = declared == null && !needsMetres
                ? 1
                : fit.map(unit -> unit.size).orElse(declared == null ? ratio : declared.size);
        source.doubt(new Doubt(
                "length",
                "unit",
                null,
                contradiction(ratio) + ", and 1 is read as " + Words.amount(size) + " m",
                remedy));
        fit.ifPresent(unit ->
                source.suggest("lengthUnit", unit.symbol(), "By the drawing, the file's lengths are in this unit."));
        return size;
    }

    /** Returns the metres in a unit of a drawing whose system is unknown. {@code ratio} is what the stated lengths make it. */
    private double unitOfDrawing(double ratio) {
        double size = Double.isNaN(ratio) || fits(1 / ratio, Unit.METRE) ? 1 : ratio;
        source.doubt(new Doubt(
                "unit",
                "position",
                null,
                "lengths are measured on positions whose unit is not stated, and are not taken as degrees: 1 is read as "
                        + Words.amount(size) + " m" + (size == 1 ? "" : ", which suits the stated lengths"),
                "set the \"crs\" option to the drawing's unit, such as m or ft, or to a code such as EPSG:4326"));
        return size;
    }
}
