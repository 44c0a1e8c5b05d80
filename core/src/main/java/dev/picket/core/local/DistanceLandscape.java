package dev.picket.core.local;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.DecisiveSites;
import dev.picket.core.graph.DistanceTree;
import dev.picket.core.graph.DistanceTrees;
import dev.picket.core.graph.Reduction;
import dev.picket.core.graph.ShortestRoutes;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Game;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A valuation, as a function of each target's distance.
 *
 * <p>After one site gets lighter, a target's distance is the old one or that of the best route through the site. So
 * the distances from the origins and to the destinations value any downgrade in O(targets).
 */
public final class DistanceLandscape implements Landscape {
    /** Below this size a graph is cheaper to search than to reduce. */
    private static final int SMALL_GRAPH = 24;

    private final CoreGame game;
    private final Valuation valuation;
    private final ArcGraph graph;
    /** The game's sites behind this graph's, and the other way round with -1 for a site that was not kept. */
    private final int[] gameSite;

    private final int[] localSite;
    private final double[] weight;
    private final ShortestRoutes search;
    private final DistanceTrees trees;
    /** Distances are cut at each target's horizon, beyond which it plays no part. */
    private final double[] horizon;

    private final double farthestHorizon;
    /** By tree to a destination, the distance of its farthest target. */
    private final double[] reach;

    private final double[] distance;
    private final double[] nonDetection;
    private final double[] trial;
    private final IntList traced = new IntList();
    private double value;
    /** A site's cached value holds while its stamp is the current one, which changes with any target's distance. */
    private final double[] cachedValue;

    private final long[] cachedAt;
    private final boolean[] neutral;
    private long stamp;
    private IntConsumer disturbed = site -> {};
    private final IntConsumer moved = this::forget;

    public DistanceLandscape(CoreGame game, Valuation valuation) {
        this(
                game,
                valuation,
                game.graph,
                IntStream.range(0, game.graph.siteCount).toArray());
    }

    /** Values the pure game. */
    public DistanceLandscape(CoreGame game, TieBreaking tie) {
        this(game, Valuation.of(game.scenario, Game.PURE, tie));
    }

    private DistanceLandscape(CoreGame game, Valuation valuation, ArcGraph graph, int[] gameSite) {
        this.game = game;
        this.valuation = valuation;
        this.graph = graph;
        this.gameSite = gameSite;
        localSite = new int[game.graph.siteCount];
        Arrays.fill(localSite, -1);
        for (int site = 0; site < gameSite.length; site++) {
            localSite[gameSite[site]] = site;
        }
        weight = graph.newWeights();
        search = new ShortestRoutes(graph);
        trees = new DistanceTrees(graph, weight);
        reach = new double[trees.toDestinations.length];
        horizon = IntStream.range(0, game.targetCount)
                .mapToDouble(target -> Math.min(
                        Tolerances.OPAQUE,
                        Tolerances.VIOLATION - Math.log(Math.max(0, valuation.ignoredBelow(target)))))
                .toArray();
        farthestHorizon = Arrays.stream(horizon).max().orElseThrow();
        distance = new double[game.targetCount];
        nonDetection = new double[game.targetCount];
        trial = new double[game.targetCount];
        cachedValue = new double[graph.siteCount];
        cachedAt = new long[graph.siteCount];
        neutral = new boolean[graph.siteCount];
    }

    @Override
    public double evaluate(IntList actions) {
        setWeights(actions);
        search.search(weight, farthestHorizon);
        for (int target = 0; target < distance.length; target++) {
            setDistance(target, search.distanceTo(target));
        }
        return valuation.value(nonDetection);
    }

    private void setWeights(IntList actions) {
        Arrays.fill(weight, 0);
        for (int i = 0; i < actions.size(); i++) {
            int site = localSite[game.siteOf[actions.get(i)]];
            if (site >= 0) {
                weight[site] = game.weight[actions.get(i)];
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
    public void markSensitiveSites(BitSet sites) {
        for (int target = 0; target < distance.length; target++) {
            if (distance[target] < horizon[target]) {
                search.trace(target, traced);
            }
        }
        while (!traced.isEmpty()) {
            int link = traced.pop();
            if (graph.hasSite(link)) {
                sites.set(gameSite[graph.site[link]]);
            }
        }
    }

    @Override
    public void beginRepair(IntList actions, IntConsumer disturbed) {
        this.disturbed = disturbed;
        setWeights(actions);
        trees.growFromOrigins(farthestHorizon);
        revalue();
        for (int destination = 0; destination < reach.length; destination++) {
            trees.toDestinations[destination].grow(reach[destination]);
        }
    }

    private void revalue() {
        Arrays.fill(reach, 0);
        for (int target = 0; target < distance.length; target++) {
            setDistance(target, trees.distanceTo(target));
            reach[trees.destinationOf[target]] = Math.max(reach[trees.destinationOf[target]], distance[target]);
        }
        value = valuation.value(nonDetection);
        stamp++;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double valueAfterDowngrade(int action) {
        int site = localSite[game.siteOf[action]];
        if (site < 0) {
            return value;
        }
        if (cachedAt[site] != stamp) {
            cachedAt[site] = stamp;
            cachedValue[site] = valueWith(site, weightBelow(action));
        }
        return cachedValue[site];
    }

    private double valueWith(int site, double lighter) {
        boolean unchanged = true;
        for (int slot = 2 * site; slot < 2 * site + 2 && graph.linksOfSite[slot] >= 0; slot++) {
            int link = graph.linksOfSite[slot];
            int a = graph.from[link];
            int b = graph.to[link];
            double forwards = lighter + graph.standing[link];
            double backwards = graph.twoWay.get(link) ? forwards : Double.POSITIVE_INFINITY;
            for (int target = 0; target < distance.length; target++) {
                double[] before = trees.before(target);
                double[] after = trees.after(target);
                double along = before[a] + forwards + after[b];
                double against = before[b] + backwards + after[a];
                double through = along < against ? along : against;
                if (through < distance[target]) {
                    if (unchanged) {
                        System.arraycopy(nonDetection, 0, trial, 0, trial.length);
                    }
                    trial[target] = Math.max(trial[target], through == 0 ? 1 : Math.exp(-through));
                    unchanged = false;
                }
            }
        }
        neutral[site] = unchanged;
        return unchanged ? value : valuation.value(trial);
    }

    private double weightBelow(int action) {
        return game.downgradeOf[action] == CoreGame.NONE ? 0 : game.weight[game.downgradeOf[action]];
    }

    @Override
    public boolean isNeutral(int action) {
        return isInert(game.siteOf[action]) || neutral[localSite[game.siteOf[action]]];
    }

    @Override
    public void downgrade(int action) {
        int site = localSite[game.siteOf[action]];
        if (site < 0) {
            return;
        }
        weight[site] = weightBelow(action);
        forget(site);
        for (DistanceTree tree : trees.fromOrigins) {
            tree.lower(site, farthestHorizon, moved);
        }
        for (int target = 0; target < distance.length; target++) {
            if (trees.distanceTo(target) < distance[target]) {
                revalue();
            }
        }
        for (int destination = 0; destination < reach.length; destination++) {
            trees.toDestinations[destination].lower(site, reach[destination], moved);
        }
    }

    private void forget(int site) {
        cachedAt[site] = 0;
        disturbed.accept(gameSite[site]);
    }

    @Override
    public Landscape around(Placement placement) {
        if (game.graph.siteCount <= SMALL_GRAPH) {
            return this;
        }
        int[] kept = DecisiveSites.of(game.graph, Mixture.of(placement).watchedSites(game));
        return new DistanceLandscape(game, valuation, new Reduction(game.graph, kept).graph, kept);
    }

    @Override
    public boolean isInert(int site) {
        return localSite[site] < 0;
    }
}
