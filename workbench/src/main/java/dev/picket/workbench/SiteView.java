package dev.picket.workbench;

import dev.picket.io.DraftReader;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Doubt;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Chart;
import dev.picket.report.internal.Drawing;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Overlay;
import dev.picket.report.internal.Payoffs;
import dev.picket.report.internal.PlanFacts;
import dev.picket.report.internal.PlanSections;
import dev.picket.report.internal.PlanWords;
import dev.picket.report.internal.Scene;
import dev.picket.report.internal.Symbols;
import dev.picket.report.internal.Timeline;
import dev.picket.study.Sweep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An open site as the page shows it. Markup is made here, by the code that makes the saved page. */
record SiteView(Site site, NetworkView network, Folder folder) {
    /** The page lists and marks no more doubts than this at once; accepting some brings the next. */
    private static final int MOST_DOUBTS = 500;

    /** Returns the page's {@code SiteState}. */
    Map<String, Object> toData() {
        DraftReader.Draft draft = site.draft();
        Object document = site.document().value();
        List<?> checked = Stream.ofNullable(Values.at(
                        document,
                        List.of(Values.at(document, List.of("ground")) == null ? "network" : "ground", "checked")))
                .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                .toList();
        List<Doubt> open = draft.network().doubts().stream()
                .filter(doubt -> !checked.contains(doubt.id()) && !checked.contains(doubt.kind()))
                .toList();
        Map<String, Object> data = JsonText.object(
                "file",
                folder.shown(site.document().file()),
                "saved",
                site.isSaved(),
                "unsavedWork",
                site.hasUnsavedWork(),
                "revision",
                site.revision(),
                "run",
                site.run()
                        .map(run -> JsonText.object(
                                "name", run.name(), "game", run.plan().game()))
                        .orElse(null),
                "canUndo",
                site.canUndo(),
                "canRedo",
                site.canRedo(),
                "network",
                network.version,
                "scenario",
                Values.with(
                        Values.with(document, List.of("network", "edges"), null), List.of("network", "nodes"), null),
                "problems",
                draft.problems().stream()
                        .map(problem ->
                                JsonText.object("place", withoutFile(problem.place()), "message", problem.message()))
                        .toList(),
                "warnings",
                draft.warnings().stream()
                        .map(this::withoutFile)
                        .filter(warning -> open.stream().noneMatch(doubt -> warning.contains(doubt.remedy())))
                        .toList(),
                "doubts",
                open.stream().limit(MOST_DOUBTS).map(network::doubt).toList(),
                "doubtCount",
                open.size(),
                "icons",
                JsonText.object(
                        "source",
                        Symbols.icon(Symbols.SOURCE),
                        "target",
                        Symbols.icon(Symbols.TARGET),
                        "doubt",
                        Symbols.icon(Symbols.DOUBT)),
                "runs",
                site.runs.stream().map(this::run).toList(),
                "charts",
                charts());
        if (draft.scenario() != null) {
            data.put("plan", plan(site.scenario(), site.deployment()));
        }
        return data;
    }

    private String withoutFile(String place) {
        return place.replaceFirst("^" + Pattern.quote(site.document().file().toString()) + "(:\\d+)?(: |$)", "");
    }

    Overlay overlay(Deployment deployment) {
        return new Overlay(site.scenario(), deployment.plan(), network.drawing, deployment.ways());
    }

    private Map<String, Object> plan(Scenario scenario, Deployment deployment) {
        Plan plan = deployment.plan();
        Overlay overlay = overlay(deployment);
        Scene scene = Scene.of(scenario);
        PlanSections sections = new PlanSections(scenario, plan);
        PlanWords words = new PlanWords(scenario, plan);
        boolean solved = site.currentRun().isPresent();
        return JsonText.object(
                "view",
                overlay.toData(),
                "legend",
                overlay.legendMarkup(),
                "posts",
                scenario.posts().stream()
                        .map(post -> JsonText.object(
                                "site",
                                post.site(),
                                "name",
                                new Places(scenario).site(post.site()),
                                "at",
                                Drawing.rounded(scene.placeOf(post.site(), 0, network.drawing)),
                                "sensors",
                                scenario.sensorsOn(post.site()).stream()
                                        .map(Sensor::id)
                                        .toList()))
                        .toList(),
                "solved",
                solved,
                "answer",
                solved
                        ? sections.answer()
                        : Html.of(
                                "%s<div class=\"answer\"><p><strong>%s</strong></p><p>%s</p><p>%s Nothing is proven until you solve.</p></div>",
                                Html.join(deployment.faults().stream()
                                        .limit(3)
                                        .map(fault -> Html.of("<p class=\"fault\">Not allowed: %s.</p>", fault))),
                                words.protection(),
                                words.deployment(),
                                words.worth()),
                "targets",
                Html.table(
                        List.of("Target", "Detection", "Outcome"),
                        scenario.targets().stream()
                                .map(target -> List.of(
                                        new Places(scenario).target(target.id()),
                                        sections.detection(target),
                                        new PlanFacts(scenario, plan).fate(target)))),
                "routes",
                new Timeline(deployment.ways(), plan).render());
    }

    private Map<String, Object> run(Run run) {
        Payoffs payoffs = new Payoffs(run.scenario().defenderSpan());
        Plan plan = run.plan();
        return JsonText.object(
                "name",
                run.name(),
                "shown",
                site.currentRun().filter(run::equals).isPresent(),
                "budget",
                Words.amount(run.scenario().limits().budget()),
                "value",
                payoffs.nearest(plan.defenderUtility()),
                "guarantee",
                plan.guarantee().stream().mapToObj(payoffs::down).findAny().orElse(""),
                "gap",
                Words.percent(plan.certificate().orElseThrow().gap(), 2));
    }

    private Html charts() {
        Map<String, Plan> plans = new LinkedHashMap<>();
        site.runs.forEach(run -> plans.put(run.name(), run.plan()));
        Sweep curve = site.curve;
        return Html.of(
                "%s%s",
                plans.isEmpty()
                        ? Html.of("")
                        : Html.of("<h3>If the sensors are weaker</h3>%s", PlanSections.valueAgainstError(plans)),
                curve == null
                        ? Html.of("")
                        : Html.of(
                                "<h3>What the budget buys</h3>%s",
                                Chart.band(
                                        curve.steps().stream()
                                                .map(step -> new Chart.Point(step.limit(), step.value(), step.bound()))
                                                .toList(),
                                        "Budget",
                                        "Value or guarantee",
                                        false)));
    }
}
