package dev.picket.io.importing;

import dev.picket.io.Link;
import static java.util.Objects.requireNonNullElse;

import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Problems;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets an edge's direction, time and base detection from its link's attributes, the options and the rules. */
final class EdgePassage {
    private final SourceFile source;
    private final List<PassageRule> rules;
    private final boolean keepsDirections;
    private final @Nullable Double speed;
    private final @Nullable Double baseRate;
    private final Column oneWay;
    private final Column time;
    private final Column base;
    private final Column length;
    /** By edge, what waits for a length that only its course can give. */
    private final Map<Integer, PerLength> unmeasured = new HashMap<>();

    private @Nullable PerLength pending;

    private record PerLength(
            @Nullable Double speed, @Nullable Double baseRate) {
        Edge applyTo(Edge edge, double length) {
            Edge timed = speed == null ? edge : edge.withTime(edge.time() + length / speed);
            // Detections along an edge are taken as a Poisson process.
            return baseRate == null
                    ? timed
                    : timed.withBaseDetection(Math.min(Math.nextDown(1.0), -Math.expm1(-baseRate * length)));
        }
    }

    EdgePassage(SourceFile source, List<PassageRule> rules) {
        this.source = source;
        this.rules = rules;
        keepsDirections = source.flag("keepDirections", false);
        speed = source.option("speed")
                .map(text -> source.number(text, "speed", 0))
                .orElse(null);
        baseRate = source.option("baseRate")
                .map(text -> source.number(text, "baseRate", 0))
                .orElse(null);
        if (Stream.concat(Stream.of(speed), rules.stream().map(PassageRule::speed))
                        .anyMatch(given -> given != null && given <= 0)
                || (baseRate != null && baseRate < 0)) {
            throw source.failure(
                    0, "needs each \"speed\" to be above 0, and \"baseRate\" to be 0 or more; correct the scenario");
        }
        oneWay = Column.of(source, "oneWay");
        time = Column.of(source, "time");
        base = Column.of(source, "baseDetection");
        length = Column.of(source, "length");
    }

    /** Returns the edge of a link, turned round if it can be taken only backwards. */
    Edge describe(Edge plain, Link link, Map<String, String> values) {
        String direction = direction(link, values);
        Boolean isOneWay = direction == null
                ? null
                : Attributes.truth(direction).orElse(direction.equals("-1") || direction.equals("reverse"));
        Double ownTime = time(values, link);
        Double ownBase = number(base, values, link);
        Double rateOfTravel = speed;
        Double rate = baseRate;
        double delay = 0;
        for (PassageRule rule : rules) {
            if (EdgeAttributes.matches(rule.where(), values)) {
                isOneWay = rule.oneWay() != null ? rule.oneWay() : isOneWay;
                ownTime = rule.time() != null || rule.speed() != null ? rule.time() : ownTime;
                ownBase = rule.baseDetection() != null || rule.baseRate() != null ? rule.baseDetection() : ownBase;
                rateOfTravel = rule.speed() != null ? rule.speed() : rateOfTravel;
                rate = rule.baseRate() != null ? rule.baseRate() : rate;
                delay = requireNonNullElse(rule.delay(), delay);
            }
        }
        Edge edge = Boolean.TRUE.equals(isOneWay)
                ? ("-1".equals(direction) || "reverse".equals(direction) ? turned(plain) : plain).withOneWay(true)
                : plain;
        edge = ownTime == null && delay == 0 ? edge : edge.withTime(requireNonNullElse(ownTime, 0.0) + delay);
        edge = ownBase == null ? edge : edge.withBaseDetection(ownBase);
        PerLength derived = new PerLength(ownTime == null ? rateOfTravel : null, ownBase == null ? rate : null);
        boolean needsLength = derived.speed != null || derived.baseRate != null;
        Double stated = needsLength ? number(length, values, link) : null;
        pending = needsLength && stated == null ? derived : null;
        return stated == null ? edge : derived.applyTo(edge, stated);
    }

    /**
     * OpenStreetMap's "oneway" is a sign that an intruder need not obey, and saved scenarios ignore it. So only the exact
     * name "oneWay" counts, unless an option says otherwise.
     */
    private @Nullable String direction(Link link, Map<String, String> values) {
        String own = oneWay.valueIn(values);
        if (own != null
                && (link.attributes().containsKey("oneWay")
                        || source.option("columns.oneWay").isPresent())) {
            if (Attributes.truth(own).isEmpty() && !own.equals("-1") && !EdgeAttributes.isMissing(own)) {
                source.reject(
                        link.line(),
                        "has \"" + Problems.shorten(own)
                                + "\" for oneWay; write true or false, or -1 for the way back");
            }
            return own;
        }
        if (!keepsDirections) {
            return null;
        }
        boolean isArc = Attributes.truth(values.get("directed"))
                .orElse(source.flag(
                        "directed",
                        link.directed() || (own == null && !values.containsKey("highway") && source.isTable())));
        return isArc
                ? "true"
                : own != null
                        ? own
                        : "roundabout".equals(values.get("junction")) || "motorway".equals(values.get("highway"))
                                ? "true"
                                : null;
    }

    /** An older file's "time" may be a date. That is no fault unless the scenario has a response time, which then refuses it. */
    private @Nullable Double time(Map<String, String> values, Link link) {
        String text = time.valueIn(values);
        return text == null || EdgeAttributes.isMissing(text)
                ? null
                : source.option("columns.time").isPresent()
                        ? source.number(text, "time", link.line())
                        : source.numberOrNaN(text);
    }

    private @Nullable Double number(Column column, Map<String, String> values, Link link) {
        String text = column.valueIn(values);
        return text == null || EdgeAttributes.isMissing(text) ? null : source.number(text, column.role(), link.line());
    }

    private static Edge turned(Edge edge) {
        List<Position> bends = new ArrayList<>(edge.shape());
        Collections.reverse(bends);
        return new Edge(
                edge.id(),
                /* from= */ edge.to(),
                /* to= */ edge.from(),
                edge.name(),
                edge.detectionShift(),
                edge.sensors(),
                edge.costFactor(),
                bends);
    }

    /** Says that the edge last described was kept, under this number. */
    void kept(int index) {
        if (pending != null) {
            unmeasured.put(index, pending);
        }
    }

    /** Measures the edges that have no length attribute along their course. */
    Network finish(Network network, IntUnaryOperator lineOfEdge) {
        if (unmeasured.isEmpty()) {
            return network;
        }
        Optional<Ground> ground = Ground.of(network);
        List<Edge> edges = new ArrayList<>(network.edges());
        new TreeMap<>(unmeasured).forEach((index, derived) -> {
            List<Position> course = Ground.course(network, edges.get(index));
            if (course.isEmpty()) {
                throw source.failure(
                        lineOfEdge.applyAsInt(index),
                        "has no length for the edge \"" + edges.get(index).id()
                                + "\", and no positions to measure it by; add a \"length\" column, or a nodesFile");
            }
            edges.set(
                    index,
                    derived.applyTo(edges.get(index), ground.orElseThrow().length(course)));
        });
        return Network.of(network.nodes(), edges)
                .withCoordinateSystem(network.coordinateSystem().orElse(null));
    }
}
