package dev.picket.bench;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.Terms;
import dev.picket.model.AttackMode;
import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Progress;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.testkit.PlainCheck;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Pan and Morton's deterministic equivalent for stochastic network interdiction, where every target is always attacked.
 * A column holds the best chance of getting from a node to a destination; targets with one destination share theirs.
 */
final class CompactMilp {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Scenario scenario;
    private final LinearProgram program = new LinearProgram();
    private final SensorColumns sensors;

    CompactMilp(Scenario scenario) {
        this.scenario = scenario;
        sensors = new SensorColumns(scenario, program);
        scenario.targets().stream()
                .collect(Collectors.groupingBy(scenario::nodesOf, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::addDestination);
    }

    /** No sensors can deter an intruder whose break-even point is next to nothing. */
    static boolean suits(Scenario scenario) {
        return scenario.attackMode() == AttackMode.MULTI
                && scenario.uncertainty().isEmpty()
                && scenario.posts().isEmpty()
                && SensorColumns.suit(scenario)
                && scenario.targets().stream()
                        .allMatch(target -> scenario.responseTimeOf(target) == 0
                                && target.attacker().breakEven() < 1e-3);
    }

    private void addDestination(List<String> destination, List<Target> targets) {
        Network network = scenario.network();
        ToDoubleFunction<String> unwatched = PlainCheck.chanceFrom(scenario, Configuration.EMPTY, 1, targets.get(0));
        int first = program.columnCount();
        network.nodes().forEach(node -> program.addColumn(0, destination.contains(node.id()) ? 1 : 0, 1));
        for (Edge edge : network.edges()) {
            for (List<String> arc : edge.oneWay()
                    ? List.of(List.of(edge.from(), edge.to()))
                    : List.of(List.of(edge.from(), edge.to()), List.of(edge.to(), edge.from()))) {
                double past = 1 - edge.baseDetection();
                DoubleFunction<Terms> step = factor -> new Terms()
                        .add(first + network.indexOfNode(arc.get(0)), 1)
                        .add(first + network.indexOfNode(arc.get(1)), -factor);
                Terms open = step.apply(past);
                sensors.on(edge)
                        .forEach((column, sensor) ->
                                open.add(column, past * sensor.detection() * unwatched.applyAsDouble(arc.get(1))));
                program.addRow(0, INFINITY, open);
                sensors.on(edge).values().stream()
                        .mapToDouble(Sensor::detection)
                        .max()
                        .ifPresent(best -> program.addRow(0, INFINITY, step.apply(past * (1 - best))));
            }
        }
        for (Target target : targets) {
            int best = program.addColumn(target.defender().span(), 0, 1);
            scenario.sourcesOf(target)
                    .forEach(source -> program.addRow(
                            0, INFINITY, new Terms().add(best, 1).add(first + network.indexOfNode(source), -1)));
        }
    }

    Progress solve(double seconds) {
        double allDetected = scenario.targets().stream()
                .mapToDouble(target -> target.defender().detected())
                .sum();
        return sensors.solve(seconds, allDetected, allDetected);
    }
}
