package dev.picket.study;

import dev.picket.model.AttackMode;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Chart;
import dev.picket.report.internal.Csv;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Page;
import dev.picket.report.internal.Payoffs;
import dev.picket.report.internal.PlanFacts;
import dev.picket.report.internal.PlanSections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps of a sweep as CSV and as a page. {@code field} and {@code label} name what varies. */
record SweepReport(Scenario scenario, String field, String label, List<Sweep.Step> steps) {
    private Stream<Double> detection(Sweep.Step step) {
        return scenario.targets().stream().map(target -> step.plan().detection().getOrDefault(target.id(), Double.NaN));
    }

    String toCsv() {
        Stream<String> header = Stream.concat(
                Stream.of(
                        field,
                        "value",
                        "upperBound",
                        "defenderUtility",
                        "attackerUtility",
                        "status",
                        "configurations",
                        "seconds"),
                scenario.targets().stream().map(target -> "detection " + target.id()));
        return Csv.row(header.toArray())
                + steps.stream()
                        .map(step -> Csv.row(Stream.concat(
                                        Stream.<Object>of(
                                                step.limit(),
                                                step.value(),
                                                step.bound(),
                                                step.plan().defenderUtility(),
                                                step.plan().attackerUtility(),
                                                step.plan().status(),
                                                step.plan()
                                                        .defence()
                                                        .configurations()
                                                        .size(),
                                                step.plan().seconds()),
                                        detection(step))
                                .toArray()))
                        .collect(Collectors.joining());
    }

    String toPage(String title, String remark) {
        Sweep.Step first = steps.get(0);
        Sweep.Step last = steps.get(steps.size() - 1);
        boolean nash = first.plan().game() == Game.NASH;
        boolean cautious = !nash && first.plan().guarantee().isPresent();
        String measure = nash
                ? (scenario.attackMode() == AttackMode.MULTI ? "Minus the exposure" : "Minus the intruder's gain")
                : cautious ? "Guarantee" : "Value to the defender";
        Payoffs payoffs = new Payoffs(scenario.defenderSpan());
        Places places = new Places(scenario);
        return new Page(title)
                .add(Html.of(
                        "<p class=\"kind\">%s</p><div class=\"answer\"><p><strong>Raising the %s from %s to %s takes the %s from %s to %s.</strong></p><p>%s</p></div>",
                        PlanFacts.describe(first.plan().game()),
                        label.toLowerCase(Locale.ROOT),
                        Words.number(first.limit()),
                        Words.number(last.limit()),
                        cautious ? "guarantee" : "value",
                        payoffs.nearest(first.value()),
                        payoffs.nearest(last.value()),
                        remark))
                .add(PlanSections.doubts(scenario))
                .add(Chart.band(
                        steps.stream()
                                .map(step -> new Chart.Point(step.limit(), step.value(), step.bound()))
                                .toList(),
                        label,
                        measure,
                        false))
                .section(
                        "Value, and detection at each target",
                        Html.table(
                                Stream.concat(
                                                cautious
                                                        ? Stream.of(label, "Guarantee", "Bound", "If right")
                                                        : Stream.of(label, "Value", "Bound"),
                                                scenario.targets().stream().map(target -> places.target(target.id())))
                                        .toList(),
                                steps.stream()
                                        .map(step -> Stream.<Object>concat(
                                                        Stream.of(
                                                                        Words.number(step.limit()),
                                                                        payoffs.nearest(step.value()),
                                                                        payoffs.up(step.bound()),
                                                                        payoffs.nearest(step.plan()
                                                                                .defenderUtility()))
                                                                .limit(cautious ? 4 : 3),
                                                        detection(step).map(chance -> Words.percent(chance, 1)))
                                                .toList())))
                .render();
    }
}
