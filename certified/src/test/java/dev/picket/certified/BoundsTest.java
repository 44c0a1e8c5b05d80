package dev.picket.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.bound.DualBound;
import dev.picket.certified.bound.Fixings;
import dev.picket.certified.bound.Relaxation;
import dev.picket.certified.bound.WarmStart;
import dev.picket.certified.mixed.BoundTree;
import dev.picket.certified.proof.Case;
import dev.picket.certified.pure.Branching;
import dev.picket.certified.pure.PureSearch;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Frontier;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Tuning;
import dev.picket.certified.search.Witness;
import dev.picket.certified.search.Workers;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.SensorOverride;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.radar.PureEnumeration;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.RandomSites;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts that serve large networks, on games small enough to enumerate. */
class BoundsTest {
    private static double least(CoreGame game, ToDoubleFunction<Placement> measure) {
        return Small.feasible(game).stream().mapToDouble(measure).min().orElseThrow();
    }

    @Property(tries = 400, seed = "1")
    void presolveKeepsAnOptimum(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = seed % 2 == 0 ? RandomSites.watched(seed) : Small.anyGame(seed, 7, 3);
        CoreGame game = Subgame.presolve(CoreGame.of(scenario, Game.PURE)).game;
        Valuation valuation = Valuation.of(scenario, Game.PURE, tie);
        PureOracle oracle = new PureOracle(game);
        assertThat(least(game, placement -> -valuation.value(oracle.bestRoutes(placement).nonDetection)))
                .isCloseTo(-BruteForce.pureOptimum(scenario, tie), within(1e-9));
    }

    @Property(tries = 500, seed = "2")
    void noPlacementBeatsARelaxationsProof(@ForAll long seed) {
        Scenario scenario = seed % 2 == 0 ? RandomSites.watched(seed) : Small.anyGame(seed, 7, 4);
        CoreGame game = Subgame.presolve(CoreGame.of(scenario)).game;
        Valuation valuation = Valuation.of(scenario, Game.NASH, TieBreaking.STRONG);
        Effort.Solve effort = new Effort.Solve(1 + Math.floorMod(seed, 2000), 1e-7, 3, 0);
        DualBound proof = new Relaxation(game, Game.NASH, Small.PROGRAMS)
                .solve(
                        new Relaxation.Task(
                                valuation.goal(valuation.regions().get(0)),
                                Fixings.none(game),
                                List.of(),
                                effort,
                                seed % 5 == 0 ? 0.01 : 0,
                                Double.POSITIVE_INFINITY,
                                Witness.of(game, valuation, Mixture.of(Placement.EMPTY))),
                        WarmStart.EMPTY)
                .proof();
        RouteWeights routes = proof.routes();
        assertThat(least(game, placement -> routes.sum(route -> game.nonDetection(placement, route))))
                .isGreaterThan(proof.least - 1e-10);
    }

    /** The tree for a randomised game is never reached by a tiny one, so it is run here on its own. */
    @Property(tries = 400, seed = "5")
    void theMixedBoundNeverPassesTheOptimum(@ForAll long seed) {
        Scenario scenario = RandomSites.tiny(seed);
        ReferenceGame reference = new ReferenceGame(scenario);
        Incumbent incumbent = checked(scenario, Game.MIXED, TieBreaking.STRONG, reference.optimum());
        new BoundTree(incumbent, Small.PROGRAMS).explore(300_000);
        assertThat(incumbent.upperBound()).isGreaterThan(reference.value() - 1e-8);
    }

    private static Incumbent checked(Scenario scenario, Game kind, TieBreaking tie, Defence optimum) {
        CoreGame whole = CoreGame.of(scenario, kind);
        Subgame presolved = Subgame.presolve(whole);
        return Small.incumbent(presolved.game, kind, tie, presolved.fromWhole(Mixture.of(whole, optimum)));
    }

    /** With no plan to start from and no local search, the tree alone must find the optimum and never cut it off. */
    @Property(tries = 600, seed = "3")
    void thePureTreeEnclosesTheOptimumAtEveryStep(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = Small.anyGame(seed, 8, 3.5);
        Defence best = scenario.uncertainty().isPresent()
                ? RealSitesTest.pureOptimum(scenario, tie)
                : new PureEnumeration().solve(scenario, tie, Deadline.never()).defence();
        double optimum = -BruteForce.objective(scenario, best, tie) / scenario.defenderSpan();
        Incumbent incumbent = checked(scenario, Game.PURE, tie, best);
        Branching brancher = new Branching(incumbent, Small.PROGRAMS);
        Frontier<Branching.Node> frontier = new Frontier<>();
        Branching.roots(incumbent, Case.UNRECORDED).forEach(root -> frontier.add(root, root.bound()));
        for (int step = 0; step < 300 && frontier.hasBelow(optimum - 1e-6); step++) {
            Branching.Node node = frontier.take().node();
            List<Branching.Node> parts = brancher.expand(node, optimum + 0.01);
            if (parts == null) {
                frontier.close(node.bound());
            } else {
                parts.forEach(part -> frontier.add(part, part.bound()));
            }
            assertThat(frontier.bound()).isLessThan(optimum + 1e-9);
        }
        Statistics.label("closed")
                .collect(frontier.bound() > optimum - 1e-6)
                .coverage(coverage -> coverage.check(true).percentage(share -> share > 90));
    }

    /** Dead ends do not count as useful, so a game is made large by a chain of edges that only a weak sensor can watch. */
    @Property(tries = 30, seed = "4")
    void theStagedSearchEnclosesTheOptimum(@ForAll long seed, @ForAll CertifiedSolverTest.Kind kind) {
        Scenario base = RandomGames.awkward(seed, 3, 4, 2.4);
        List<Edge> edges = new ArrayList<>(base.network().edges());
        Map<String, SensorOverride> weak = Map.of(
                "basic",
                SensorOverride.NONE
                        .withDetection(0.05)
                        .withCost(Math.max(0.3, 0.9 * base.limits().budget())));
        IntStream.range(0, 32)
                .forEach(i -> edges.add(Edge.of("c" + i, i == 0 ? base.sources().get(0) : "c" + i, "c" + (i + 1))
                        .withSensors(weak)));
        Scenario scenario = Scenario.builder(Network.of(List.of(), edges))
                .sensors(base.sensors())
                .sources(Stream.concat(Stream.of("c32"), base.sources().stream().skip(1))
                        .toList())
                .targets(base.targets())
                .attackMode(base.attackMode())
                .limits(base.limits())
                .build();
        Plan plan = Small.solve(scenario, kind.game, kind.tie, kind.knownOptimum(scenario), Tuning.standard());
        CertifiedSolverTest.assertSound(scenario, kind, plan);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }

    /** The planted fault takes half the budget from the bounds alone, so that they overshoot a plan that is known. */
    @ParameterizedTest
    @CsvSource({"PURE, true", "PURE, false", "MIXED, false"})
    void aBoundThatOvershootsFailsTheSolve(Game kind, boolean hasCurves) {
        Scenario scenario = RandomGames.streets(3, 60, 2, 2, 6);
        CoreGame whole = CoreGame.of(scenario, kind);
        Subgame presolved = Subgame.presolve(whole);
        Incumbent incumbent = Small.incumbent(presolved.game, kind, TieBreaking.STRONG, null);
        Defence best = Small.solve(scenario, Game.PURE, TieBreaking.STRONG, null, Tuning.standard())
                .defence();
        incumbent.offer(presolved.fromWhole(Mixture.of(whole, best)), Deadline.never());
        presolved.game.capacity[0] /= 2;
        Programs programs = Small.programs(
                hasCurves ? Small.thresholdsAtZero() : Small.thresholdsAtZero(Mechanism.COST_CURVES), Deadline.never());
        try (Workers workers = new Workers(1)) {
            assertThatThrownBy(() -> {
                        if (kind == Game.PURE) {
                            new PureSearch(incumbent, programs, workers, 0).run();
                        } else {
                            new BoundTree(incumbent, programs).explore(1_000_000);
                        }
                    })
                    .hasMessageContaining("no certificate is given");
        }
    }
}
