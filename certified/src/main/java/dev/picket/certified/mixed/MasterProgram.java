package dev.picket.certified.mixed;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteChances;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.MixedOracle;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The LP of a goal over the placements and routes found so far. Each constraint has a slack at a penalty, so the LP is
 * always feasible and its duals are bounded.
 */
final class MasterProgram implements AutoCloseable {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Rows of floors that no goal uses any more are cleared out once they are this many. */
    private static final int STALE_FLOORS = 20;

    /** A column or a route that has not mattered for this many solves may be forgotten. Routes come back more often. */
    private static final int COLUMN_MEMORY = 5;

    private static final int ROUTE_MEMORY = 12;

    /** The master forgets once it has grown by this factor and this many. */
    private static final double MASTER_GROWTH = 1.4;

    private static final int MASTER_SLACK = 120;

    /** More new routes to a target in a round would mostly pass one hole. */
    private static final int ROUTES_EACH_TARGET = 3;

    private final Programs programs;
    private final CoreGame game;
    private final List<Entry<Placement>> columns = new ArrayList<>();
    private final List<Entry<CoreRoute>> routes = new ArrayList<>();
    private final List<Entry<Goal.Floor>> floors = new ArrayList<>();
    private final Set<Object> known = new HashSet<>();
    private final RouteChances chances;
    private LinearProgram program = new LinearProgram();
    private @Nullable LpSession session;
    private Goal goal;
    private int solves;
    private int sizeAfterPurge;

    /** A column or a row, with its place in the program and the last solve in which it mattered. */
    private static final class Entry<T> {
        final T item;
        int index;
        int lastUsed;

        Entry(T item, int now) {
            this.item = item;
            lastUsed = now;
        }
    }

    /** An optimum. Its prices are the routes' duals less the floors'; a placement below the threshold would improve it. */
    static final class Solution {
        final Mixture defence;
        final double loss;
        final double[] levels;
        final double[] slack;
        final RouteWeights prices = new RouteWeights();
        final double[] byTarget;
        final double[] byFloor;
        final double threshold;

        private Solution(MasterProgram master, LpResult result, Predicate<Placement> allowed) {
            Goal goal = master.goal;
            defence = Mixture.of(
                    master.columns.stream().map(column -> column.item).toList(),
                    i -> allowed.test(master.columns.get(i).item) ? result.value(master.columns.get(i).index) : 0);
            loss = goal.constant + result.objective();
            levels = IntStream.range(0, goal.cost.length)
                    .mapToDouble(result::value)
                    .toArray();
            slack = IntStream.range(0, goal.offset.length)
                    .mapToDouble(target -> result.value(levels.length + target))
                    .toArray();
            master.routes.forEach(route -> prices.add(route.item, significant(-result.dual(route.index))));
            byTarget = prices.byTarget(slack.length);
            byFloor = new double[goal.floors.size()];
            for (int i = 0; i < byFloor.length; i++) {
                byFloor[i] = significant(result.dual(master.floorRow(goal.floors.get(i))));
                prices.add(goal.floors.get(i).route(), -byFloor[i]);
            }
            threshold = result.dual(0);
        }

        private static double significant(double dual) {
            return dual > Tolerances.ROUND_OFF ? dual : 0;
        }

        boolean meetsConstraints() {
            return Arrays.stream(slack).allMatch(value -> value < Tolerances.VIOLATION);
        }
    }

    /** It is shaped for the given goal until it solves another. */
    MasterProgram(CoreGame game, Programs programs, Goal first) {
        this.programs = programs;
        this.game = game;
        goal = first;
        chances = new RouteChances(game);
    }

    List<Placement> placements() {
        return columns.stream().map(column -> column.item).toList();
    }

    List<CoreRoute> routes() {
        return routes.stream().map(route -> route.item).toList();
    }

    /** Adds a placement, and returns whether it is new. */
    boolean add(Placement placement) {
        if (!known.add(placement)) {
            return false;
        }
        columns.add(new Entry<>(placement, solves));
        programs.statistics.add(Statistics.Count.COLUMNS, 1);
        if (session != null) {
            insertColumn(columns.get(columns.size() - 1));
        }
        return true;
    }

    /** Adds a route, and returns whether it is new. */
    boolean add(CoreRoute route) {
        if (!known.add(route)) {
            return false;
        }
        routes.add(new Entry<>(route, solves));
        programs.statistics.add(Statistics.Count.CUTS, 1);
        if (session != null) {
            routes.get(routes.size() - 1).index = insertRow(route, goal.slope[route.target], -1);
        }
        return true;
    }

    /** Adds routes that the last solution does not allow for, found by a quick search, and returns whether one was new. */
    boolean addOpenRoutes(MixedOracle attacker, Solution solution) {
        boolean added = false;
        for (int target = 0; target < game.targetCount; target++) {
            for (CoreRoute route : attacker.goodRoutes(
                    target, allowed(solution, target), ROUTES_EACH_TARGET, Effort.BEAM, programs.deadline)) {
                added |= add(route);
            }
        }
        return added;
    }

    /** Adds each best route that the last solution does not allow for, and returns whether one was new. */
    boolean addViolated(BestRoutes response, Solution solution) {
        boolean added = false;
        for (int target = 0; target < game.targetCount; target++) {
            if (response.nonDetection[target] > allowed(solution, target)) {
                added |= add(response.routes.get(target));
            }
        }
        return added;
    }

    private double allowed(Solution solution, int target) {
        return goal.cap(target, solution.levels) + solution.slack[target] + Tolerances.VIOLATION;
    }

    private void insertColumn(Entry<Placement> column) {
        Terms terms = new Terms().add(0, 1);
        double[] unseen = chances.of(column.item, routes.size(), i -> routes.get(i).item);
        IntStream.range(0, unseen.length).forEach(i -> terms.add(routes.get(i).index, unseen[i]));
        floors.forEach(floor -> terms.add(floor.index, game.nonDetection(column.item, floor.item.route())));
        column.index = program.addColumn(0, 0, INFINITY, terms);
    }

    private int insertRow(CoreRoute route, double slope, int slackSign) {
        Terms terms =
                new Terms().add(goal.levelOf(route.target), -slope).add(goal.cost.length + route.target, slackSign);
        double[] unseen = chances.of(route, columns.size(), k -> columns.get(k).item);
        IntStream.range(0, unseen.length).forEach(k -> terms.add(columns.get(k).index, unseen[k]));
        return program.addRow(-INFINITY, INFINITY, terms);
    }

    private int floorRow(Goal.Floor floor) {
        for (Entry<Goal.Floor> entry : floors) {
            if (entry.item.route().equals(floor.route())) {
                return entry.index;
            }
        }
        Entry<Goal.Floor> entry = new Entry<>(floor, solves);
        entry.index = insertRow(floor.route(), floor.slope(), 1);
        floors.add(entry);
        return entry.index;
    }

    /** Solves for a goal, using only the allowed placements, of which there must be one. Null if no optimum was found. */
    @Nullable
    Solution solve(Goal next, double penalty, Predicate<Placement> allowed) {
        boolean sameShape =
                Arrays.equals(goal.slope, next.slope) && floors.size() < STALE_FLOORS + 2 * next.floors.size();
        goal = next;
        if (session == null || !sameShape) {
            rebuild();
        }
        for (int level = 0; level < goal.cost.length; level++) {
            program.setCost(level, goal.cost[level]);
            program.setColumnBounds(level, goal.lower[level], goal.upper[level]);
        }
        IntStream.range(0, game.targetCount).forEach(target -> program.setCost(goal.cost.length + target, penalty));
        columns.forEach(column -> program.setColumnBounds(column.index, 0, allowed.test(column.item) ? INFINITY : 0));
        routes.forEach(route -> program.setRowBounds(route.index, -INFINITY, goal.offset[route.item.target]));
        floors.forEach(floor -> program.setRowBounds(floor.index, -INFINITY, INFINITY));
        goal.floors.forEach(floor -> program.setRowBounds(floorRow(floor), floor.offset(), INFINITY));
        LpResult result = programs.solve(requireNonNull(session));
        if (result == null) {
            close();
            return null;
        }
        solves++;
        long used = columns.stream()
                .filter(column -> result.value(column.index) > 0)
                .count();
        // A solve takes about a pivot for every few placements in use, each over the whole matrix.
        programs.statistics.add(
                Statistics.Count.WORK, Effort.LP_WORK + used * routes.size() * columns.size() / Effort.STEPS_IN_WORK);
        columns.stream().filter(column -> result.value(column.index) > 0).forEach(column -> column.lastUsed = solves);
        routes.stream().filter(route -> result.dual(route.index) != 0).forEach(route -> route.lastUsed = solves);
        return new Solution(this, result, allowed);
    }

    /** Forgets what has not mattered lately, once the LP has grown enough. The threshold only grows, so this cannot cycle. */
    void forgetStale() {
        if (columns.size() + routes.size() > MASTER_GROWTH * sizeAfterPurge + MASTER_SLACK) {
            columns.removeIf(column -> column.lastUsed < solves - COLUMN_MEMORY && known.remove(column.item));
            routes.removeIf(route -> route.lastUsed < solves - ROUTE_MEMORY && known.remove(route.item));
            sizeAfterPurge = Math.max(sizeAfterPurge + 1, columns.size() + routes.size());
            close();
        }
    }

    private void rebuild() {
        close();
        program = new LinearProgram();
        IntStream.range(0, goal.cost.length + game.targetCount).forEach(column -> program.addColumn(0, 0, INFINITY));
        Terms total = new Terms();
        for (Entry<Placement> column : columns) {
            column.index = program.addColumn(0, 0, INFINITY);
            total.add(column.index, 1);
        }
        program.addRow(1, 1, total);
        routes.forEach(route -> route.index = insertRow(route.item, goal.slope[route.item.target], -1));
        floors.clear();
        session = programs.open(program);
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
            session = null;
        }
    }
}
