package dev.picket.testkit;

import dev.picket.model.Attack;
import dev.picket.model.AttackMode;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Junction;
import dev.picket.model.Post;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import dev.picket.model.Uncertainty;
import dev.picket.model.Utilities;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The game's definitions, run literally. It shares no code with the solvers, and suits only tiny games. */
public final class BruteForce {
    private BruteForce() {}

    /** Lists every simple path from a source to the target. */
    public static List<Route> routes(Scenario scenario, String target) {
        return PlainRoute.all(scenario, scenario.target(target)).stream()
                .map(PlainRoute::toRoute)
                .toList();
    }

    static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /** Lists every feasible configuration. */
    public static List<Configuration> configurations(Scenario scenario) {
        List<Configuration> all = new ArrayList<>(List.of(new Configuration(scenario.required())));
        for (String site : sites(scenario)) {
            for (Configuration smaller : List.copyOf(all)) {
                for (Sensor sensor : scenario.sensorsOn(site)) {
                    Map<String, String> sensors = new LinkedHashMap<>(smaller.sensors());
                    sensors.put(site, sensor.id());
                    if (scenario.limits().allow(scenario.resourceUse(new Configuration(sensors)))) {
                        all.add(new Configuration(sensors));
                    }
                }
            }
        }
        return all;
    }

    /** Lists the sites that a plan is free to use. */
    static List<String> sites(Scenario scenario) {
        return Stream.of(
                        scenario.network().edges().stream().map(Edge::id),
                        scenario.junctions().stream().map(Junction::site),
                        scenario.posts().stream().map(Post::site))
                .flatMap(some -> some)
                .filter(site -> !scenario.installed().containsKey(site)
                        && !scenario.required().containsKey(site)
                        && !scenario.forbidden().contains(site))
                .toList();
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
        return bestNonDetection(scenario, defence, site -> 1);
    }

    /** Returns the same where each site's sensor has only a share of its stated detection. */
    public static double[] bestNonDetection(Scenario scenario, Defence defence, ToDoubleFunction<String> strength) {
        return scenario.targets().stream()
                .mapToDouble(target -> PlainRoute.all(scenario, target).stream()
                        .mapToDouble(route -> defence.configurations().stream()
                                .mapToDouble(entry -> entry.probability() * route.nonDetection(entry.value(), strength))
                                .sum())
                        .max()
                        .orElseThrow())
                .toArray();
    }

    /** Returns what the Stackelberg games maximise: the guarantee if there is an uncertainty, and otherwise the value. */
    public static double objective(Scenario scenario, Defence defence, TieBreaking tie) {
        double strength = 1 - scenario.uncertainty().orElse(Uncertainty.ZERO).detection();
        return objective(scenario, bestNonDetection(scenario, defence, site -> strength), tie);
    }

    /** Returns the same from each target's best non-detection probability against the weakest sensors. */
    public static double objective(Scenario scenario, double[] nonDetection, TieBreaking tie) {
        Uncertainty uncertainty = scenario.uncertainty().orElse(null);
        if (uncertainty == null) {
            return value(scenario, nonDetection, tie);
        }
        DoubleStream worths = IntStream.range(0, nonDetection.length).mapToDouble(i -> {
            Target target = scenario.targets().get(i);
            boolean safe = nonDetection[i] <= target.attacker().breakEven() - uncertainty.deterrence() + 1e-7;
            return safe ? 0 : Math.min(0, target.defender().expected(nonDetection[i]));
        });
        return scenario.attackMode() == AttackMode.MULTI
                ? worths.sum()
                : worths.min().orElseThrow();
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

    /** Returns the best value, or guarantee, of any fixed deployment. */
    public static double pureOptimum(Scenario scenario, TieBreaking tie) {
        double strength = 1 - scenario.uncertainty().orElse(Uncertainty.ZERO).detection();
        List<List<PlainRoute>> routes = scenario.targets().stream()
                .map(target -> PlainRoute.all(scenario, target))
                .toList();
        return configurations(scenario).stream()
                .mapToDouble(configuration -> objective(
                        scenario,
                        routes.stream()
                                .mapToDouble(each -> each.stream()
                                        .mapToDouble(route -> route.nonDetection(configuration, site -> strength))
                                        .max()
                                        .orElseThrow())
                                .toArray(),
                        tie))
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
