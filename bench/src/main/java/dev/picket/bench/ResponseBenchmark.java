package dev.picket.bench;

import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.ShortestRoutes;
import dev.picket.core.local.DistanceLandscape;
import dev.picket.core.local.Landscape;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.IntList;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.PlainResponse;
import dev.picket.testkit.RandomGames;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The attacker's response against one on JGraphT's Dijkstra. Several placements take turns, to defeat branch prediction. */
@State(Scope.Thread)
public class ResponseBenchmark {
    private static final int PLACEMENTS = 32;

    @Param({"1500", "35000"})
    public int edges;

    /** A plan has a few dozen sensors; RAD starts with one on every edge. */
    @Param({"40", "all"})
    public String sensors;

    private final List<IntList> actions = new ArrayList<>();
    private final List<double[]> weights = new ArrayList<>();
    private Scenario scenario;
    private Landscape landscape;
    private ShortestRoutes search;
    private PlainResponse response;
    private int turn;

    @Setup
    public void prepare() {
        scenario = RandomGames.streets(1, edges, 5, 6, 20);
        CoreGame game = CoreGame.of(scenario);
        landscape = new DistanceLandscape(game, Valuation.of(scenario, Game.PURE, TieBreaking.STRONG));
        search = new ShortestRoutes(game.graph);
        response = new PlainResponse(scenario);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < PLACEMENTS; i++) {
            int[] placed = game.toPlacement(RandomGames.configuration(
                            scenario, random, sensors.equals("all") ? 1 : Double.parseDouble(sensors) / edges))
                    .actions;
            actions.add(new IntList());
            actions.get(i).setAll(placed);
            weights.add(game.graph.newWeights());
            for (int action : placed) {
                weights.get(i)[game.siteOf[action]] = game.weight[action];
            }
        }
    }

    /** The response as the solvers compute it, which stops where the attacker would give up. */
    @Benchmark
    public double tuned() {
        return landscape.evaluate(actions.get(turn++ % PLACEMENTS));
    }

    /** The search run on to every target, deterred or not, as for a plan's summary. */
    @Benchmark
    public double everyTarget() {
        search.search(weights.get(turn++ % PLACEMENTS));
        return search.distanceTo(0);
    }

    @Benchmark
    public double plain() {
        double[] weight = weights.get(turn++ % PLACEMENTS);
        return BruteForce.value(scenario, response.nonDetection(edge -> weight[edge]), TieBreaking.STRONG);
    }
}
