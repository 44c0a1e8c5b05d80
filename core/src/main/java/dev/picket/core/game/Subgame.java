package dev.picket.core.game;

import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.Reduction;
import dev.picket.core.graph.Timing;
import dev.picket.core.graph.UsefulSites;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The game in which the defender may use only some sites. The intruder's options are all still there, so its responses are exact. */
public final class Subgame {
    public final CoreGame game;
    /** Whether no action is missing, so that a bound proven here holds for the whole game. */
    public final boolean complete;

    private final Reduction reduction;
    private final int[] sites;
    private final int[] actions;

    /** Keeps some actions, which are ascending, and of the sites that they watch those that are not removed. */
    private Subgame(CoreGame whole, ArcGraph graph, int[] actions, BitSet removed, boolean isPresolve) {
        this.actions = actions;
        BitSet kept = new BitSet();
        Arrays.stream(actions).flatMap(whole::sitesSeenBy).forEach(kept::set);
        kept.andNot(removed);
        Arrays.stream(actions).forEach(action -> kept.set(whole.siteOf[action]));
        sites = kept.stream().toArray();
        complete = actions.length == whole.actionCount && graph.equals(whole.graph);
        // Only these games can prove a bound.
        Verbatim names = complete || isPresolve ? whole.verbatim : null;
        reduction = names == null ? new Reduction(graph, sites, removed) : Reduction.verbatim(graph, sites, removed);
        game = new CoreGame(whole, reduction.graph, sites, actions, 1, names == null ? null : names.within(reduction));
    }

    /**
     * Keeps the usable actions at the useful sites. The links of the other sites that could be watched are deleted: a
     * sensor is useless there only because the intruder can go round it, so a route in a proof must do so.
     */
    public static Subgame presolve(CoreGame whole) {
        int[] watchable = IntStream.range(0, whole.actionCount)
                .filter(whole::isUsable)
                .flatMap(whole::sitesSeenBy)
                .sorted()
                .distinct()
                .toArray();
        // A proof cannot say that a free way round makes a link useless, so there no link counts as free.
        int[] weighed = whole.verbatim == null
                ? watchable
                : IntStream.range(0, whole.graph.siteCount).toArray();
        int[] useful = UsefulSites.among(whole.graph, weighed);
        BitSet useless = new BitSet();
        Arrays.stream(weighed).forEach(useless::set);
        Arrays.stream(useful).forEach(useless::clear);
        return new Subgame(
                whole,
                whole.graph,
                IntStream.range(0, whole.actionCount)
                        .filter(action -> whole.isUsable(action)
                                && !whole.sitesSeenBy(action).allMatch(useless::get))
                        .toArray(),
                useless,
                true);
    }

    /** Keeps every action at the given sites. */
    public static Subgame of(CoreGame whole, BitSet sites) {
        return new Subgame(
                whole, whole.graph, sites.stream().flatMap(whole::actionsAt).toArray(), new BitSet(), false);
    }

    /** Returns a plain game that is only like the whole, to suggest placements: it has no posts, and {@link Timing#sharpened sharp responses}. */
    public static Subgame simplified(CoreGame whole, BitSet sites, double deviations) {
        ArcGraph graph = whole.graph;
        return new Subgame(
                whole,
                graph.timing == null ? graph : graph.timing.sharpened(graph, deviations),
                sites.stream()
                        .filter(site -> !whole.isPost(site))
                        .flatMap(whole::actionsAt)
                        .toArray(),
                new BitSet(),
                false);
    }

    /** Returns the site of one of this game's actions, as the whole game numbers it. */
    public int wholeSiteOf(int action) {
        return sites[game.siteOf[action]];
    }

    public Placement toWhole(Placement placement) {
        return Placement.of(Arrays.stream(placement.actions).map(action -> actions[action]));
    }

    public Mixture toWhole(Mixture mixture) {
        return mixture.map(this::toWhole);
    }

    /** Returns a real route that passes no other site of this game. */
    public CoreRoute toWhole(CoreRoute route) {
        return reduction.lift(route);
    }

    public RouteWeights toWhole(RouteWeights weights) {
        RouteWeights whole = new RouteWeights();
        weights.forEach((route, weight) -> whole.add(toWhole(route), weight));
        return whole;
    }

    public CoreRoute fromWhole(CoreRoute route) {
        return reduction.project(route);
    }

    /** Returns the part of a placement that exists here. */
    public Placement fromWhole(Placement placement) {
        return Placement.of(Arrays.stream(placement.actions)
                .map(action -> Arrays.binarySearch(actions, action))
                .filter(action -> action >= 0));
    }

    public Mixture fromWhole(Mixture mixture) {
        return mixture.map(this::fromWhole);
    }
}
