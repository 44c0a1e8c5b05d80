package dev.picket.checker;

import dev.picket.checker.Graph.Arc;
import dev.picket.checker.Sensors.Action;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The defence and the attack of a plan, checked against the scenario's rules. */
final class Strategies {
    private final Scenario scenario;
    private final Json plan;

    Strategies(Json plan, Game game) {
        this.plan = plan;
        scenario = game.scenario;
        plan.get("game")
                .require(plan.get("game").text().equals(game.name), "is not the proof's game, which is " + game.name);
        plan.get("defence")
                .require(
                        !game.isFixed || plan.get("defence").size() == 1, "must be one configuration in the pure game");
        Json tie = plan.get("tieBreaking");
        tie.require(!tie.isPresent() || tie.text().equals(game.tie), "is not the proof's rule, which is " + game.tie);
    }

    /** Returns the intruder who faces the defence. Its odds are scaled to add up to exactly 1. */
    Attacker attacker(Sensors sensors) {
        List<Json> defence = plan.get("defence").items();
        Interval total = defence.stream().map(Strategies::probability).reduce(Interval.ZERO, Interval::plus);
        plan.get("defence")
                .require(Math.abs(total.lo() - 1) <= Scenario.SLACK, "must have probabilities that add up to 1");
        return new Attacker(
                scenario,
                sensors,
                defence.stream()
                        .map(entry -> sensors.passing(added(entry.get("sensors"), sensors)))
                        .toList(),
                defence.stream().map(entry -> probability(entry).over(total)).toList());
    }

    private static Interval probability(Json entry) {
        return Interval.of(entry.get("probability").number(0, 1 + Scenario.SLACK));
    }

    private static List<Action> added(Json configuration, Sensors sensors) {
        List<Action> actions = new ArrayList<>();
        configuration
                .names()
                .forEach(site -> actions.add(configuration.get(site).in(configuration.in(sensors.actions, site))));
        configuration.require(actions.containsAll(sensors.required), "lacks a required sensor");
        actions.removeAll(sensors.required);
        configuration.require(sensors.limits.allow(actions), "exceeds a limit");
        return actions;
    }

    /** Returns the attack's routes, with their probabilities. */
    Map<Route, Interval> attack() {
        Map<Route, Interval> attack = new LinkedHashMap<>();
        double[] total = new double[scenario.targets.size()];
        for (Json entry : plan.get("attack").items()) {
            Target target = entry.get("target").in(scenario.targetById);
            Route route = target.sources.stream()
                    .flatMap(source -> follow(target, source, entry.get("edges")).stream())
                    .findFirst()
                    .orElseThrow(() -> entry.refusal("is no simple path from a source to its target"));
            attack.put(route, probability(entry));
            total[scenario.isSingle ? 0 : target.index] += probability(entry).hi();
        }
        plan.get("attack")
                .require(
                        Arrays.stream(total).allMatch(sum -> sum <= 1 + Scenario.SLACK),
                        "has probabilities that add up to more than 1");
        return attack;
    }

    /** Follows some edges and the junctions on them, and keeps the steps that are in time. */
    private Optional<Route> follow(Target target, int source, Json edges) {
        Network network = scenario.network;
        List<Arc> arcs = new ArrayList<>();
        Set<Integer> passed = new HashSet<>(List.of(source));
        int at = source;
        for (int i = 0; i < edges.size() || network.junctions.containsKey(at); ) {
            Arc arc = network.junctions.containsKey(at)
                    ? network.junctions.get(at)
                    : network.step(at, edges.get(i++).text()).orElse(null);
            if (arc == null || !passed.add(arc.head())) {
                return Optional.empty();
            }
            arcs.add(arc);
            at = arc.head();
        }
        for (Interval left = Interval.ZERO; !arcs.isEmpty(); arcs.remove(arcs.size() - 1)) {
            left = left.plus(Interval.of(arcs.get(arcs.size() - 1).time()));
            if (!target.isLate(left)) {
                break;
            }
        }
        return target.nodes.contains(at) ? Optional.of(new Route(target, source, 1, arcs)) : Optional.empty();
    }
}
