package dev.picket.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** Turns DXF's lines and curves into straight pieces. */
final class DxfCurves {
    /** An arc has a corner every 5 degrees, which keeps it within 0.1% of its radius. */
    private static final double ARC_STEP = Math.toRadians(5);

    /** The pieces between two knots of a spline, which seldom turns by more than a right angle there. */
    private static final int SPAN_PIECES = 16;

    private static final int HIGHEST_DEGREE = 11;
    private static final int CLOSED = 1;

    /** The flags of a polyline that is a 3D mesh, and of a vertex that only steers a spline. */
    private static final int MESH = 16 | 64;

    private static final int FRAME = 16;

    private DxfCurves() {}

    /** Returns an entity's points; none if it is no line. A closed one ends where it starts. */
    static List<Coordinate> of(DxfEntity entity) {
        return switch (entity.type) {
            case "LINE" -> List.of(entity.point(10), entity.point(11));
            case "ARC" ->
                facingUp(
                        entity,
                        circular(entity, Math.toRadians(entity.number(50, 0)), Math.toRadians(entity.number(51, 0))));
            case "CIRCLE" -> facingUp(entity, circular(entity, 0, 0));
            case "ELLIPSE" ->
                ellipse(
                        entity.point(10),
                        entity.point(11),
                        entity.number(40, 1) * Math.signum(entity.number(230, 1)),
                        entity.number(41, 0),
                        turn(entity.number(41, 0), entity.number(42, 0)));
            case "LWPOLYLINE" -> facingUp(entity, light(entity));
            case "POLYLINE" -> entity.hasFlag(MESH) ? List.of() : facingUp(entity, heavy(entity));
            case "SPLINE" -> spline(entity);
            default -> List.of();
        };
    }

    /** A mirrored entity is stored as seen from below. */
    private static List<Coordinate> facingUp(DxfEntity entity, List<Coordinate> points) {
        return entity.number(230, 1) > 0
                ? points
                : points.stream().map(at -> new Coordinate(-at.x, at.y, -at.z)).toList();
    }

    private static double turn(double from, double to) {
        double turn = Angle.normalizePositive(to - from);
        return turn < 1e-9 ? 2 * Math.PI : turn;
    }

    private static List<Coordinate> circular(DxfEntity entity, double from, double to) {
        return ellipse(entity.point(10), new Coordinate(entity.number(40, 0), 0), 1, from, turn(from, to));
    }

    private static List<Coordinate> ellipse(
            Coordinate centre, Coordinate axis, double ratio, double from, double turn) {
        int steps = (int) Math.ceil(Math.abs(turn) / ARC_STEP);
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> from + (i == steps && turn > 2 * Math.PI - 1e-9 ? 0 : turn * i / steps))
                .mapToObj(angle -> new Coordinate(
                        centre.x + axis.x * Math.cos(angle) - ratio * axis.y * Math.sin(angle),
                        centre.y + axis.y * Math.cos(angle) + ratio * axis.x * Math.sin(angle),
                        centre.z))
                .toList();
    }

    private static List<Coordinate> light(DxfEntity entity) {
        List<Coordinate> corners = new ArrayList<>();
        List<Double> bulges = new ArrayList<>();
        double height = entity.number(38, 0);
        for (int i = 0; i < entity.codes.size(); i++) {
            int code = entity.codes.get(i);
            if (code == 10) {
                corners.add(new Coordinate(entity.parse(entity.values.get(i)), 0, height));
                bulges.add(0.0);
            } else if (code == 20 && !corners.isEmpty()) {
                corners.get(corners.size() - 1).y = entity.parse(entity.values.get(i));
            } else if (code == 42 && !corners.isEmpty()) {
                bulges.set(corners.size() - 1, entity.parse(entity.values.get(i)));
            }
        }
        return bulging(corners, bulges, entity.hasFlag(CLOSED));
    }

    private static List<Coordinate> heavy(DxfEntity entity) {
        List<DxfEntity> vertices =
                entity.members.stream().filter(vertex -> !vertex.hasFlag(FRAME)).toList();
        return bulging(
                vertices.stream().map(vertex -> vertex.point(10)).toList(),
                vertices.stream().map(vertex -> vertex.number(42, 0)).toList(),
                entity.hasFlag(CLOSED));
    }

    /** A corner's bulge is the tangent of a quarter of the turn of the arc that leads on from it. */
    private static List<Coordinate> bulging(List<Coordinate> corners, List<Double> bulges, boolean isClosed) {
        List<Coordinate> points = new ArrayList<>(corners.subList(0, Math.min(1, corners.size())));
        for (int i = 0; i < corners.size() - (isClosed ? 0 : 1); i++) {
            Coordinate from = corners.get(i);
            Coordinate to = corners.get((i + 1) % corners.size());
            double bulge = bulges.get(i);
            if (Math.abs(4 * Math.atan(bulge)) > ARC_STEP) {
                double aside = (1 / bulge - bulge) / 4;
                Coordinate centre = new Coordinate(
                        (from.x + to.x) / 2 - aside * (to.y - from.y),
                        (from.y + to.y) / 2 + aside * (to.x - from.x),
                        from.z);
                List<Coordinate> arc = ellipse(
                        centre, new Coordinate(from.x - centre.x, from.y - centre.y), 1, 0, 4 * Math.atan(bulge));
                points.addAll(arc.subList(1, arc.size() - 1));
            }
            points.add(to);
        }
        return points;
    }

    /** Evaluates it by de Boor's algorithm. One that lists only the points that it passes is taken as straight between those. */
    private static List<Coordinate> spline(DxfEntity entity) {
        double[] knots = entity.numbers(40);
        double[] weights = entity.numbers(41);
        double[] x = entity.numbers(knots.length == 0 ? 11 : 10);
        double[] y = entity.numbers(knots.length == 0 ? 21 : 20);
        int degree = (int) entity.number(71, 3);
        if (x.length != y.length
                || (knots.length > 0
                        && (degree < 1 || degree > HIGHEST_DEGREE || knots.length != x.length + degree + 1))) {
            throw entity.fault("has knots and points that do not fit each other");
        }
        if (knots.length == 0) {
            return IntStream.range(0, x.length)
                    .mapToObj(i -> new Coordinate(x[i], y[i]))
                    .toList();
        }
        List<Coordinate> points = new ArrayList<>();
        for (int span = degree; span < x.length; span++) {
            for (int piece = points.isEmpty() ? 0 : 1; piece <= SPAN_PIECES && knots[span + 1] > knots[span]; piece++) {
                double at = knots[span] + (knots[span + 1] - knots[span]) * piece / SPAN_PIECES;
                double[][] blend = IntStream.rangeClosed(span - degree, span)
                        .mapToObj(i -> {
                            double weight = i < weights.length ? weights[i] : 1;
                            return new double[] {weight * x[i], weight * y[i], weight};
                        })
                        .toArray(double[][]::new);
                for (int round = 1; round <= degree; round++) {
                    for (int j = degree; j >= round; j--) {
                        double share = (at - knots[span - degree + j])
                                / (knots[span + 1 + j - round] - knots[span - degree + j]);
                        for (int axis = 0; axis < 3; axis++) {
                            blend[j][axis] = (1 - share) * blend[j - 1][axis] + share * blend[j][axis];
                        }
                    }
                }
                points.add(new Coordinate(blend[degree][0] / blend[degree][2], blend[degree][1] / blend[degree][2]));
            }
        }
        return points;
    }
}
