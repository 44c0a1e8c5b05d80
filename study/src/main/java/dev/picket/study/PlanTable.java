package dev.picket.study;

import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Payoffs;
import dev.picket.report.internal.PlanSections;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Plans for one scenario, side by side. */
final class PlanTable {
    private PlanTable() {}

    /** Returns a header, and then a row for each figure that some plan has. */
    static List<List<String>> of(Scenario scenario, List<String> names, List<Plan> plans) {
        BiFunction<String, Function<Plan, String>, List<String>> row = (label, cell) ->
                Stream.concat(Stream.of(label), plans.stream().map(cell)).toList();
        Payoffs payoffs = new Payoffs(scenario.defenderSpan());
        List<List<String>> rows = new ArrayList<>(List.of(
                Stream.concat(Stream.of(""), names.stream()).toList(),
                row.apply("Defender's value", plan -> payoffs.nearest(plan.defenderUtility())),
                row.apply(
                        "Intruder's value",
                        plan -> new Payoffs(scenario.attackerSpan()).nearest(plan.attackerUtility())),
                row.apply(
                        "Guarantee",
                        plan -> plan.guarantee().stream()
                                .mapToObj(payoffs::down)
                                .findAny()
                                .orElse("")),
                row.apply(
                        "With sensors 5% weaker",
                        plan -> plan.fragility()
                                .map(found -> found.weakerSensors().get(0.05))
                                .map(payoffs::nearest)
                                .orElse("")),
                row.apply(
                        "Proven gap",
                        plan -> plan.certificate()
                                .map(proof -> Words.percent(proof.gap(), 4))
                                .orElse("")),
                row.apply(
                        "Configurations",
                        plan -> Integer.toString(plan.defence().configurations().size()))));
        scenario.targets()
                .forEach(target -> rows.add(row.apply(
                        "Detection at " + new Places(scenario).target(target.id()),
                        plan -> new PlanSections(scenario, plan).detection(target))));
        rows.removeIf(cells -> cells.stream().skip(1).allMatch(String::isEmpty));
        return rows;
    }
}
