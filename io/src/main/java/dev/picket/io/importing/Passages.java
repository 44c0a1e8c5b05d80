package dev.picket.io.importing;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.Link;
import dev.picket.io.internal.Quantity;
import dev.picket.io.internal.Unit;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Sets each edge's direction, time and base detection from its link's attributes, the options and the rules. What they
 * say of a line is shared among its pieces, by length.
 */
final class Passages {
    final Directions directions;
    final Lengths lengths;

    private final SourceFile source;
    private final List<PassageRule> rules;
    private final Times times;
    private final Column base;
    private final @Nullable Quantity speed;
    private final @Nullable Double baseRate;

    /** The edges whose lengths are wanted. The way back of a link has an entry of its own. */
    private final List<Lengths.Wanted> wanted = new ArrayList<>();

    private final List<PerLength> perLength = new ArrayList<>();
    private final List<Lengths.Wanted> unused = new ArrayList<>();

    private final BitSet waiting = new BitSet();

    /** For an edge with one direction that waits for a length, the time of the other. */
    private final Map<Integer, Double> statedTimes = new HashMap<>();

    /** What a length adds to a fixed time. */
    private record PerLength(
            double fixedTime,
            @Nullable Double speed,
            @Nullable Double baseRate) {}

    /**
     * A link's edge, before any length is known.
     *
     * @param isNamedBackwards whether it was turned round, and its id is to come from the ends as they were
     */
    record Described(
            Edge edge,
            boolean isNamedBackwards,
            @Nullable PerLength perLength,
            @Nullable Quantity length) {}

    Passages(SourceFile source, List<PassageRule> rules) {
        this.source = source;
        this.rules = rules;
        directions = new Directions(source);
        lengths = new Lengths(source);
        times = new Times(source);
        base = Column.of(source, "baseDetection");
        speed = source.quantityOption("speed", Unit.Dimension.SPEED).orElse(null);
        baseRate = source.option("baseRate")
                .map(text -> source.number(text, "baseRate", 0))
                .orElse(null);
        if ((speed != null && speed.amount() <= 0)
                || rules.stream().anyMatch(rule -> rule.speed() != null && rule.speed() <= 0)
                || (baseRate != null && baseRate < 0)) {
            throw source.failure(
                    0, "needs each \"speed\" to be above 0, and \"baseRate\" to be 0 or more; correct the scenario");
        }
    }

    /** Returns whether any time or base detection may come from a length. */
    boolean usesLengths() {
        return speed != null
                || baseRate != null
                || rules.stream().anyMatch(rule -> rule.speed() != null || rule.baseRate() != null);
    }

    /** {@code share} is the link's part of the line that its attributes describe. */
    Described describe(Edge plain, Link link, Map<String, String> values, DoubleSupplier share) {
        Directions.Way way = directions.of(link, values);
        boolean isOneWay = way != Directions.Way.BOTH;
        Double ownTime = times.of(link, values);
        String baseText = base.valueIn(values);
        Double ownBase = baseText == null || EdgeAttributes.isMissing(baseText)
                ? null
                : source.number(baseText, base.role(), link.line());
        Double pace = speed == null ? null : speed.inBaseUnits();
        Double rate = baseRate;
        Double delay = null;
        for (PassageRule rule : rules) {
            if (EdgeAttributes.matches(rule.where(), values)) {
                isOneWay = requireNonNullElse(rule.oneWay(), isOneWay);
                ownTime = rule.time() != null || rule.speed() != null ? rule.time() : ownTime;
                ownBase = rule.baseDetection() != null || rule.baseRate() != null ? rule.baseDetection() : ownBase;
                pace = rule.speed() != null ? rule.speed() : pace;
                rate = rule.baseRate() != null ? rule.baseRate() : rate;
                delay = rule.delay() != null ? rule.delay() : delay;
            }
        }
        if (ownTime == null && pace == null && delay == null) {
            times.lacks(link);
        }
        boolean isTurned = isOneWay && way == Directions.Way.BACKWARD;
        Edge edge = isOneWay ? (isTurned ? EdgeParts.turned(plain) : plain).withOneWay(true) : plain;
        double fixedTime = requireNonNullElse(ownTime, 0.0) + requireNonNullElse(delay, 0.0);
        double wholeBase = requireNonNullElse(ownBase, 0.0);
        DoubleSupplier noted = () -> noted(share.getAsDouble());
        if (fixedTime != 0 || wholeBase != 0) {
            edge = EdgeParts.share(edge.withTime(fixedTime).withBaseDetection(wholeBase), noted.getAsDouble());
        }
        PerLength derived = new PerLength(edge.time(), ownTime == null ? pace : null, ownBase == null ? rate : null);
        boolean needsLength = derived.speed != null || derived.baseRate != null;
        return new Described(
                edge,
                isTurned && !directions.isNamedAsTurned(values),
                needsLength ? derived : null,
                needsLength || lengths.isDeclared() ? lengths.stated(link, values, noted, needsLength) : null);
    }

    private double noted(double share) {
        if (share < 1) {
            source.corrected(Correction.SHARES);
        }
        return share;
    }

    /** Says that a link is the way back of an edge, and returns that edge as it stands for both. */
    Edge pair(Described back, Edge forth, int edge) {
        boolean forthWaits = waiting.get(edge);
        if (forthWaits != (back.perLength != null)) {
            statedTimes.put(edge, forthWaits ? back.edge.time() : forth.time());
        }
        keep(back, edge);
        return forth.withOneWay(false).withTime(Math.min(forth.time(), back.edge.time()));
    }

    /** Says which edge a link became. */
    void keep(Described link, int edge) {
        if (link.perLength != null) {
            wanted.add(new Lengths.Wanted(edge, link.length));
            perLength.add(link.perLength);
            waiting.set(edge);
        } else if (link.length != null) {
            unused.add(new Lengths.Wanted(edge, link.length));
        }
    }

    /** Returns the edges with what their lengths add.  */
    List<Edge> finish(Network network, IntUnaryOperator lineOfEdge) {
        directions.finish();
        times.finish();
        if (wanted.isEmpty()) {
            if (!unused.isEmpty()) {
                lengths.review(network, unused);
            }
            return network.edges();
        }
        double[] metres = lengths.measure(network, wanted, speed != null && speed.unit() != null, lineOfEdge);
        List<Edge> edges = new ArrayList<>(network.edges());
        BitSet done = new BitSet();
        for (int i = 0; i < metres.length; i++) {
            int index = wanted.get(i).edge();
            PerLength derived = perLength.get(i);
            Edge edge = edges.get(index);
            double time = derived.speed == null ? derived.fixedTime : derived.fixedTime + metres[i] / derived.speed;
            // An intruder would take the quicker of two times, if one edge must stand for both directions.
            edge = edge.withTime(Math.min(time, done.get(index) ? edge.time() : statedTimes.getOrDefault(index, time)));
            if (derived.baseRate != null && !done.get(index)) {
                // Detections along an edge are taken as a Poisson process.
                edge = edge.withBaseDetection(Math.min(Math.nextDown(1.0), -Math.expm1(-derived.baseRate * metres[i])));
            }
            edges.set(index, edge);
            done.set(index);
        }
        return edges;
    }
}
