package dev.picket.bench;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSolver;
import dev.picket.lp.SolveLimit;
import dev.picket.lp.Terms;
import dev.picket.lp.scip.ScipBackend;
import dev.picket.model.Payoff;
import dev.picket.model.Progress;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.Placement;
import dev.picket.oracles.internal.PureOracle;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The usual interdiction MILP for the pure game under multi attacks: node potentials, and tangents to the exponential. */
final class TextbookMilp {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int TANGENTS = 30;

    private TextbookMilp() {}

    /** Gives the whole program to SCIP, and values its answer exactly. */
    static Progress solve(Scenario scenario, double seconds) {
        long start = System.nanoTime();
        FlatGame game = new FlatGame(scenario);
        LpResult result = LpSolver.of(new ScipBackend()).solve(program(game), SolveLimit.of(seconds, () -> false));
        Placement found = Placement.of(
                IntStream.range(0, game.actionCount).filter(action -> result.hasPoint() && result.value(action) > 0.5));
        double value = new PureOracle(game)
                .toPlan(
                        "milp",
                        scenario.isFeasible(game.toConfiguration(found)) ? found : Placement.EMPTY,
                        TieBreaking.STRONG)
                .build()
                .defenderUtility();
        double bound = Math.min(
                -result.bound(),
                IntStream.range(0, game.targetCount)
                        .mapToDouble(target -> best(game, target))
                        .sum());
        return new Progress(
                (System.nanoTime() - start) / 1e9, value, bound, Math.max(0, bound - value) / scenario.defenderSpan());
    }

    private static double best(FlatGame game, int target) {
        return Math.max(0, game.defender(target).expected(game.attacker(target).breakEven()));
    }

    private static double deterring(FlatGame game, int target) {
        return -Math.log(game.attacker(target).breakEven());
    }

    private static LinearProgram program(FlatGame game) {
        LinearProgram program = new LinearProgram();
        FlatGraph graph = game.graph;
        double farthest = IntStream.range(0, game.targetCount)
                .mapToDouble(target -> deterring(game, target))
                .max()
                .orElseThrow();
        IntStream.range(0, game.actionCount).forEach(action -> program.setInteger(program.addColumn(0, 0, 1)));
        int potential = program.columnCount();
        IntStream.range(0, graph.nodeCount).forEach(node -> program.addColumn(0, 0, farthest));
        Arrays.stream(graph.sources).forEach(source -> program.setColumnBounds(potential + source, 0, 0));
        IntStream.range(0, FlatGame.RESOURCES)
                .forEach(resource -> program.addRow(-INFINITY, game.capacity[resource], Terms.of(game.use[resource])));
        for (int edge = 0; edge < graph.edgeCount; edge++) {
            for (int sign = -1; sign <= 1; sign++) {
                Terms terms = graph.from[edge] == graph.to[edge]
                        ? new Terms()
                        : new Terms().add(potential + graph.from[edge], sign).add(potential + graph.to[edge], -sign);
                // Signs -1 and 1 bound the potential's change across the edge, and 0 allows it one sensor.
                for (int action = game.firstAction[edge]; action < game.firstAction[edge + 1]; action++) {
                    terms.add(action, sign == 0 ? 1 : -Math.min(farthest, game.weight[action]));
                }
                program.addRow(-INFINITY, sign == 0 ? 1 : 0, terms);
            }
        }
        IntStream.range(0, game.targetCount)
                .forEach(target -> addTarget(program, game, target, potential + graph.targets[target]));
        return program;
    }

    private static void addTarget(LinearProgram program, FlatGame game, int target, int distance) {
        Payoff payoff = game.defender(target);
        int value = program.addColumn(-1, payoff.undetected(), best(game, target));
        int deterred = program.addColumn(0, 0, 1);
        program.setInteger(deterred);
        program.addRow(0, INFINITY, new Terms().add(distance, 1).add(deterred, -deterring(game, target)));
        program.addRow(-INFINITY, best(game, target), new Terms().add(value, 1).add(deterred, best(game, target)));
        double jump = Math.max(0, -payoff.expected(game.attacker(target).breakEven()));
        for (int i = 0; i <= TANGENTS; i++) {
            double at = deterring(game, target) * i / TANGENTS;
            double slope = payoff.span() * Math.exp(-at);
            program.addRow(
                    -INFINITY,
                    payoff.detected() - slope * (1 + at),
                    new Terms().add(value, 1).add(distance, -slope).add(deterred, -jump));
        }
    }
}
