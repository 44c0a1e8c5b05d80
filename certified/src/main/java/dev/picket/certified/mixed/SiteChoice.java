package dev.picket.certified.mixed;

import dev.picket.certified.heuristic.CutsetCompletion;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.Surroundings;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Chooses a stage's sites: those that the bound points to, and more round them with each widening, until it has all. */
final class SiteChoice {
    /** The surroundings stop doubling here, before an overflow. */
    private static final int WIDEST = 30;

    private final Incumbent incumbent;
    private final ArcGraph graph;
    private final Programs programs;
    private int widenings;

    SiteChoice(Incumbent incumbent, Programs programs) {
        this.incumbent = incumbent;
        this.programs = programs;
        graph = incumbent.game.graph;
    }

    void widen() {
        widenings = Math.min(WIDEST, widenings + 1);
    }

    boolean hasWidened() {
        return widenings > 0;
    }

    BitSet given(BoundStream.Snapshot known) {
        BitSet sites = (BitSet) (hasWidened() ? known.nearlyUsedSites() : known.usedSites()).clone();
        if (known.open() && incumbent.game.isPlain && programs.tuning.uses(Mechanism.CUTSET_COMPLETION)) {
            sites.or(programs.statistics.time(
                    Statistics.Phase.HEURISTIC, () -> CutsetCompletion.of(incumbent.game, known.usedSites())));
        }
        sites.or(incumbent.defence().usedSites(incumbent.game));
        int choices = incumbent.game.sensorSiteCount();
        int each = widenings > 1 ? 1 << widenings : 0;
        // With no site to start from, the surroundings would never grow.
        if (sites.isEmpty() ? each > 0 : sites.cardinality() * (long) each > 2L * choices) {
            return all();
        }
        if (each > 0) {
            sites.or(Surroundings.of(
                    graph,
                    sites.stream()
                            .flatMap(incumbent.game::actionsAt)
                            .flatMap(incumbent.game::sitesSeenBy)
                            .distinct()
                            .map(site -> graph.linksOfSite[2 * site])
                            .filter(link -> link >= 0)
                            .flatMap(link -> IntStream.of(graph.from[link], graph.to[link])),
                    each,
                    0));
        }
        sites.and(all());
        return sites.cardinality() >= Effort.NEARLY_ALL_SITES * choices ? all() : sites;
    }

    BitSet all() {
        return incumbent.game.sensorSites();
    }
}
