package dev.picket.certified.boxes;

import dev.picket.certified.bound.SensorCounts;
import dev.picket.certified.curves.Prices;
import dev.picket.certified.search.Programs;
import dev.picket.core.game.CoreGame;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.Terms;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the prices at which a query point costs most, by Kelley's cutting planes with damped steps. The sensors that a
 * sweep pays for give the slope of its violation in the prices. Not thread-safe.
 */
final class PriceSearch implements AutoCloseable {
    /** A count of sensors may cost this much more than 1 before it gets a row. */
    private static final double SLACK = 1e-3;
    /** Prices are good enough once the planes promise less than this share of the limits. */
    private static final double TOLERANCE = 0.004;
    /** A step goes this share of the way to the planes' best: more after a gain and less after a loss, within these ends. */
    private static final double FIRST_STEP = 0.2;

    private static final double GROWTH = 1.3;
    private static final double SHRINKAGE = 0.6;
    private static final double SHORTEST_STEP = 0.15;
    private static final double LONGEST_STEP = 0.7;
    /** Planes that promise less than this are nearly right, and are followed further. */
    private static final double TRUSTED = 0.05;
    /** So many planes are taken over from an earlier query point. The best prices lie on a ridge, which takes a few to trace. */
    private static final int REMEMBERED = 8;
    /** An old plane that is this far below the violation shows sensors that no longer meet the query point. */
    private static final double OUTDATED = 0.01;
    /** The steps of an LP. */
    private static final int LP_STEPS = 50_000;

    /** The best prices so far, and their violation. */
    Prices centre;

    double violation = Double.NEGATIVE_INFINITY;
    /** How much more violation the planes last promised. */
    double promise;

    long steps;

    private final CoreGame game;
    private final SensorCounts counts;
    private final Programs programs;
    private final int size;
    private final List<Plane> planes;
    private final IntList rows = new IntList();
    private LinearProgram program = new LinearProgram();
    private @Nullable LpSession session;
    private double step = FIRST_STEP;

    /**
     * The violation is at most the offset, plus the priced use, plus what the query point gives up for these rungs.
     *
     * @param use in the order of {@link Prices#each}
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Plane(double offset, double[] use, int[] rungs) {}

    PriceSearch(CoreGame game, SensorCounts counts, Programs programs, Prices start, List<Plane> earlier) {
        this.game = game;
        this.counts = counts;
        this.programs = programs;
        centre = start;
        size = start.each.length;
        planes = new ArrayList<>(earlier);
    }

    List<Plane> planes() {
        return List.copyOf(planes.subList(Math.max(0, planes.size() - REMEMBERED), planes.size()));
    }

    /** Takes in the violation that a sweep reached at some prices. */
    void record(Prices tried, double reached) {
        if (!tried.equals(centre)) {
            step = reached > violation ? step * GROWTH : Math.max(SHORTEST_STEP, step * SHRINKAGE);
        }
        if (tried.equals(centre) || reached > violation) {
            centre = tried;
            violation = reached;
        }
    }

    /** Turns to a query point near the last, for which the centre has some violation. */
    void restart(double newViolation) {
        violation = newViolation;
        close();
    }

    /**
     * Returns the prices to try next, which are the centre's if none promise a gain.
     *
     * @param bought what the last sweep paid for, to reach its rungs and its violation at the prices tried
     */
    Prices next(
            Prices tried, double reached, int[] rungs, Map<Integer, Double> bought, ToDoubleFunction<int[]> givenUp) {
        LpSession open = session != null ? session : open(givenUp);
        double[] use = new double[size];
        bought.forEach((action, share) -> {
            use[CoreGame.RESOURCES + game.sensorOf[action]] += share;
            for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
                use[resource] += share * Prices.share(game, resource, action);
            }
        });
        // Poor sharing lowers a violation, but the sensors meet the query point all the same, for their price less the
        // limits'.
        planes.add(new Plane(Math.max(-1, reached - tried.of(use) - givenUp.applyAsDouble(rungs)), use, rungs));
        addRow(planes.get(planes.size() - 1));
        for (int i = 0; i < planes.size(); i++) {
            Plane plane = planes.get(i);
            double offset =
                    Math.max(plane.offset + givenUp.applyAsDouble(plane.rungs), violation - centre.of(plane.use));
            program.setRowBounds(rows.get(i), -offset, Double.POSITIVE_INFINITY);
        }
        LpResult best = solve(open);
        promise = best == null || best.value(size) < violation + TOLERANCE ? 0 : best.value(size) - violation;
        if (best == null || promise == 0) {
            return centre;
        }
        double length = Math.min(LONGEST_STEP, step * Math.max(1, TRUSTED / promise));
        return new Prices(
                game,
                counts,
                IntStream.range(0, size)
                        .mapToDouble(i -> length * Math.max(0, best.value(i)) + (1 - length) * centre.each[i])
                        .toArray());
    }

    private LpSession open(ToDoubleFunction<int[]> givenUp) {
        program = new LinearProgram();
        IntStream.range(0, size)
                .forEach(i -> program.addColumn(0, 0, i >= CoreGame.RESOURCES || Prices.canPrice(game, i) ? 1 : 0));
        program.addColumn(-1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        planes.subList(0, Math.max(0, planes.size() - REMEMBERED)).clear();
        planes.removeIf(plane ->
                plane.offset + givenUp.applyAsDouble(plane.rungs) + centre.of(plane.use) < violation - OUTDATED);
        rows.clear();
        planes.forEach(this::addRow);
        session = programs.open(program);
        return session;
    }

    private void addRow(Plane plane) {
        Terms terms = new Terms().add(size, -1);
        IntStream.range(0, size).forEach(i -> terms.add(i, plane.use[i]));
        rows.add(program.addRow(0, Double.POSITIVE_INFINITY, terms));
    }

    /** Returns the prices that the planes like best, among those at which no feasible count of sensors costs more than 1. */
    private @Nullable LpResult solve(LpSession open) {
        while (true) {
            LpResult result = programs.solve(open);
            steps += LP_STEPS + (long) counts.size() * size;
            if (result == null) {
                return null;
            }
            int[] most = counts.best(IntStream.range(CoreGame.RESOURCES, size)
                    .mapToDouble(result::value)
                    .toArray());
            Terms terms = new Terms();
            double cost = 0;
            for (int i = 0; i < size; i++) {
                double amount = i < CoreGame.RESOURCES ? 1 : most[i - CoreGame.RESOURCES];
                terms.add(i, amount);
                cost += amount * result.value(i);
            }
            if (cost <= 1 + SLACK) {
                return result;
            }
            program.addRow(Double.NEGATIVE_INFINITY, 1, terms);
        }
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
            session = null;
        }
    }
}
