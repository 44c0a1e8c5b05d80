package dev.picket.report;

import dev.picket.ground.Traced;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Weighted;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Drawing;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Overlay;
import dev.picket.report.internal.Page;
import dev.picket.report.internal.PlanDocument;
import dev.picket.report.internal.PlanFacts;
import dev.picket.report.internal.PlanSections;
import dev.picket.report.internal.PlanWords;
import dev.picket.report.internal.Schedule;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Self-contained HTML pages, which open offline and make no request. */
public final class PlanPages {
    private PlanPages() {}

    /**
     * Returns the page of a plan.
     *
     * @throws InvalidInputException if the plan belongs to another scenario
     */
    public static String of(String title, Scenario scenario, Plan plan) {
        return PlanDocument.of(title, scenario, plan, List.of());
    }

    /** Returns the page that shows today's deployment beside the best plan, with any faults found in today's. */
    public static String beside(String title, Scenario scenario, Plan today, List<String> faults, Plan best) {
        Stream.of(today, best).forEach(plan -> plan.requireMadeFor(scenario));
        PlanSections old = new PlanSections(scenario, today);
        PlanSections better = new PlanSections(scenario, best);
        PlanFacts facts = new PlanFacts(scenario, today);
        Drawing drawing = Drawing.of(scenario);
        Page page = new Page(title)
                .add(Html.of("<p class=\"kind\">Today's deployment beside the best plan found</p>"))
                .add(Html.join(
                        faults.stream().map(fault -> Html.of("<p class=\"fault\">Check failed: %s.</p>", fault))))
                .add(Html.of(
                        "<div class=\"answer\"><p><strong>%s</strong></p><p>%s</p></div>",
                        beatenBy(scenario, today), "Today: " + new PlanWords(scenario, today).protection()))
                .add(Html.figures(
                        "Value today",
                        Words.amount(today.defenderUtility()),
                        "Value of the best plan",
                        Words.amount(best.defenderUtility()),
                        "Gain",
                        Words.amount(best.defenderUtility() - today.defenderUtility())));
        return page.add(Html.of(
                        "<div class=\"beside\"><section><h2>Today</h2>%s</section><section><h2>Best plan</h2>%s</section></div>",
                        page.map(new Overlay(scenario, today, drawing), "Map of today's deployment"),
                        page.map(new Overlay(scenario, best, drawing), "Map of the best plan")))
                .section(
                        "Detection on the intruder's best route",
                        Html.table(
                                List.of("Target", "Today", "Outcome today", "Best plan", "Outcome then"),
                                scenario.targets().stream()
                                        .map(target -> List.of(
                                                facts.places.target(target.id()),
                                                old.detection(target),
                                                facts.fate(target),
                                                better.detection(target),
                                                new PlanFacts(scenario, best).fate(target)))))
                .section(
                        "With weaker sensors",
                        PlanSections.valueAgainstError(new TreeMap<>(Map.of("Today", today, "Best plan", best))))
                .section(
                        "The best plan",
                        better.answer(),
                        new Schedule(scenario, best, drawing).render(),
                        better.limits())
                .section("Today's sensors", new Schedule(scenario, today, drawing).render(), old.limits())
                .render();
    }

    private static String beatenBy(Scenario stated, Plan today) {
        Traced traced = Traced.of(stated, today);
        Scenario scenario = traced.scenario();
        PlanFacts facts = new PlanFacts(scenario, today);
        return traced.attack().routes().stream()
                .map(Weighted::value)
                .min(Comparator.comparingDouble(route -> scenario.target(route.target())
                        .defender()
                        .expected(scenario.nonDetection(today.defence(), route))))
                .map(route -> {
                    List<String> ways = route.edges().stream()
                            .map(scenario.network()::edge)
                            .map(edge -> Objects.requireNonNullElse(edge.name(), edge.id()))
                            .distinct()
                            .toList();
                    return "The costliest attack today reaches " + facts.places.target(route.target()) + " unseen "
                            + Words.percent(scenario.nonDetection(today.defence(), route), 0) + " of the time, by "
                            + String.join(", ", ways.subList(0, Math.min(8, ways.size())))
                            + (ways.size() > 8 ? " and " + (ways.size() - 8) + " more." : ".");
                })
                .orElse("Today's deployment deters every attack.");
    }
}
