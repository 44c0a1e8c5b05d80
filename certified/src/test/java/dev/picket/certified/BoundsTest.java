package dev.picket.certified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.certified.bound.Choices;
import dev.picket.certified.bound.Proof;
import dev.picket.certified.bound.Relaxation;
import dev.picket.certified.bound.Start;
import dev.picket.certified.game.Arena;
import dev.picket.certified.game.Context;
import dev.picket.certified.game.Frontier;
import dev.picket.certified.game.Goal;
import dev.picket.certified.pure.Brancher;
import dev.picket.model.Deadline;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.SensorOverride;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.RouteWeights;
import dev.picket.radar.PureEnumeration;
import dev.picket.radar.internal.DistanceLandscape;
import dev.picket.radar.internal.FeasiblePlacements;
import dev.picket.radar.internal.Landscape;
import dev.picket.testkit.RandomGames;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** The parts that serve large networks, on games small enough to enumerate. */
class BoundsTest {
    private static Context context(Scenario scenario) {
        return new Context(new FlatGame(scenario), CertifiedSolverTest.LP, Deadline.never(), 0, null);
    }

    @Property(tries = 400, seed = "1")
    void theUsefulEdgesAreAllThatTheDefenderNeeds(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = RandomGames.awkward(seed, 3, 8, 3);
        Context context = context(scenario);
        Arena arena = context.arena(context.useful);
        Landscape reduced = new DistanceLandscape(arena.game, tie);
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        FeasiblePlacements.forEach(arena.game, Deadline.never(), actions -> values.accept(reduced.evaluate(actions)));
        assertThat(values.getMax())
                .isCloseTo(
                        new PureEnumeration()
                                .solve(scenario, tie, Deadline.never())
                                .defenderUtility(),
                        within(1e-9));
    }

    @Property(tries = 400, seed = "2")
    void noPlacementBeatsARelaxationsProof(@ForAll long seed) {
        Context context = context(RandomGames.awkward(seed, 3, 7, 4));
        FlatGame game = context.game;
        Relaxation.Effort effort = new Relaxation.Effort(1 + Math.floorMod(seed, 12), 1e-7, 3, 0);
        Proof proof = new Relaxation(context, Game.NASH)
                .solve(Goal.nash(game), Choices.none(game), Start.EMPTY, effort, 0, Double.POSITIVE_INFINITY)
                .proof();
        RouteWeights routes = proof.routes();
        FeasiblePlacements.forEach(
                game,
                Deadline.never(),
                actions -> assertThat(routes.sum(route -> game.nonDetection(Placement.of(actions), route)))
                        .isGreaterThan(proof.least - 1e-10));
    }

    /** With no plan to start from and no local search, the tree alone must find the optimum and never cut it off. */
    @Property(tries = 600, seed = "3")
    void thePureTreeEnclosesTheOptimumAtEveryStep(@ForAll long seed, @ForAll TieBreaking tie) {
        Scenario scenario = seed % 3 == 0 ? RandomGames.geometric(seed, 6) : RandomGames.awkward(seed, 3, 8, 4);
        Context context = context(scenario);
        double optimum =
                -new PureEnumeration().solve(scenario, tie, Deadline.never()).defenderUtility()
                        / scenario.defenderSpan();
        Brancher brancher = new Brancher(context, tie);
        Frontier<Brancher.Node> frontier = new Frontier<>();
        Brancher.roots(context.game, -2).forEach(root -> frontier.add(root, root.bound()));
        for (int step = 0; step < 300 && frontier.hasBelow(optimum - 1e-6); step++) {
            Brancher.Node node = frontier.take().node();
            List<Brancher.Node> parts = brancher.expand(node, optimum + 0.01);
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
        Plan plan = new CertifiedSolver(CertifiedSolverTest.LP, SearchSettings.defaults())
                .solve(scenario, kind.game, kind.tie, Deadline.after(Duration.ofSeconds(20)));
        CertifiedSolverTest.assertSound(scenario, kind, plan);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }
}
