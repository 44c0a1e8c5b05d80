package dev.picket.report.internal;

import dev.picket.io.internal.Landmark;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import java.util.List;

/** A plan's page, in the order in which it is printed: what to sign, what to install, the evidence, and the method last. */
public final class PlanDocument {
    private PlanDocument() {}

    /** The backdrop is what a network's map shows beside its links. */
    public static String of(String title, Scenario scenario, Plan plan, List<Landmark> backdrop) {
        plan.requireMadeFor(scenario);
        PlanSections sections = new PlanSections(scenario, plan);
        FrontPage front = new FrontPage(scenario, plan);
        Drawing drawing = Drawing.of(scenario, backdrop);
        Overlay overlay = new Overlay(scenario, plan, drawing);
        Schedule schedule = new Schedule(scenario, plan, drawing);
        Bearings bearings = schedule.bearings;
        Page page = new Page(title).add(front.heading());
        page.add(Html.of(
                        "<div class=\"sheets\"><div class=\"front\"><h2>Protection before and after</h2>%s<h2>Assumptions</h2>%s<h2>Open doubts</h2>%s%s</div>%s</div>",
                        front.beforeAndAfter(),
                        front.assumptions(),
                        front.doubts(),
                        FrontPage.signatures(),
                        page.map(overlay, "Map of the plan")))
                .section("Sensors", schedule.render());
        if (plan.defence().configurations().size() > 1) {
            page.section("Equipment", sections.equipment())
                    .section(
                            "Rota",
                            Html.join(new PlanWords(scenario, plan)
                                    .smallerRotas().stream()
                                            .map(found -> Html.of(
                                                    "<p>%s To get one, solve with <code>--max-configurations</code> and its size.</p>",
                                                    found))),
                            Html.of(
                                    "<p>Draw each shift afresh with <code>picket draw</code>. A fixed order can be learnt, and then protects far less.</p>"),
                            sections.rota());
        }
        page.section(
                        "Targets",
                        Html.of(
                                "<p>Detection is the chance of catching an intruder who takes the best route. The margin is how many points that is above the chance that deters.</p>"),
                        sections.targets())
                .section(
                        "The weakest routes",
                        new Timeline(overlay.ways, plan, bearings::of, bearings::ofNode).withMaps());
        plan.fragility()
                .ifPresent(found -> page.section(
                        "If things go wrong",
                        Html.of(
                                "<p>A plan's value is the expected gain from catching intruders, less the expected loss.</p>"),
                        sections.fragility(schedule::nameOf)));
        page.section("Limits", sections.limits());
        if (front.hasMoreDoubts()) {
            page.section("All open doubts", PlanSections.doubts(scenario));
        }
        return page.section("How the plan was found", sections.method()).render();
    }
}
