package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;

import dev.picket.checker.Sensors.Action;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a Stackelberg proof, which takes the open cases depth first, and splits, narrows or closes each. */
final class Cases {
    /** The stated limits on the cases that wait, and on the steps of all routes. */
    private static final int MOST_OPEN = 100_000;

    private static final long MOST_STEPS = 100_000_000;

    private final Game game;
    private final Scenario scenario;
    private final JsonStream proof;
    private final Worth worth;
    private final List<Route> routes = new ArrayList<>();
    private long steps;
    private double bound = Double.NEGATIVE_INFINITY;

    Cases(Game game, JsonStream proof) {
        this.game = game;
        this.proof = proof;
        scenario = game.scenario;
        worth = game.worth(game.isCautious);
    }

    static <T> void push(Deque<T> open, List<T> parts, Json line) {
        line.require(open.size() < MOST_OPEN, "leaves more than " + MOST_OPEN + " cases open at once");
        for (int i = parts.size() - 1; i >= 0; i--) {
            open.push(parts.get(i));
        }
    }

    /** Returns the next line that is no route, and notes those before it. */
    private Json next() {
        Json line = proof.next();
        for (; line.get(0).text().equals("route"); line = proof.next()) {
            routes.add(Route.read(line, scenario));
            steps += line.size();
            line.require(steps <= MOST_STEPS, "takes the routes past " + MOST_STEPS + " steps");
        }
        return line;
    }

    /** Reads the one weighing of a Nash proof, up to its splits. */
    Weighing weighing() {
        Json line = next();
        line.get(0).oneOf("weigh");
        return new Weighing(line, game, new Case(game), routes);
    }

    /** Returns at least the worth of every plan. */
    double upperBound() {
        Deque<Case> open = new ArrayDeque<>(List.of(new Case(game).part(worth::tighten)));
        while (!open.isEmpty()) {
            Json line = next();
            List<Case> parts = apply(line, open.pop());
            parts.forEach(worth::tighten);
            push(open, parts, line);
            line.require(!Double.isNaN(bound), "has numbers too extreme to work with");
        }
        return bound;
    }

    /** Returns the cases that take the place of one. */
    private List<Case> apply(Json line, Case at) {
        String rule = line.get(0).text();
        line.require(
                game.isFixed || !Set.of("place", "quota").contains(rule),
                "has a rule that holds only for a fixed plan");
        return switch (rule) {
            case "chance" ->
                splitAt(
                        at,
                        line.get(1).in(scenario.targetById).index,
                        line.get(2).number());
            case "loss" -> splitAt(at, scenario.targets.size(), line.get(1).number());
            case "attacked" -> {
                int target = line.get(1).in(scenario.targetById).index;
                yield List.of(
                        at.part(part -> part.spared[target] = false), at.part(part -> part.attacked[target] = false));
            }
            case "place", "quota" ->
                at.configurations.split(line, game.sensors).stream()
                        .map(set -> at.part(part -> {
                            part.configurations = set;
                            part.isEmpty |= set.isEmpty();
                        }))
                        .toList();
            case "via" ->
                at.approaches[line.get(1).in(scenario.targetById).index].split(line, game).stream()
                        .map(way -> at.part(part -> {
                            part.approaches[way.target().index] = way;
                            part.isEmpty |= !way.isPossible(scenario.network.graph);
                        }))
                        .toList();
            case "ranges" -> List.of(at.part(part -> narrowToRanges(part, line)));
            case "sums" -> List.of(at.part(part -> part.sums = new Sums(line, game)));
            case "ladder" -> List.of(at.part(part -> part.ladder = new Ladder(line, game, worth, part)));
            case "road", "channels", "demands", "sweep" -> {
                ladderOf(at, line).define(line);
                yield List.of(at);
            }
            case "rungs" -> ladderOf(at, line).split(at, line);
            case "curves" -> close(at, ladderOf(at, line).most(at, line));
            case "weigh" -> {
                Weighing weighing = new Weighing(line, game, at, routes);
                yield close(at, up(worth.most(at, weighing) - weighing.least(proof)));
            }
            case "end" -> close(at, Double.POSITIVE_INFINITY);
            default -> throw line.get(0).refusal("is no rule of this format");
        };
    }

    private static List<Case> splitAt(Case at, int level, double value) {
        return List.of(
                at.part(part -> part.narrow(level, 0, value)),
                at.part(part -> part.narrow(level, value, Double.MAX_VALUE)));
    }

    private static Ladder ladderOf(Case at, Json line) {
        return Optional.ofNullable(at.ladder).orElseThrow(() -> line.refusal("needs a ladder before it"));
    }

    private List<Case> close(Case at, double proven) {
        if (!at.isEmpty) {
            bound = Math.max(
                    bound,
                    Math.min(Math.min(proven, worth.ceiling(at)), worth.most(at, new Weighing(game.sensors, at))));
        }
        return List.of();
    }

    /** No plan lets more through than the placed sensors alone, nor less than the others could leave of a route. */
    private void narrowToRanges(Case part, Json line) {
        Configurations set = part.configurations;
        Map<Integer, Interval> passing = game.sensors.passing(set.placed());
        Attacker attacker = new Attacker(scenario, game.sensors, List.of(passing), List.of(Interval.ONE));
        scenario.targets.forEach(target -> part.narrow(target.index, 0, attacker.mostChance(target)));
        for (Json number : line.get(1).items()) {
            Route route = number.in(routes);
            number.require(route.start == route.target.origin, "is a route that does not start at its origin");
            Prefixes prefixes = new Prefixes(route, game.sensors, passing);
            Map<Integer, Double> leftBySite = new HashMap<>();
            List<Action> all = new ArrayList<>(set.placed());
            double cheapest = 1;
            for (Look look : Look.at(route, game.sensors, set, false)) {
                leftBySite.merge(look.action().site, Lines.shareLeft(prefixes, look), Math::min);
                all.add(look.action());
                cheapest = Math.min(cheapest, look.action().share[0]);
            }
            long affordable = cheapest > 0 ? (long) up((1 - set.used()[0]) / cheapest) : Long.MAX_VALUE;
            double least = leftBySite.values().stream()
                    .sorted()
                    .limit(Math.max(0, affordable))
                    .reduce(prefixes.base, (chance, left) -> down(chance * left));
            part.narrow(
                    route.target.index,
                    Math.max(least, new Prefixes(route, game.sensors, game.sensors.passing(all)).base),
                    1);
        }
    }
}
