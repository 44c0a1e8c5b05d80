package dev.picket.core.response;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.ListedRoutes;
import dev.picket.core.graph.ShortestRoutes;
import dev.picket.core.graph.TimedRoutes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The intruder's exact response to a placement that it sees: a shortest path, or where alarms count in part a search with labels. Not thread-safe. */
public final class PureOracle {
    private final CoreGame game;
    private final ShortestRoutes search;
    private final @Nullable TimedRoutes timed;
    private final @Nullable ListedRoutes listed;
    private final double[] weight;
    private long steps;

    public PureOracle(CoreGame game) {
        this(game, game.graph);
    }

    /** Answers on another graph with the game's sites and targets. */
    public PureOracle(CoreGame game, ArcGraph graph) {
        this.game = game;
        search = new ShortestRoutes(graph);
        timed = graph.timing == null ? null : new TimedRoutes(graph);
        listed = graph.listedRoutes().orElse(null);
        weight = graph.newWeights();
    }

    /** Returns the arcs looked at so far. */
    public long steps() {
        return steps + (timed == null ? 0 : timed.steps);
    }

    /** Returns a best route to every target, valued by the product along it. */
    public BestRoutes bestRoutes(Placement placement) {
        Arrays.fill(weight, 0);
        Arrays.stream(placement.actions).forEach(action -> game.addWeight(action, 1, weight));
        return BestRoutes.against(game, Mixture.of(placement), bestRoutes(weight));
    }

    /** The weights are by site. They are finite, which leaves a route even to a target that perfect sensors cut off. */
    private List<CoreRoute> bestRoutes(double[] bySite) {
        if (timed != null || listed != null) {
            return IntStream.range(0, game.targetCount)
                    .mapToObj(target -> route(target, bySite, Integer.MAX_VALUE))
                    .toList();
        }
        search.search(bySite);
        steps += (long) game.graph.linkCount * game.graph.origins.length;
        return IntStream.range(0, game.targetCount).mapToObj(search::routeTo).toList();
    }

    /** Returns a good route under finite weights by site, with so many labels at each node. Without a timing it is the best. */
    public CoreRoute route(int target, double[] bySite, int width) {
        if (listed != null) {
            double[] chances = new double[listed.to(target).size()];
            listed.addChances(target, bySite, 1, chances);
            steps += game.graph.linkCount / game.targetCount;
            return listed.best(target, chances);
        }
        if (timed != null) {
            return timed.best(target, bySite, width);
        }
        search.searchTo(target, bySite, 1);
        steps += game.graph.linkCount;
        return search.routeTo(target);
    }

    /** Returns, by target, a route with a chance that no placement can take from the intruder. */
    public BestRoutes againstEverySensor() {
        int[] strongest = game.sensorSites().stream()
                .flatMap(site -> game.isPlain
                        ? game.actionsAt(site).reduce((a, b) -> game.survival[a] <= game.survival[b] ? a : b).stream()
                        : game.actionsAt(site))
                .toArray();
        return bestRoutes(Placement.of(Arrays.stream(strongest)));
    }
}
