package dev.picket.certified.mixed;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.game.Context;
import dev.picket.certified.game.Goal;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.Terms;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.Mixture;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.RouteWeights;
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
final class Master implements AutoCloseable {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static final int COLUMN_MEMORY = 5;
    private static final int ROUTE_MEMORY = 12;

    private final Context context;
    private final FlatGame game;
    private final List<Entry<Placement>> columns = new ArrayList<>();
    private final List<Entry<FlatRoute>> routes = new ArrayList<>();
    private final List<Entry<Goal.Floor>> floors = new ArrayList<>();
    private final Set<Object> known = new HashSet<>();
    private final double[] scratch;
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

        private Solution(Master master, LpResult result, Predicate<Placement> allowed) {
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
            return dual > 1e-13 ? dual : 0;
        }

        boolean meetsConstraints() {
            return Arrays.stream(slack).allMatch(value -> value < 1e-9);
        }
    }

    Master(Context context, FlatGame game) {
        this.context = context;
        this.game = game;
        goal = Goal.nash(game);
        scratch = new double[game.graph.edgeCount];
        Arrays.fill(scratch, 1);
    }

    List<Placement> placements() {
        return columns.stream().map(column -> column.item).toList();
    }

    List<FlatRoute> routes() {
        return routes.stream().map(route -> route.item).toList();
    }

    /** Adds a placement, and returns whether it is new. */
    boolean add(Placement placement) {
        if (!known.add(placement)) {
            return false;
        }
        columns.add(new Entry<>(placement, solves));
        if (session != null) {
            insertColumn(columns.get(columns.size() - 1));
        }
        return true;
    }

    /** Adds a route, and returns whether it is new. */
    boolean add(FlatRoute route) {
        if (!known.add(route)) {
            return false;
        }
        routes.add(new Entry<>(route, solves));
        if (session != null) {
            routes.get(routes.size() - 1).index = insertRow(route, goal.slope[route.target], -1);
        }
        return true;
    }

    private void insertColumn(Entry<Placement> column) {
        Terms terms = new Terms().add(0, 1);
        for (int action : column.item.actions) {
            scratch[game.edgeOf[action]] = game.survival[action];
        }
        routes.forEach(route -> terms.add(route.index, product(route.item)));
        floors.forEach(floor -> terms.add(floor.index, product(floor.item.route())));
        for (int action : column.item.actions) {
            scratch[game.edgeOf[action]] = 1;
        }
        column.index = program.addColumn(0, 0, INFINITY, terms);
    }

    private double product(FlatRoute route) {
        double product = 1;
        for (int edge : route.edges) {
            product *= scratch[edge];
        }
        return product;
    }

    private int insertRow(FlatRoute route, double slope, int slackSign) {
        Terms terms =
                new Terms().add(goal.levelOf(route.target), -slope).add(goal.cost.length + route.target, slackSign);
        for (int edge : route.edges) {
            scratch[edge] = 0;
        }
        for (Entry<Placement> column : columns) {
            double product = 1;
            for (int action : column.item.actions) {
                product *= scratch[game.edgeOf[action]] == 0 ? game.survival[action] : 1;
            }
            terms.add(column.index, product);
        }
        for (int edge : route.edges) {
            scratch[edge] = 1;
        }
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
        boolean sameShape = Arrays.equals(goal.slope, next.slope) && floors.size() < 20 + 2 * next.floors.size();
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
        LpResult result = context.solve(requireNonNull(session));
        if (result == null) {
            close();
            return null;
        }
        solves++;
        columns.stream().filter(column -> result.value(column.index) > 0).forEach(column -> column.lastUsed = solves);
        routes.stream().filter(route -> result.dual(route.index) != 0).forEach(route -> route.lastUsed = solves);
        return new Solution(this, result, allowed);
    }

    /** Forgets what has not mattered lately, once the LP has grown by half. The threshold only grows, so this cannot cycle. */
    void forgetStale() {
        if (columns.size() + routes.size() > 1.4 * sizeAfterPurge + 120) {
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
        session = context.open(program);
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
            session = null;
        }
    }
}
