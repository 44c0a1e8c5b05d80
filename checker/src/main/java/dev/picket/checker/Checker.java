package dev.picket.checker;

import static dev.picket.checker.Interval.up;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Derives a bound from a proof, and values a plan. It believes only the scenario. The manual's page on proofs has the format and each rule. */
public final class Checker {
    private final Scenario scenario;
    private final Game game;
    private final Map<String, Double> figures = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    private Checker(Scenario scenario, Json heading) {
        this.scenario = scenario;
        game = new Game(scenario, heading);
    }

    /** Takes the paths of a flat scenario, a proof and optionally a plan, and prints the verdict. Exits with 0 if it is valid, 1 if not, and 2 for bad input. */
    public static void main(String[] paths) {
        if (paths.length < 2 || paths.length > 3) {
            System.err.println("Usage: java -jar picket-checker.jar FLAT-SCENARIO PROOF [PLAN]");
            System.exit(2);
        }
        try (InputStream scenario = new FileInputStream(paths[0]);
                InputStream proof = new FileInputStream(paths[1]);
                InputStream plan = paths.length > 2 ? new FileInputStream(paths[2]) : null) {
            Verdict verdict = check(scenario, proof, plan);
            System.out.writeBytes(verdict.toJson().getBytes(StandardCharsets.UTF_8));
            System.out.flush();
            System.exit(verdict.isValid() ? 0 : 1);
        } catch (IOException | Refusal e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    /**
     * Checks a proof, and a plan if there is one. It closes no stream.
     *
     * @throws IllegalArgumentException if the scenario is no flat one, or the plan is not JSON
     */
    public static Verdict check(InputStream flatScenario, InputStream proof, @Nullable InputStream plan) {
        try {
            Scenario scenario = new Scenario(JsonStream.whole(flatScenario, "the scenario"));
            return check(
                    scenario,
                    new JsonStream(proof, "the proof"),
                    plan == null ? null : JsonStream.whole(plan, "the plan"));
        } catch (OutOfMemoryError e) {
            return refused("the check needs more memory than it has; give Java more with -Xmx");
        }
    }

    private static Verdict check(Scenario scenario, JsonStream proof, @Nullable Json plan) {
        try {
            Json heading = proof.next();
            Checker checker = new Checker(scenario, heading);
            if (checker.game.name.equals("nash")) {
                checker.nash(proof, new Strategies(plan == null ? heading : plan, checker.game));
            } else {
                checker.stackelberg(proof, plan == null ? null : new Strategies(plan, checker.game));
            }
            heading.require(
                    checker.figures.values().stream().allMatch(Double::isFinite),
                    "starts a proof whose numbers are too extreme to work with");
            return new Verdict(null, checker.game.name, checker.game.tie, checker.figures, checker.remarks);
        } catch (Refusal e) {
            return refused(String.valueOf(e.getMessage()));
        }
    }

    private static Verdict refused(String fault) {
        return new Verdict(fault, "", "", Map.of(), List.of());
    }

    private void stackelberg(JsonStream proof, @Nullable Strategies plan) {
        double bound = new Cases(game, proof).upperBound();
        proof.requireEnd();
        figures.put("upperBound", bound);
        if (plan != null) {
            bestChances(plan.attacker(scenario.stated))
                    .ifPresent(chances ->
                            figures.put("defenderUtility", game.worth(false).least(chances)));
            guarantee(plan);
            Double value = figures.get(game.isCautious ? "guarantee" : "defenderUtility");
            if (value != null) {
                figures.put("gap", shareOfSpan(up(bound - value), target -> target.stake));
            }
        }
    }

    /** The weighted routes come to at least L, and no route's chance is above 1. So the attack's stakes come to at least L less the weight that they do not cover. */
    private void nash(JsonStream proof, Strategies plan) {
        Weighing weighing = new Cases(game, proof).weighing();
        Interval least = Interval.of(weighing.least(proof));
        proof.requireEnd();
        Attacker attacker = plan.attacker(scenario.stated);
        Map<List<Object>, Interval> uncovered = weighing.byRoute();
        Interval atStake = Interval.ZERO;
        Interval defenders = Interval.ZERO;
        Interval attackers = Interval.ZERO;
        for (Map.Entry<Route, Interval> used : plan.attack().entrySet()) {
            Target target = used.getKey().target;
            Interval chance = attacker.chance(used.getKey());
            uncovered.computeIfPresent(
                    used.getKey().key(),
                    (key, weight) -> weight.minus(used.getValue().times(target.stake)));
            atStake = atStake.plus(used.getValue().times(target.stake).times(chance));
            defenders = defenders.plus(used.getValue().times(target.defender(chance)));
            attackers = attackers.plus(used.getValue().times(target.attacker(chance)));
        }
        least = uncovered.values().stream().map(Interval.ZERO::max).reduce(least, Interval::minus);
        double regret = Math.max(0, atStake.minus(least.max(Interval.ZERO)).hi());
        figures.put("defenderRegret", regret);
        figures.put("defenderUtility", defenders.lo());
        Function<Target, Interval> chances = bestChances(attacker).orElse(null);
        if (chances != null) {
            Interval best = scenario.span(
                    target -> target.attacker(chances.apply(target)).max(Interval.ZERO));
            double attackerRegret = Math.max(0, best.minus(attackers).hi());
            figures.put("attackerRegret", attackerRegret);
            figures.put(
                    "gap",
                    Math.max(
                            shareOfSpan(regret, target -> target.stake),
                            shareOfSpan(attackerRegret, target -> target.prize)));
        }
        guarantee(plan);
    }

    private void guarantee(Strategies plan) {
        if (scenario.uncertainty.isPresent()) {
            bestChances(plan.attacker(scenario.weakened))
                    .ifPresent(
                            chances -> figures.put("guarantee", game.worth(true).least(chances)));
        }
    }

    private Optional<Function<Target, Interval>> bestChances(Attacker attacker) {
        List<Interval> chances = new ArrayList<>();
        for (Target target : scenario.targets) {
            Optional<Interval> best = attacker.bestChance(target);
            if (best.isEmpty()) {
                remarks.add("The intruder's best route to \"" + target.id()
                        + "\" is out of the checker's reach, so it claims nothing that depends on that.");
                return Optional.empty();
            }
            chances.add(best.get());
        }
        return Optional.of(target -> chances.get(target.index));
    }

    private double shareOfSpan(double amount, Function<Target, Interval> difference) {
        return Math.max(0, Interval.of(amount).over(scenario.span(difference)).hi());
    }
}
