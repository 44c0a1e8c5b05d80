package dev.picket.core.graph;

import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Partition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * A graph in which only some sites are kept, and each <em>zone</em> is one node. A zone is a set of nodes between which
 * the intruder moves freely in both directions. Every target's distance is the same as before, under any weights on the
 * kept sites. It takes about linear time.
 */
public final class Contraction {
    public final ArcGraph graph;
    /** By node of the original. */
    public final int[] zoneOf;

    /** Site i of the result is kept[i]. The links of the {@code removed} sites are deleted, and those of all others lose their site. */
    public Contraction(ArcGraph whole, int[] kept, BitSet removed) {
        int[] local = new int[whole.siteCount + 1];
        Arrays.fill(local, ArcGraph.NO_SITE);
        for (int i = 0; i < kept.length; i++) {
            local[kept[i]] = i;
        }
        zoneOf = zones(
                whole,
                link -> local[whole.site[link]] == ArcGraph.NO_SITE
                        && whole.standing[link] == 0
                        && !removed.get(whole.site[link]));
        Links links = new Links();
        Set<Long> freeArcs = new HashSet<>();
        for (int link = 0; link < whole.linkCount; link++) {
            int tail = zoneOf[whole.from[link]];
            int head = zoneOf[whole.to[link]];
            int site = local[whole.site[link]];
            if (tail != head
                    && !removed.get(whole.site[link])
                    && (site != ArcGraph.NO_SITE
                            || whole.standing[link] > 0
                            || freeArcs.add((long) tail * whole.nodeCount + head))) {
                links.add(tail, head, site, whole.standing[link], whole.twoWay.get(link));
            }
        }
        int zones = 0;
        for (int zone : zoneOf) {
            zones = Math.max(zones, zone + 1);
        }
        graph = new ArcGraph(
                zones,
                kept.length,
                links,
                Arrays.stream(whole.origin).map(node -> zoneOf[node]).toArray(),
                Arrays.stream(whole.destination).map(node -> zoneOf[node]).toArray());
    }

    private static int[] zones(ArcGraph graph, IntPredicate isFree) {
        Partition parts = new Partition(graph.nodeCount);
        IntList oneWay = new IntList();
        for (int link = 0; link < graph.linkCount; link++) {
            if (isFree.test(link)) {
                // With one origin, a way back to it is never a gain, so its free arcs may as well be two-way.
                if (graph.twoWay.get(link) || (graph.origins.length == 1 && graph.from[link] == graph.origins[0])) {
                    parts.join(graph.from[link], graph.to[link]);
                } else {
                    oneWay.add(link);
                }
            }
        }
        int[] part = parts.labels();
        if (oneWay.isEmpty()) {
            return part;
        }
        Links between = new Links();
        for (int link : oneWay.toArray()) {
            between.add(part[graph.from[link]], part[graph.to[link]], ArcGraph.NO_SITE, 0, false);
        }
        int[] component = StrongComponents.of(new ArcGraph(parts.count(), 0, between, new int[0], new int[0]));
        Arrays.setAll(part, node -> component[part[node]]);
        return part;
    }
}
