package dev.picket.study;

import dev.picket.model.Certificate;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks the relations between the three games that apply to a scenario. */
final class Relations {
    private static final double ROUND_OFF = 1e-5;

    private final List<Relation> checked = new ArrayList<>();

    private Relations() {}

    static List<Relation> check(Scenario scenario, Plan pure, Plan nash, Plan mixed) {
        Relations relations = new Relations();
        if (mixed.guarantee().isPresent()) {
            // The theorems are about the stated payoffs, which a cautious plan does not maximise.
            double most = mixed.guarantee().orElseThrow();
            pure.guarantee()
                    .ifPresent(other -> relations.add(
                            "Randomising guarantees no less than a fixed plan",
                            (other - most) / scenario.defenderSpan(),
                            mixed));
            nash.guarantee()
                    .ifPresent(other -> relations.add(
                            "The cautious plan guarantees no less than the equilibrium",
                            (other - most) / scenario.defenderSpan(),
                            mixed));
            return relations.checked;
        }
        Set<PayoffStructure> structure = PayoffStructure.of(scenario);
        double defenderSpan = scenario.defenderSpan();
        double attackerSpan = scenario.attackerSpan();
        double defenderGain = (mixed.defenderUtility() - nash.defenderUtility()) / defenderSpan;
        double attackerGain = (mixed.attackerUtility() - nash.attackerUtility()) / attackerSpan;
        double randomising = (mixed.defenderUtility() - pure.defenderUtility()) / defenderSpan;
        // The theorems on commitment assume that ties go the defender's way.
        boolean strong =
                mixed.tieBreaking() == TieBreaking.STRONG || structure.contains(PayoffStructure.WEIGHTED_ZERO_SUM);
        relations.add("Randomising is no worse for the defender than a fixed plan", -randomising, mixed);
        if (strong) {
            relations.add(
                    "Announcing the odds is no worse for the defender than simultaneous play",
                    -defenderGain,
                    mixed,
                    nash);
        }
        if (!structure.isEmpty()) {
            relations.add(
                    "The intruder gets no less from observing than from simultaneous play",
                    Math.max(-attackerGain, (nash.attackerUtility() - pure.attackerUtility()) / attackerSpan),
                    nash);
        }
        double ratio = PayoffStructure.ratio(scenario);
        if (strong && structure.contains(PayoffStructure.COMMON_RATIO)) {
            double range = scenario.targets().stream()
                            .mapToDouble(target -> Math.abs(PayoffStructure.constant(target, ratio)))
                            .sum()
                    / defenderSpan;
            relations.add(
                    "Neither player's gain from announced odds exceeds the range of the constant term",
                    Math.max(defenderGain, attackerGain) - range,
                    mixed,
                    nash);
        }
        if (structure.contains(PayoffStructure.WEIGHTED_ZERO_SUM)) {
            relations.add(
                    "Announced odds and simultaneous play give both players the same",
                    Math.max(Math.abs(defenderGain), Math.abs(attackerGain)),
                    mixed,
                    nash);
            relations.add(
                    "The defender's gain from randomising is the ratio times the intruder's loss",
                    Math.abs(randomising - ratio * (pure.attackerUtility() - mixed.attackerUtility()) / defenderSpan));
        }
        return relations.checked;
    }

    private void add(String statement, double excess, Plan... restsOn) {
        double gaps = Stream.of(restsOn)
                .mapToDouble(plan ->
                        plan.certificate().map(Certificate::gap).orElse(0.0) * (plan.game() == Game.NASH ? 2 : 1))
                .sum();
        boolean exact = Stream.of(restsOn).allMatch(plan -> plan.status() == Status.OPTIMAL);
        Relation.Verdict verdict = excess <= ROUND_OFF
                ? Relation.Verdict.HOLDS
                : excess <= gaps + ROUND_OFF
                        ? Relation.Verdict.HOLDS_WITHIN_GAPS
                        : exact ? Relation.Verdict.FAILS : Relation.Verdict.UNDECIDED;
        checked.add(new Relation(statement, verdict, Math.max(0, excess)));
    }
}
