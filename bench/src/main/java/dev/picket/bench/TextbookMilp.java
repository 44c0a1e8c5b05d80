package dev.picket.bench;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.Terms;
import dev.picket.model.AttackMode;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Node;
import dev.picket.model.Payoff;
import dev.picket.model.Progress;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.Target;
import dev.picket.testkit.PlainCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The usual interdiction MILP for the pure game under multi attacks: node potentials, and tangents to the exponential.
 * It is built from the scenario itself and shares no code with the solvers.
 */
final class TextbookMilp {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** Enough to keep the error between tangents near 0.01% of the span. */
    private static final int TANGENTS = 30;

    private final Scenario scenario;
    private final SensorColumns sensors;
    private final LinearProgram program = new LinearProgram();
    private final List<DoubleConsumer> tangentAdders = new ArrayList<>();

    TextbookMilp(Scenario scenario) {
        this.scenario = scenario;
        Network network = scenario.network();
        sensors = new SensorColumns(scenario, program);
        double farthest = scenario.targets().stream()
                .mapToDouble(TextbookMilp::deterring)
                .max()
                .orElseThrow();
        int potential = program.columnCount();
        network.nodes()
                .forEach(node -> program.addColumn(0, 0, scenario.sources().contains(node.id()) ? 0 : farthest));
        for (Edge edge : network.edges()) {
            for (int sign = -1; sign <= (edge.oneWay() ? -1 : 1) && !edge.from().equals(edge.to()); sign += 2) {
                Terms terms = new Terms()
                        .add(potential + network.indexOfNode(edge.from()), sign)
                        .add(potential + network.indexOfNode(edge.to()), -sign);
                sensors.weightsOn(edge).forEach((column, weight) -> terms.add(column, -Math.min(farthest, weight)));
                program.addRow(-INFINITY, 0, terms);
            }
        }
        for (Target target : scenario.targets()) {
            int distance = program.addColumn(0, 0, farthest);
            ToDoubleFunction<String> time = PlainCheck.timeTo(scenario, target);
            network.nodes().stream()
                    .map(Node::id)
                    .filter(node -> scenario.nodesOf(target).contains(node)
                            || time.applyAsDouble(node) < scenario.responseTimeOf(target) * (1 - Limits.TOLERANCE))
                    .forEach(node -> program.addRow(
                            0,
                            INFINITY,
                            new Terms()
                                    .add(potential + network.indexOfNode(node), 1)
                                    .add(distance, -1)));
            addTarget(target, distance);
        }
    }

    /** Returns whether this program states a scenario's game. */
    static boolean suits(Scenario scenario) {
        return scenario.attackMode() == AttackMode.MULTI
                && scenario.uncertainty().isEmpty()
                && SensorColumns.suit(scenario)
                && scenario.targets().stream()
                        .allMatch(target -> scenario.threatTo(target).sources().isEmpty())
                && scenario.network().edges().stream().noneMatch(edge -> edge.baseDetection() > 0);
    }

    /** Gives the whole program to SCIP, and values its answer exactly. */
    Progress solve(double seconds) {
        return sensors.solve(
                seconds,
                0,
                scenario.targets().stream().mapToDouble(TextbookMilp::best).sum());
    }

    /** Returns the optimum, by adding a tangent wherever the last answer lay until the bound meets its value. */
    Progress exactly(double seconds) {
        Progress found = solve(seconds);
        while (found.gap() > Status.OPTIMAL_GAP && found.seconds() < seconds) {
            double[] unseen = PlainCheck.nonDetection(scenario, sensors.lastFound(), 1);
            IntStream.range(0, unseen.length).forEach(i -> tangentAdders.get(i).accept(-Math.log(unseen[i])));
            Progress next = solve(seconds);
            if (next.equals(new Progress(next.seconds(), found.value(), found.bound(), found.gap()))) {
                break;
            }
            found = next;
        }
        return found;
    }

    private static double best(Target target) {
        return Math.max(0, target.defender().expected(target.attacker().breakEven()));
    }

    private static double deterring(Target target) {
        return -Math.log(target.attacker().breakEven());
    }

    private void addTarget(Target target, int distance) {
        Payoff payoff = target.defender();
        int value = program.addColumn(-1, payoff.undetected(), best(target));
        int deterred = program.addColumn(0, 0, 1);
        program.setInteger(deterred);
        program.addRow(0, INFINITY, new Terms().add(distance, 1).add(deterred, -deterring(target)));
        program.addRow(-INFINITY, best(target), new Terms().add(value, 1).add(deterred, best(target)));
        double jump = Math.max(0, -payoff.expected(target.attacker().breakEven()));
        DoubleConsumer addTangent = wanted -> {
            double at = Math.min(wanted, deterring(target));
            double slope = payoff.span() * Math.exp(-at);
            program.addRow(
                    -INFINITY,
                    payoff.detected() - slope * (1 + at),
                    new Terms().add(value, 1).add(distance, -slope).add(deterred, -jump));
        };
        IntStream.rangeClosed(0, TANGENTS).forEach(i -> addTangent.accept(deterring(target) * i / TANGENTS));
        tangentAdders.add(addTangent);
    }
}
