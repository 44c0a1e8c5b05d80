package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;

import dev.picket.checker.Sensors.Action;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rule "weigh": inequalities on routes, each with a multiplier. Their sum says that the targets' <em>credits</em> add up to at least some
 * number under every plan of a case.
 */
final class Weighing {
    private final Sensors sensors;
    private final Case at;
    private final List<Row> rows = new ArrayList<>();

    /** By target: the multipliers of its routes, those of its floor, and the chance below which its routes are clipped. */
    private final Interval[] ofRoutes;

    private final Interval[] ofFloor;
    private final double[] clip;

    private enum Kind {
        LINES,
        GIVEN,
        COVER,
        FLOOR
    }

    private record Row(double multiplier, Route route, Kind kind, Lines lines, int parts) {}

    /** Has no rows, and so no credits. */
    Weighing(Sensors sensors, Case at) {
        this.sensors = sensors;
        this.at = at;
        clip = new double[at.attacked.length];
        ofRoutes = Collections.nCopies(clip.length, Interval.ZERO).toArray(Interval[]::new);
        ofFloor = ofRoutes.clone();
    }

    Weighing(Json line, Game game, Case at, List<Route> routes) {
        this(game.sensors, at);
        line.get(2).require(game.isFixed || line.get(2).names().isEmpty(), "clips, which holds only for a fixed plan");
        line.get(2)
                .names()
                .forEach(id -> clip[line.get(2).in(game.scenario.targetById, id).index] =
                        line.get(2).get(id).amount());
        for (Json row : line.get(1).items()) {
            double multiplier = row.get(0).amount();
            String kind = row.get(2).oneOf("tangent", "chord", "given", "cover", "floor");
            row.require(!kind.equals("cover") || game.isFixed, "is a cover, which holds only for a fixed plan");
            if (kind.equals("floor")) {
                row.require(game.name.equals("mixed"), "is a floor, which holds only in the mixed game");
                Target target = row.get(1).in(game.scenario.targetById);
                rows.add(new Row(multiplier, at.approaches[target.index].asRoute(), Kind.FLOOR, Lines.SUM, 0));
                ofFloor[target.index] = ofFloor[target.index].plus(Interval.of(multiplier));
                continue;
            }
            Lines lines = kind.equals("given") || kind.equals("cover") ? Lines.SUM : Lines.read(row);
            for (Json number : row.get(1).items()) {
                Route route = number.in(routes);
                number.require(
                        at.canStart(route, game),
                        "is a route from a vertex that the intruder may not reach with its chance");
                if (kind.equals("cover")) {
                    rows.add(new Row(
                            multiplier, route, Kind.COVER, lines, row.get(3).whole(0, Short.MAX_VALUE)));
                } else {
                    rows.add(new Row(multiplier, route, kind.equals("given") ? Kind.GIVEN : Kind.LINES, lines, 0));
                    ofRoutes[route.target.index] = ofRoutes[route.target.index].plus(Interval.of(multiplier));
                }
            }
        }
    }

    /** Returns a target's credit if its best chance is some number. It is convex in that. */
    Interval credit(Target target, Interval chance) {
        return ofRoutes[target.index]
                .times(chance.max(Interval.of(clip[target.index])))
                .minus(ofFloor[target.index].times(chance));
    }

    /** Returns the sum of the multipliers on each route, by its key. */
    Map<List<Object>, Interval> byRoute() {
        Map<List<Object>, Interval> sums = new HashMap<>();
        rows.forEach(row -> sums.merge(row.route.key(), Interval.of(row.multiplier), Interval::plus));
        return sums;
    }

    /** Reads the splits of the case's configurations that follow, down to their prices, and returns at most the sum of the credits. */
    double least(JsonStream proof) {
        double least = Double.POSITIVE_INFINITY;
        for (Deque<Configurations> open = new ArrayDeque<>(List.of(at.configurations)); !open.isEmpty(); ) {
            Json line = proof.next();
            Configurations set = open.pop();
            if (line.get(0).oneOf("prices", "place", "quota").equals("prices")) {
                Prices prices = new Prices(line, sensors);
                least = set.isEmpty() ? least : Math.min(least, least(set, prices));
            } else {
                Cases.push(open, set.split(line, sensors), line);
            }
        }
        return least;
    }

    /** No configuration gains more than the best profit on each site, plus the price of all that it may use. */
    private double least(Configurations set, Prices prices) {
        Map<Integer, Interval> passing = sensors.passing(set.placed());
        double[] gain = new double[sensors.actionCount];
        double least = -prices.most(set);
        for (Row row : rows) {
            least = down(least + down(row.multiplier * add(row, set, passing, gain)));
        }
        double[] profit = new double[sensors.actions.size()];
        for (Action action : sensors.usable) {
            if (gain[action.index] > 0 && set.allow(action)) {
                profit[action.site] = Math.max(profit[action.site], up(gain[action.index] - prices.of(action)));
            }
        }
        set.placed().forEach(action -> profit[action.site] = up(gain[action.index] - prices.of(action)));
        return Arrays.stream(profit).filter(each -> each != 0).reduce(least, (sum, each) -> down(sum - each));
    }

    /** Adds a row's coefficients to the actions' gains, and returns its need. */
    private double add(Row row, Configurations set, Map<Integer, Interval> passing, double[] gain) {
        boolean isGivenPlaced = row.kind == Kind.GIVEN || row.kind == Kind.FLOOR;
        Prefixes prefixes = new Prefixes(row.route, sensors, isGivenPlaced ? passing : Map.of());
        int target = row.route.target.index;
        double distance = down(down(Math.log(down(prefixes.base / Math.max(Double.MIN_NORMAL, at.highest[target])))));
        if (row.kind == Kind.FLOOR || (row.kind == Kind.COVER && !(distance > 0))) {
            return row.kind == Kind.FLOOR ? -prefixes.chance.hi() : 0;
        }
        double need = row.kind == Kind.COVER ? prefixes.base : row.lines.need(prefixes);
        double enough = clip[target] > 0 ? Math.max(0, up(need - clip[target])) : Double.POSITIVE_INFINITY;
        for (Look look : Look.at(row.route, sensors, set, !isGivenPlaced)) {
            double coefficient = row.kind == Kind.COVER
                    ? up(need * cover(up(up(-Math.log(Lines.shareLeft(prefixes, look)))), distance, row.parts))
                    : Math.min(enough, row.lines.coefficient(prefixes, look));
            gain[look.action().index] = up(gain[look.action().index] + up(row.multiplier * coefficient));
        }
        return need;
    }

    /** Returns what a weight counts, where weights that add up to the distance count at least 1. */
    private static double cover(double weight, double distance, int parts) {
        double share = up(weight / distance);
        return Math.min(1, parts == 0 ? share : up((Math.floor(up(parts * share)) + 1) / (parts + 1)));
    }
}
