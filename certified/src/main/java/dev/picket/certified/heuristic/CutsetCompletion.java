package dev.picket.certified.heuristic;

import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.MinimumCutset;
import dev.picket.model.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds whole cutsets near some sites. An unfinished relaxation leaves holes in its cutsets, and a cutset with a hole is worth nothing. */
public final class CutsetCompletion {
    /** A liked site counts this much of another, so a cutset follows them unless it can be far narrower elsewhere. */
    private static final double LIKED = 0.3;
    /** Each cutset is a maximum flow on the whole network, so only this many targets get one of their own. */
    private static final int MOST_ALONE = 8;

    private CutsetCompletion() {}

    /** Returns the sites of the cheapest cutsets round single targets, and round all that share an origin. */
    public static BitSet of(CoreGame game, BitSet liked) {
        ArcGraph graph = game.graph;
        MinimumCutset cutset = new MinimumCutset(graph.undirected());
        BitSet sites = new BitSet();
        Stream<int[]> alone = IntStream.range(0, game.targetCount <= MOST_ALONE ? game.targetCount : 0)
                .mapToObj(target -> new int[] {target});
        Stream<int[]> together = IntStream.range(0, Math.min(MOST_ALONE, graph.origins.length))
                .mapToObj(group -> IntStream.range(0, game.targetCount)
                        .filter(target -> graph.groupOf[target] == group)
                        .toArray());
        Stream.concat(alone, together).forEach(targets -> {
            for (int link = 0; link < graph.linkCount; link++) {
                cutset.residual[2 * link] =
                        !graph.hasSite(link) ? Double.POSITIVE_INFINITY : liked.get(graph.site[link]) ? LIKED : 1;
                cutset.residual[2 * link + 1] = graph.twoWay.get(link) ? cutset.residual[2 * link] : 0;
            }
            IntList destinations = new IntList();
            Arrays.stream(targets).forEach(target -> destinations.add(graph.destination[target]));
            if (cutset.run(graph.origin[targets[0]], destinations, graph.linkCount)) {
                IntStream.range(0, graph.linkCount)
                        .filter(link -> graph.hasSite(link)
                                && cutset.isOnSinkSide(graph.from[link]) != cutset.isOnSinkSide(graph.to[link]))
                        .forEach(link -> sites.set(graph.site[link]));
            }
        });
        return sites;
    }
}
