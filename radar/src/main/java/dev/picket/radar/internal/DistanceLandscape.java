package dev.picket.radar.internal;

import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Placement;
import dev.picket.oracles.internal.ShortestRoutes;
import dev.picket.oracles.internal.TargetChoice;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The defender's value against the best response, as a function of each target's distance.
 *
 * <p>After one edge gets lighter, a target's distance is the old one or that of the best route through the edge. So
 * the distances from the sources and from each target value any downgrade in O(targets).
 */
public final class DistanceLandscape implements Landscape {
    /** Below this size a graph is cheaper to search than to reduce. */
    private static final int SMALL_GRAPH = 24;

    /** Beyond this distance the non-detection probability is 0 in doubles. */
    private static final double UNDERFLOW = 750;

    private final FlatGame game;
    private final TargetChoice choice;
    private final FlatGraph graph;

    /** The game's edges behind this graph's, and the other way round with -1 for an edge that was contracted. */
    private final int[] gameEdge;

    private final int[] localEdge;
    private final double[] weight;
    private final ShortestRoutes search;
    private final DistanceTree fromSources;
    private final DistanceTree[] fromTarget;

    /** Distances are cut at each target's horizon, beyond which the attacker ignores it. */
    private final double[] horizon;

    private final double farthestHorizon;
    private final double[] distance;
    private final double[] nonDetection;
    private final double[] trial;
    private final IntList traced = new IntList();
    private double value;

    /** An edge's cached value holds while its stamp is the current one, which changes with any target's distance. */
    private final double[] cachedValue;

    private final long[] cachedAt;
    private final boolean[] neutral;
    private long stamp;
    private IntConsumer disturbed = edge -> {};
    private final IntConsumer moved = this::forget;

    public DistanceLandscape(FlatGame game, TieBreaking tie) {
        this(
                game,
                new TargetChoice(game, tie),
                game.graph,
                IntStream.range(0, game.graph.edgeCount).toArray());
    }

    private DistanceLandscape(FlatGame game, TargetChoice choice, FlatGraph graph, int[] gameEdge) {
        this.game = game;
        this.choice = choice;
        this.graph = graph;
        this.gameEdge = gameEdge;
        localEdge = new int[game.graph.edgeCount];
        Arrays.fill(localEdge, -1);
        for (int edge = 0; edge < gameEdge.length; edge++) {
            localEdge[gameEdge[edge]] = edge;
        }
        weight = new double[graph.edgeCount];
        search = new ShortestRoutes(graph);
        fromSources = new DistanceTree(graph, weight, graph.sources);
        fromTarget = new DistanceTree[game.targetCount];
        horizon = new double[game.targetCount];
        for (int target = 0; target < game.targetCount; target++) {
            fromTarget[target] = new DistanceTree(graph, weight, graph.targets[target]);
            horizon[target] = Math.min(UNDERFLOW, 1e-9 - Math.log(Math.max(0, choice.ignoredBelow(target))));
        }
        farthestHorizon = Arrays.stream(horizon).max().orElseThrow();
        distance = new double[game.targetCount];
        nonDetection = new double[game.targetCount];
        trial = new double[game.targetCount];
        cachedValue = new double[graph.edgeCount];
        cachedAt = new long[graph.edgeCount];
        neutral = new boolean[graph.edgeCount];
    }

    @Override
    public double evaluate(IntList actions) {
        setWeights(actions);
        search.search(weight, farthestHorizon);
        for (int target = 0; target < distance.length; target++) {
            setDistance(target, search.distanceTo(target));
        }
        return choice.defenderValue(nonDetection);
    }

    private void setWeights(IntList actions) {
        Arrays.fill(weight, 0);
        for (int i = 0; i < actions.size(); i++) {
            int edge = localEdge[game.edgeOf[actions.get(i)]];
            if (edge >= 0) {
                weight[edge] = game.weight[actions.get(i)];
            }
        }
    }

    private void setDistance(int target, double uncut) {
        double cut = uncut < horizon[target] ? uncut : horizon[target];
        if (cut != distance[target] || nonDetection[target] == 0) {
            distance[target] = cut;
            nonDetection[target] = cut == 0 ? 1 : Math.exp(-cut);
        }
    }

    @Override
    public void markSensitiveEdges(BitSet edges) {
        for (int target = 0; target < distance.length; target++) {
            if (distance[target] < horizon[target]) {
                search.trace(target, traced);
            }
        }
        while (!traced.isEmpty()) {
            edges.set(gameEdge[traced.pop()]);
        }
    }

    @Override
    public void beginRepair(IntList actions, IntConsumer disturbed) {
        this.disturbed = disturbed;
        setWeights(actions);
        fromSources.grow(farthestHorizon);
        revalue();
        for (int target = 0; target < distance.length; target++) {
            fromTarget[target].grow(distance[target]);
        }
    }

    private void revalue() {
        for (int target = 0; target < distance.length; target++) {
            setDistance(target, fromSources.distance[graph.targets[target]]);
        }
        value = choice.defenderValue(nonDetection);
        stamp++;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueAfterDowngrade(int action) {
        int edge = localEdge[game.edgeOf[action]];
        if (edge < 0) {
            return value;
        }
        if (cachedAt[edge] != stamp) {
            cachedAt[edge] = stamp;
            cachedValue[edge] = valueWith(edge, weightBelow(action));
        }
        return cachedValue[edge];
    }

    private double valueWith(int edge, double lighter) {
        int a = graph.from[edge];
        int b = graph.to[edge];
        double viaA = fromSources.distance[a] + lighter;
        double viaB = fromSources.distance[b] + lighter;
        boolean unchanged = true;
        for (int target = 0; target < distance.length; target++) {
            double[] onward = fromTarget[target].distance;
            double forwards = viaA + onward[b];
            double backwards = viaB + onward[a];
            double through = forwards < backwards ? forwards : backwards;
            if (through < distance[target]) {
                trial[target] = through == 0 ? 1 : Math.exp(-through);
                unchanged = false;
            } else {
                trial[target] = nonDetection[target];
            }
        }
        neutral[edge] = unchanged;
        return unchanged ? value : choice.defenderValue(trial);
    }

    private double weightBelow(int action) {
        return game.downgradeOf[action] == FlatGame.NONE ? 0 : game.weight[game.downgradeOf[action]];
    }

    @Override
    public boolean isNeutral(int action) {
        return isInert(game.edgeOf[action]) || neutral[localEdge[game.edgeOf[action]]];
    }

    @Override
    public void downgrade(int action) {
        int edge = localEdge[game.edgeOf[action]];
        if (edge < 0) {
            return;
        }
        weight[edge] = weightBelow(action);
        forget(edge);
        fromSources.lower(edge, farthestHorizon, moved);
        for (int target = 0; target < distance.length; target++) {
            if (fromSources.distance[graph.targets[target]] < distance[target]) {
                revalue();
            }
            fromTarget[target].lower(edge, distance[target], moved);
        }
    }

    private void forget(int edge) {
        cachedAt[edge] = 0;
        disturbed.accept(gameEdge[edge]);
    }

    @Override
    public Landscape around(Placement placement) {
        if (game.graph.edgeCount <= SMALL_GRAPH) {
            return this;
        }
        int[] kept = DecisiveEdges.of(game, placement);
        return new DistanceLandscape(game, choice, game.graph.keepOnly(kept), kept);
    }

    @Override
    public boolean isInert(int edge) {
        return localEdge[edge] < 0;
    }
}
