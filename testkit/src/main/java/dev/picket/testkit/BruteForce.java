package dev.picket.testkit;

import dev.picket.model.Attack;
import dev.picket.model.AttackMode;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The game's definitions, run literally. It shares no code with the solvers, and suits only tiny games. */
public final class BruteForce {
    private BruteForce() {}

    /** Lists every simple path from a source to the target. */
    public static List<Route> routes(Scenario scenario, String target) {
        List<Route> routes = new ArrayList<>();
        for (String source : scenario.sources()) {
            walk(scenario, target, List.of(source), List.of(), routes);
        }
        return routes;
    }

    private static void walk(
            Scenario scenario, String target, List<String> nodes, List<String> edges, List<Route> routes) {
        String at = nodes.get(nodes.size() - 1);
        if (at.equals(target)) {
            routes.add(new Route(target, edges));
            return;
        }
        for (Edge edge : scenario.network().edges()) {
            String next = edge.from().equals(at) ? edge.to() : edge.to().equals(at) ? edge.from() : at;
            if (!nodes.contains(next)) {
                walk(scenario, target, plus(nodes, next), plus(edges, edge.id()), routes);
            }
        }
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /** Lists every feasible configuration. */
    public static List<Configuration> configurations(Scenario scenario) {
        List<Configuration> all = new ArrayList<>(List.of(Configuration.EMPTY));
        for (Edge edge : scenario.network().edges()) {
            for (Configuration smaller : List.copyOf(all)) {
                for (Sensor sensor : scenario.sensorsOn(edge.id())) {
                    Map<String, String> sensors = new LinkedHashMap<>(smaller.sensors());
                    sensors.put(edge.id(), sensor.id());
                    if (scenario.isFeasible(new Configuration(sensors))) {
                        all.add(new Configuration(sensors));
                    }
                }
            }
        }
        return all;
    }

    /** Lists every pure action of the attacker, the empty one first. */
    public static List<List<Route>> actions(Scenario scenario) {
        List<List<Route>> all = new ArrayList<>(List.of(List.of()));
        for (Target target : scenario.targets()) {
            List<Route> routes = routes(scenario, target.node());
            for (List<Route> smaller : List.copyOf(all)) {
                if (smaller.isEmpty() || scenario.attackMode() == AttackMode.MULTI) {
                    routes.forEach(route -> all.add(plus(smaller, route)));
                }
            }
        }
        return all;
    }

    /** Returns the best non-detection probability of each target. */
    public static double[] bestNonDetection(Scenario scenario, Defence defence) {
        return scenario.targets().stream()
                .mapToDouble(target -> routes(scenario, target.node()).stream()
                        .mapToDouble(route -> scenario.nonDetection(defence, route))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    /** Returns the defender's value against a best response to the defence. */
    public static double value(Scenario scenario, Defence defence, TieBreaking tie) {
        return value(scenario, bestNonDetection(scenario, defence), tie);
    }

    /** Returns the defender's value, given each target's best non-detection probability. */
    public static double value(Scenario scenario, double[] nonDetection, TieBreaking tie) {
        boolean single = scenario.attackMode() == AttackMode.SINGLE;
        double sign = tie == TieBreaking.STRONG ? 1 : -1;
        double top = 0;
        for (int i = 0; single && i < nonDetection.length; i++) {
            top = Math.max(top, scenario.targets().get(i).attacker().expected(nonDetection[i]));
        }
        double indifferent = single ? top - 1e-7 * scenario.attackerSpan() : 0;
        double value = single && indifferent > 0 ? Double.NEGATIVE_INFINITY : 0;
        for (int i = 0; i < nonDetection.length; i++) {
            Target target = scenario.targets().get(i);
            double payoff = sign * target.defender().expected(nonDetection[i]);
            double above = nonDetection[i] - target.attacker().breakEven();
            if (single) {
                value = target.attacker().expected(nonDetection[i]) >= indifferent ? Math.max(value, payoff) : value;
            } else if (above >= -1e-7) {
                value += above > 1e-7 ? payoff : Math.max(0, payoff);
            }
        }
        return sign * value + 0.0;
    }

    /** Returns the best value of any fixed deployment. */
    public static double pureOptimum(Scenario scenario, TieBreaking tie) {
        return configurations(scenario).stream()
                .mapToDouble(configuration -> value(scenario, Defence.of(configuration), tie))
                .max()
                .orElseThrow();
    }

    /** Returns what each player could gain by deviating from the plan. */
    public static Utilities regrets(Scenario scenario, Defence defence, Attack attack) {
        Utilities played = scenario.utilities(defence, attack);
        double defender = configurations(scenario).stream()
                .mapToDouble(configuration ->
                        scenario.utilities(Defence.of(configuration), attack).defender())
                .max()
                .orElseThrow();
        double[] best = bestNonDetection(scenario, defence);
        DoubleStream gains = IntStream.range(0, best.length)
                .mapToDouble(
                        i -> Math.max(0, scenario.targets().get(i).attacker().expected(best[i])));
        double attacker = scenario.attackMode() == AttackMode.MULTI
                ? gains.sum()
                : gains.max().orElseThrow();
        return new Utilities(defender - played.defender(), attacker - played.attacker());
    }
}
