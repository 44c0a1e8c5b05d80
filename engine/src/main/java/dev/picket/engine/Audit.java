package dev.picket.engine;

import dev.picket.checker.Verdict;
import dev.picket.core.response.PlanAssembly;
import dev.picket.core.response.StressTest;
import dev.picket.model.Attack;
import dev.picket.model.AttackMode;
import dev.picket.model.Certificate;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import dev.picket.model.internal.Claim;
import dev.picket.model.internal.Excess;
import dev.picket.model.internal.Journey;
import dev.picket.model.internal.Words;
import dev.picket.oracles.AttackerOracle;
import dev.picket.oracles.DefenderOracle;
import dev.picket.oracles.DefenderResponse;
import dev.picket.oracles.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Checks a defence, and a plan's claims about it, from the scenario alone. */
final class Audit {
    /** Figures agree within this share of the player's span. */
    private static final double EXACT = 1e-6;

    /** On open ground they come from a search for routes, and agree within half of the two points that a finer one may find. */
    static final double SEARCHED = 0.01;

    private final double close;

    private final Scenario scenario;
    private final Deadline deadline;
    private final boolean fragility;
    private final List<String> faults = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    Audit(Scenario scenario, Deadline deadline, boolean fragility) {
        this(scenario, deadline, fragility, EXACT);
    }

    Audit(Scenario scenario, Deadline deadline, boolean fragility, double close) {
        this.close = close;
        this.fragility = fragility;
        this.scenario = scenario;
        this.deadline = deadline;
    }

    Evaluation score(Defence defence, TieBreaking tie) {
        return new Evaluation(recompute(defence, tie), faults, remarks);
    }

    /** Values the sensors of a plan whose network is now read otherwise. Those whose sites are gone are left out. */
    Evaluation revalue(Plan plan) {
        Set<String> gone = new TreeSet<>();
        Map<Configuration, Double> kept = new LinkedHashMap<>();
        for (Weighted<Configuration> entry : plan.defence().configurations()) {
            Map<String, String> sensors = new LinkedHashMap<>(entry.value().sensors());
            sensors.keySet().stream().filter(site -> !scenario.hasSite(site)).forEach(gone::add);
            sensors.keySet().removeAll(gone);
            kept.merge(new Configuration(sensors), entry.probability(), Double::sum);
        }
        remarks.add("The reading of the network was corrected after this plan was made: "
                + String.join("; ", scenario.network().corrections()) + ".");
        if (!gone.isEmpty()) {
            remarks.add("Left out " + Words.count(gone.size(), "sensor") + " on sites that are gone: "
                    + String.join(", ", gone) + ".");
        }
        remarks.add("Its certificate is withdrawn, and its sensors are valued anew. Solve again for a proven plan.");
        Plan.Builder anew = recompute(
                new Defence(kept.entrySet().stream()
                        .map(entry -> new Weighted<>(entry.getValue(), entry.getKey()))
                        .toList()),
                plan.tieBreaking())
                .toBuilder();
        remarks.forEach(anew::note);
        return new Evaluation(anew.build(), faults, remarks);
    }

    private Plan recompute(Defence defence, TieBreaking tie) {
        Response response = new AttackerOracle(scenario)
                .respond(defence, tie, deadline.withGrace())
                .orElseThrow(
                        () -> new IllegalStateException(
                                "the intruder's exact response could not be found in time; raise the time limit, or use fewer configurations"));
        int count = defence.configurations().size();
        for (int i = 0; i < count; i++) {
            checkRules(
                    count == 1 ? "the deployment" : "configuration " + (i + 1),
                    defence.configurations().get(i).value());
        }
        Plan stated = Plan.builder(
                        count == 1 ? Game.PURE : Game.MIXED,
                        "evaluate",
                        defence,
                        response.attack(),
                        response.utilities())
                .tieBreaking(tie)
                .detection(response.detection())
                .build();
        Plan plan = PlanAssembly.withGuarantee(scenario, stated, deadline.withGrace());
        return fragility
                ? plan.toBuilder()
                        .fragility(new StressTest(scenario, plan).run(deadline))
                        .build()
                : plan;
    }

    private void checkRules(String subject, Configuration configuration) {
        Excess.of(scenario.resourceUse(configuration), scenario.limits())
                .forEach(excess -> faults.add(subject + " exceeds " + excess));
        scenario.required().forEach((site, sensor) -> {
            if (!sensor.equals(configuration.sensors().get(site))) {
                faults.add(subject + " lacks the required " + sensor + " at \"" + site + "\"");
            }
        });
        configuration.sensors().keySet().stream()
                .filter(scenario.forbidden()::contains)
                .forEach(site -> faults.add(subject + " uses the forbidden site \"" + site + "\""));
    }

    Evaluation check(Plan plan, @Nullable Verdict checked, Supplier<Plan> solveAgain) {

        Plan exact = recompute(plan.defence(), plan.tieBreaking());
        if (plan.game() == Game.PURE && plan.defence().configurations().size() != 1) {
            faults.add("a pure plan must have one configuration");
        }
        plan.guarantee()
                .ifPresent(claimed ->
                        agree("the guarantee", claimed, exact.guarantee().orElse(Double.NaN), scenario.defenderSpan()));
        if (isLegal(plan.attack())) {
            Utilities listed = scenario.utilities(plan.defence(), plan.attack());
            agree("defenderUtility", plan.defenderUtility(), listed.defender(), scenario.defenderSpan());
            agree("attackerUtility", plan.attackerUtility(), listed.attacker(), scenario.attackerSpan());
            plan.detection()
                    .forEach((target, claimed) -> agree(
                            "the detection at \"" + target + "\"",
                            claimed,
                            exact.detection().getOrDefault(target, Double.NaN),
                            1));
            Certificate certificate = plan.certificate().orElse(null);
            if (certificate instanceof Certificate.Nash nash) {
                checkRegrets(nash, plan.attack(), listed, exact, () -> isProven(plan, checked));
            } else if (certificate != null || plan.game() == Game.PURE) {
                agree(
                        "the value against a best response",
                        listed.defender(),
                        exact.defenderUtility(),
                        scenario.defenderSpan());
                agree(
                        "the intruder's best payoff",
                        listed.attacker(),
                        exact.attackerUtility(),
                        scenario.attackerSpan());
            }
            if (certificate instanceof Certificate.Stackelberg bound) {
                checkBound(
                        bound, exact.guarantee().orElse(listed.defender()), () -> isProven(plan, checked), solveAgain);
            }
        }
        return new Evaluation(exact, faults, remarks);
    }

    private boolean isLegal(Attack attack) {
        int before = faults.size();
        Map<String, Double> byTarget = new HashMap<>();
        for (Weighted<Route> route : attack.routes()) {
            try {
                Journey.of(scenario, route.value());
                byTarget.merge(route.value().target(), route.probability(), Double::sum);
            } catch (InvalidInputException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        DoubleStream totals = byTarget.values().stream().mapToDouble(total -> total);
        if ((scenario.attackMode() == AttackMode.SINGLE
                                ? totals.sum()
                                : totals.max().orElse(0))
                        > 1 + 1e-9
                || attack.routes().stream().anyMatch(route -> route.probability() < 0)) {
            faults.add("the attack's probabilities are negative or sum to more than 1");
        }
        return faults.size() == before;
    }

    private void agree(String what, double claimed, double actual, double span) {
        if (!(Math.abs(claimed - actual) <= close * span)) {
            faults.add(what + " is " + Words.number(actual) + ", not " + Words.number(claimed));
        }
    }

    private void checkRegrets(
            Certificate.Nash claim, Attack attack, Utilities listed, Plan exact, BooleanSupplier isProven) {
        atMost(
                "attackerRegret",
                exact.attackerUtility() - listed.attacker(),
                claim.attackerRegret(),
                scenario.attackerSpan());

        agree(
                "the gap that the regrets give",
                claim.gap(),
                Certificate.Nash.of(scenario, claim.defenderRegret(), claim.attackerRegret())
                        .gap(),
                1);
        if (isProven.getAsBoolean()) {
            return;
        }
        DefenderResponse reply = new DefenderOracle(scenario).respond(attack, deadline);
        atMost("defenderRegret", reply.utility() - listed.defender(), claim.defenderRegret(), scenario.defenderSpan());
        if (reply.upperBound() - listed.defender() > claim.defenderRegret() + close * scenario.defenderSpan()) {
            remarks.add("No deviation beats the defenderRegret, but it was not proven again in the time allowed.");
        }
    }

    private void checkBound(
            Certificate.Stackelberg claim, double value, BooleanSupplier isProven, Supplier<Plan> solveAgain) {
        agree("the gap that the bound gives", claim.gap(), (claim.upperBound() - value) / scenario.defenderSpan(), 1);
        if (!faults.isEmpty() || isProven.getAsBoolean()) {
            return;
        }
        Plan rival = solveAgain.get();
        atMost("upperBound", Math.max(value, rival.objective()), claim.upperBound(), scenario.defenderSpan());
        boolean confirmed = rival.certificate()
                .filter(proof -> proof instanceof Certificate.Stackelberg bound
                        && bound.upperBound() <= claim.upperBound() + 2 * close * scenario.defenderSpan())
                .isPresent();
        if (faults.isEmpty() && !confirmed) {
            remarks.add(
                    "No plan was found that beats the upperBound, but it was not proven again in the time allowed.");
        }
    }

    /** Returns whether a proof supports a plan's certificate, and remarks on that. */
    private boolean isProven(Plan plan, @Nullable Verdict checked) {
        if (checked == null) {
            return false;
        }
        Claim claim = Claim.of(plan).orElseThrow();
        String figure = claim.figure();
        double derived = claim.among(checked.game(), checked.figures());
        boolean supports = claim.followsFrom(derived, scenario);
        remarks.add(
                supports
                        ? "The " + figure + " follows from the proof."
                        : "The " + figure + " was searched for again, because the proof "
                                + (derived < Double.POSITIVE_INFINITY
                                        ? "gives only " + Words.number(derived)
                                        : "does not give it")
                                + (checked.isValid() ? "." : " (" + checked.fault() + ")."));
        remarks.addAll(supports ? checked.remarks() : List.of());
        return supports;
    }

    private void atMost(String what, double reached, double claimed, double span) {
        if (reached > claimed + close * span) {
            faults.add(what + " " + Words.number(claimed) + " is false, since " + Words.number(reached)
                    + " can be reached");
        }
    }
}
