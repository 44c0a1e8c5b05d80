package dev.picket.certified.boxes;

import dev.picket.certified.curves.Box;
import dev.picket.certified.curves.Channels;
import dev.picket.certified.curves.CostCurves;
import dev.picket.certified.curves.Messages;
import dev.picket.certified.curves.Prices;
import dev.picket.certified.curves.QueryPoint;
import dev.picket.certified.curves.Recipe;
import dev.picket.certified.curves.RoadOffers;
import dev.picket.certified.curves.Roads;
import dev.picket.certified.curves.Sweeps;
import dev.picket.certified.heuristic.Guide;
import dev.picket.certified.proof.Case;
import dev.picket.certified.search.Statistics;
import dev.picket.core.Tolerances;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes cost curves against a query point. It finds a flow for the query point's distances, and then sweeps along it at one set of
 * prices after another. Not thread-safe.
 */
final class CurveMaker implements AutoCloseable {
    /** A target that would pay for more distance draws at least the first flow and at most the second, in full roads. More would only crowd the cutset round the sources. */
    private static final double LEAST_DRAW = 0.1;

    private static final double MOST_DRAW = 4;
    /** A road whose potential drops by this much, a tenth of a good sensor, is part of a cutset that the flow fills. */
    private static final double CUTSET_DROP = 0.1;
    /** The steps of laying a channel or of tracing one. */
    private static final int CHANNEL_STEPS = 200;

    /** By how much of the limits the best curves so far make the query point too dear. */
    double violation;

    final Sweeps sweeps;
    final Currents currents;
    PriceSearch prices;

    private final CurveContext context;
    private final Roads roads;
    private final int targets;
    private RoadOffers trial;
    private Box scope;
    private float[][] demands = {};
    private Sweeps.@Nullable Swept best;
    private @Nullable Recipe recipe;
    private Recipe.@Nullable Sweep bestSweep;
    private @Nullable QueryPoint wanted;
    private int[] rungs = {};
    private double reached;
    private Map<Integer, Double> bought = Map.of();
    private int[] boughtRungs = {};
    private long steps;

    CurveMaker(CurveContext context) {
        this.context = context;
        roads = context.roads();
        targets = roads.game.targetCount;
        scope = Box.whole(roads, 0, Case.UNRECORDED);
        currents = new Currents(context);
        sweeps = new Sweeps(roads);
        trial = new RoadOffers(roads, Prices.first(roads.game, context.counts()));
        prices = new PriceSearch(roads.game, context.counts(), context.programs(), trial.prices, List.of());
    }

    long steps() {
        return steps + sweeps.steps() + currents.steps + prices.steps;
    }

    /** Turns to a query point in a box. Where the targets' losses add up, the curves will also hold beyond its ranges for them. */
    void aim(Box box, QueryPoint point, Checkpoint checkpoint) {
        long start = System.nanoTime();
        steps += prices.steps + (long) CHANNEL_STEPS * roads.count;
        prices.close();
        prices =
                new PriceSearch(roads.game, context.counts(), context.programs(), checkpoint.prices, checkpoint.planes);
        trial = new RoadOffers(roads, checkpoint.prices);
        best = null;
        bought = Map.of();
        int[] low = box.low.clone();
        int[] high = box.high.clone();
        System.arraycopy(point.rungs(), 0, low, 0, targets);
        Arrays.fill(high, 0, context.valuation().hasLevelForEachTarget() ? targets : 0, roads.top);
        scope = new Box(low, high, box.region);
        List<Currents.End> ends = IntStream.range(0, low.length)
                .mapToObj(end -> end < targets
                        ? new Currents.End(
                                low[end],
                                Math.min(high[end], point.nearest()[end]),
                                draw(point, end),
                                point.reach()[end])
                        : new Currents.End(low[end], high[end], 0, low[end]))
                .toList();
        currents.settle(ends);
        boolean[] fed = new boolean[low.length];
        IntStream.range(0, low.length)
                .forEach(end -> fed[end] = low[end] > 0 || ends.get(end).draw() > 0);
        int top = ends.stream()
                .mapToInt(end -> Math.max(end.reach(), end.highest() < roads.top ? end.highest() + 1 : 1))
                .max()
                .orElseThrow();
        setDemands(point, top);
        Channels channels = new Channels(roads, currents.flow, currents.potential, fed);
        sweeps.reset(channels, top, high, checkpoint.messages, demands);
        recipe = new Recipe(roads, channels, top, scope);
        context.programs().statistics.charge(Statistics.Phase.FLOWS, start);
    }

    /** Returns how many roads into a target it would pay to put one more sensor on. */
    private double draw(QueryPoint point, int target) {
        int from = point.rungs()[target];
        double most = 0;
        for (RoadOffers.Offer offer : trial.on(roads.shortest)) {
            int to = Math.min(point.reach()[target], from + offer.rungs());
            most = Math.max(
                    most,
                    (point.demands()[target][from] - point.demands()[target][to])
                            / Math.max(Tolerances.VIOLATION, offer.price()));
        }
        return most == 0 ? 0 : Math.min(MOST_DRAW, Math.max(LEAST_DRAW, most));
    }

    private void setDemands(QueryPoint point, int top) {
        wanted = point;
        demands = new float[roads.ends.length][top + 1];
        for (int end = 0; end < demands.length; end++) {
            if (end < targets) {
                System.arraycopy(point.demands()[end], 0, demands[end], 0, top + 1);
            } else {
                Arrays.fill(demands[end], 0, scope.low[end], QueryPoint.REQUIRED);
            }
        }
    }

    /** Turns to a query point near the last, and keeps the flow and the sharing. */
    void follow(QueryPoint point) {
        setDemands(point, sweeps.top);
        violation = violationOf(Objects.requireNonNull(best), new int[demands.length]);
        prices.restart(violation);
    }

    /** Sweeps forward at the trial prices, after a backward sweep if asked. Returns whether that gave the best curves so far. */
    boolean sweep(boolean sharesAnew) {
        long start = System.nanoTime();
        long before = trial.steps;
        boolean sweepsBack = best != null && sharesAnew;
        Recipe.Sweep noted = Objects.requireNonNull(recipe).add(trial.prices, sweepsBack ? wanted : null);
        if (sweepsBack) {
            sweeps.backward(trial, demands);
        }
        Sweeps.Swept swept = sweeps.forward(trial);
        rungs = new int[demands.length];
        reached = violationOf(swept, rungs);
        prices.record(trial.prices, reached);
        boolean better = best == null || reached > violation;
        if (better) {
            violation = reached;
            best = swept;
            bestSweep = noted;
        }
        steps += trial.steps - before;
        context.programs().statistics.charge(Statistics.Phase.SWEEPS, start);
        return better;
    }

    /** Returns by how much cost and demand, at the rungs where they add up to least, exceed the limits. */
    private double violationOf(Sweeps.Swept swept, int[] at) {
        double sum = -1 - swept.roundOff();
        for (int end = 0; end < at.length; end++) {
            float[] cost = swept.costs()[end];
            for (int rung = 0; rung <= sweeps.top; rung++) {
                if (cost[rung] + demands[end][rung] < cost[at[end]] + demands[end][at[end]]) {
                    at[end] = rung;
                }
            }
            sum += cost[at[end]] + demands[end][at[end]];
        }
        return sum;
    }

    /** Chooses the next trial prices, from what the last sweep paid for. Returns whether they promise a gain. */
    boolean reprice() {
        Map<Integer, Double> paid = trace();
        Prices next = prices.next(
                trial.prices,
                reached,
                rungs,
                paid,
                at -> IntStream.range(0, at.length)
                        .mapToDouble(end -> demands[end][Math.min(sweeps.top, at[end])])
                        .sum());
        trial = next.equals(trial.prices) ? trial : new RoadOffers(roads, next);
        return prices.promise > 0;
    }

    private Map<Integer, Double> trace() {
        Map<Integer, Double> paid = context.programs()
                .statistics
                .time(Statistics.Phase.SWEEPS, () -> new Trace(roads, sweeps, trial, rungs).bought);
        steps += (long) CHANNEL_STEPS * sweeps.channels.road.length;
        if (trial.prices.equals(prices.centre)) {
            bought = paid;
            boughtRungs = rungs;
        }
        return paid;
    }

    /** Returns the best curves since it last turned to a box. It must have swept. */
    CostCurves curves() {
        return new CostCurves(
                Objects.requireNonNull(best), Objects.requireNonNull(bestSweep), scope, context.valuation(), targets);
    }

    /** Returns the prices and the sharing so far. A proof has no room for messages, so its curves start without. */
    Checkpoint checkpoint() {
        return new Checkpoint(
                prices.centre, prices.planes(), roads.game.verbatim == null ? sweeps.messages() : Messages.NONE);
    }

    /** Returns at most the price of any sensor. */
    double cheapest() {
        return trial.cheapest;
    }

    /** Returns what was last paid for at the best prices, with the other sites on the cutsets that the flow fills. */
    Optional<Guide> guide() {
        if (bought.isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, Double> shares = new TreeMap<>(bought);
        for (int road = 0; road < roads.count; road++) {
            if (currents.dropAlong(road) > CUTSET_DROP) {
                Arrays.stream(trial.on(road))
                        .limit(roads.game.kindCount())
                        .forEach(offer -> shares.putIfAbsent(offer.action(), 0.0));
            }
        }
        return Optional.of(Guide.of(
                shares,
                Arrays.stream(boughtRungs, 0, targets)
                        .mapToDouble(rung -> rung * roads.rung)
                        .toArray()));
    }

    @Override
    public void close() {
        prices.close();
    }
}
