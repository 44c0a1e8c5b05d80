package dev.picket.io.drawing;

import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Quantity;
import dev.picket.io.internal.Unit;
import dev.picket.model.Doubt;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the lines of a drawing where the options say so, and doubts each contact that is left. */
final class Contacts {
    /** Up to this many metres, a gap is taken for a slip of the hand. A wider one may be a fence. */
    private static final double SLIP = 1;
    /** In a drawing of short lines, such as a floor plan, a slip is at most this share of a typical line. */
    private static final double SLIP_SHARE = 0.05;
    /** A dead end is doubted up to this many slips from a line, and any other end up to this share of one. */
    private static final double DEAD_END_SLIPS = 3;

    private static final double OTHER_END_SLIPS = 0.1;

    private final SourceFile source;
    private final List<Stroke> strokes;
    private final Vertices vertices;
    private final Ground ground;
    private @Nullable Segments index;
    /** The distance in metres within which two things in this drawing are probably meant to be at one place. */
    final double slip;

    final double snap;

    Contacts(SourceFile source, List<Stroke> strokes, Vertices vertices, Ground ground) {
        this.source = source;
        this.strokes = strokes;
        this.vertices = vertices;
        this.ground = ground;
        double[] lengths = strokes.stream()
                .mapToDouble(stroke -> IntStream.range(1, stroke.vertices.length)
                        .filter(i -> vertices.isPlaced(stroke.vertices[i - 1]) && vertices.isPlaced(stroke.vertices[i]))
                        .mapToDouble(i -> ground.distance(
                                vertices.position(stroke.vertices[i - 1]), vertices.position(stroke.vertices[i])))
                        .sum())
                .sorted()
                .toArray();
        slip = lengths.length == 0 ? SLIP : Math.min(SLIP, SLIP_SHARE * lengths[lengths.length / 2]);
        snap = source.quantityOption("snap", Unit.Dimension.LENGTH)
                .map(Quantity::inBaseUnits)
                .orElse(0.0);
        if (snap < 0) {
            throw source.failure(0, "\"snap\" is " + Words.number(snap) + "; give a distance in metres, of 0 or more");
        }
    }

    Segments segments() {
        if (index == null) {
            index = new Segments(strokes, vertices, ground);
        }
        return index;
    }

    void apply(Joins joins) {
        if (segments().isExhausted()) {
            throw source.failure(
                    0,
                    "has too many lines over one another to be joined; lower \"snap\", or remove the lines that are no links");
        }
        joins.apply(strokes);
        index = null;
    }

    void joinAsAsked() {
        List<Gap> gaps = snap > 0 ? Gap.find(segments(), snap, snap) : List.of();
        if (snap > 0 && (!gaps.isEmpty() || segments().isExhausted())) {
            Joins joins = new Joins(segments());
            gaps.forEach(gap -> gap.close(segments(), joins, snap));
            gaps.stream()
                    .max(Comparator.comparingDouble(Gap::width))
                    .ifPresent(widest -> source.warn("\"snap\" closed " + Words.count(gaps.size(), "gap") + " (widest: "
                            + widest.describe(segments()) + ")"));
            apply(joins);
        }
        List<Crossing> crossings =
                source.flag("joinCrossings", false) ? Crossing.find(segments(), OTHER_END_SLIPS * slip) : List.of();
        if (!crossings.isEmpty()) {
            Joins joins = new Joins(segments());
            crossings.forEach(crossing -> crossing.join(segments(), joins));
            source.warn("\"joinCrossings\" joined "
                    + Words.count(
                            crossings.stream()
                                    .map(Crossing::position)
                                    .distinct()
                                    .count(),
                            "crossing") + " (first: " + crossings.get(0).describe(segments()) + ")");
            apply(joins);
        }
    }

    /** {@code surveyed} is for a map that names its nodes, where a dead end near a road is usually meant. */
    void doubtTheRest(boolean surveyed) {
        Segments segments = segments();
        double reach = surveyed ? slip : DEAD_END_SLIPS * slip;
        List<Gap> gaps = Gap.find(segments, reach, OTHER_END_SLIPS * slip);
        BitSet doubted = new BitSet();
        for (Gap gap : gaps) {
            Position at = vertices.position(gap.end());
            doubted.set(gap.end());
            source.doubt(new Doubt(
                    "gap",
                    Ground.idOf(at),
                    at,
                    gap.describe(segments) + ", and is not joined to it",
                    "to join it, set the \"snap\" option to " + covering(gap.width())
                            + (ground.isKnown ? " (metres)" : "")));
        }
        gaps.stream()
                .mapToDouble(Gap::width)
                .filter(width -> width <= slip && !surveyed)
                .max()
                .ifPresent(widest -> source.suggest(
                        "snap",
                        covering(widest),
                        "Lines end on or near others with no shared vertex. They are joined within this many "
                                + (ground.isKnown ? "metres." : "units.")));
        Set<Position> seen = new HashSet<>();
        doubt(Crossing.find(segments, slip).stream()
                .filter(crossing -> !crossing.isBeside(segments, doubted, reach) && seen.add(crossing.position()))
                .toList());
        if (segments.isExhausted()) {
            source.doubt(new Doubt(
                    "unchecked",
                    "overlaps",
                    null,
                    "so many lines lie over one another that the search for gaps and crossings was cut short",
                    "remove the lines that are no links"));
        }
    }

    /** Crossings of one line share a cause, and so get one remedy: it is often a bridge or a tunnel that is not marked. */
    private void doubt(List<Crossing> crossings) {
        Segments segments = segments();
        Map<Stroke, Long> counts = crossings.stream()
                .flatMap(crossing -> crossing.strokes(segments))
                .collect(Collectors.groupingBy(stroke -> stroke, Collectors.counting()));
        for (Crossing crossing : crossings) {
            Stroke cause = crossing.strokes(segments)
                    .max(Comparator.comparingLong(stroke -> counts.getOrDefault(stroke, 0L)))
                    .orElseThrow();
            source.doubt(new Doubt(
                    "crossing",
                    Ground.idOf(crossing.position()),
                    crossing.position(),
                    crossing.describe(segments) + " with no shared vertex, and is not joined to it",
                    (counts.getOrDefault(cause, 0L) > 2
                                    ? "if " + cause.label()
                                            + " passes over or under the lines that it crosses, give it a layer; "
                                    : "")
                            + "if lines on one level meet where they cross, set the \"joinCrossings\" option"));
        }
    }

    /** Returns the least round tolerance (1, 2 or 5 times a power of ten) that closes a gap. */
    private String covering(double width) {
        double least = Math.max(width * (1 + 1e-6), Math.min(0.01, slip));
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return Words.number(DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(round -> round >= least)
                .findFirst()
                .orElse(least));
    }
}
