package dev.picket.workbench;

import static java.util.Objects.requireNonNull;

import dev.picket.ground.Kind;
import dev.picket.ground.Terrain;
import dev.picket.io.DraftReader;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Doubt;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Chart;
import dev.picket.report.internal.Drawing;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Overlay;
import dev.picket.report.internal.PlanFacts;
import dev.picket.report.internal.PlanSections;
import dev.picket.report.internal.Scene;
import dev.picket.report.internal.Symbols;
import dev.picket.report.internal.Timeline;
import dev.picket.study.Sweep;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
                "isNew",
                site.savedText() == null,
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
                Stream.of(
                                List.of("network", "edges"),
                                List.of("network", "nodes"),
                                List.of("ground", "features"),
                                List.of("drawing", "features"))
                        .reduce(
                                document,
                                (value, bulky) -> requireNonNull(Values.with(value, bulky, null)),
                                (first, second) -> first),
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
        Scenario scenario = site.scenario();
        Drawing drawing = network.drawing;
        Shading last = site.shading;
        if (!deployment.isRough() && (last == null || !last.isFor(scenario, drawing))) {
            site.shading = Shading.of(scenario, drawing);
        }
        return new Overlay(
                scenario,
                deployment.plan(),
                drawing,
                deployment.ways(),
                Shading.meanwhile(site.shading, scenario, drawing));
    }

    private Map<String, Object> plan(Scenario scenario, Deployment deployment) {
        Plan plan = deployment.plan();
        Overlay overlay = overlay(deployment);
        Scene scene = Scene.of(scenario);
        PlanSections sections = new PlanSections(scenario, plan);

        boolean solved = site.currentRun().isPresent();
        Places places = new Places(scenario);
        PlanFacts facts = new PlanFacts(scenario, plan);
        Optional<Terrain> terrain = Terrain.of(scenario);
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
                                places.site(post.site()),
                                "heading",
                                terrain.flatMap(ground -> ground.featureAt(post.site()))
                                        .filter(feature -> feature.kind() == Kind.POST)
                                        .map(mast -> post.heading())
                                        .orElse(null),
                                "at",
                                Drawing.rounded(scene.placeOf(post.site(), 0, network.drawing)),
                                "sensors",
                                scenario.sensorsOn(post.site()).stream()
                                        .map(Sensor::id)
                                        .toList()))
                        .toList(),
                "sights",
                scenario.sensors().stream()
                        .flatMap(sensor -> scenario
                                .sightOf(sensor.id())
                                .map(sight -> JsonText.object(
                                        "sensor",
                                        sensor.id(),
                                        "range",
                                        sight.range(),
                                        "fieldOfView",
                                        sight.fieldOfView()))
                                .stream())
                        .toList(),
                "solved",
                solved,
                "isRough",
                deployment.isRough(),
                "detersAll",
                solved && plan.game() != Game.NASH && facts.detersAll(),
                "chances",
                scenario.targets().stream()
                        .sorted(Comparator.comparingDouble(
                                target -> plan.detection().getOrDefault(target.id(), 0.0)))
                        .map(target -> List.of(places.target(target.id()), sections.detection(target)))
                        .toList(),
                "answer",
                solved
                        ? sections.answer()
                        : Html.of(
                                "%s%s",
                                Html.join(deployment.faults().stream()
                                        .limit(3)
                                        .map(fault -> Html.of("<p class=\"fault\">Not allowed: %s.</p>", fault))),
                                sections.decision(Stream.of("Nothing is proven until you solve."))),
                "targets",
                Html.table(
                        List.of("Target", "Chance of stopping", "Outcome"),
                        scenario.targets().stream()
                                .map(target -> List.of(
                                        places.target(target.id()), sections.detection(target), facts.fate(target)))),
                "routes",
                new Timeline(deployment.ways(), plan).render());
    }

    private Map<String, Object> run(Run run) {
        Plan plan = run.plan();
        PlanFacts facts = new PlanFacts(run.scenario(), plan);
        PlanSections sections = new PlanSections(run.scenario(), plan);
        boolean isRota = plan.defence().configurations().size() > 1;
        return JsonText.object(
                "name",
                run.name(),
                "shown",
                site.currentRun().filter(run::equals).isPresent(),
                "lowest",
                sections.lowestDetection(),
                "loss",
                facts.payoffs.nearest(facts.expectedLoss()),
                "cost",
                facts.amounts.money(facts.cost()),
                "budget",
                facts.amounts.money(run.scenario().limits().budget()),
                "gap",
                Words.percent(plan.certificate().orElseThrow().gap(), 2),
                "chances",
                run.scenario().targets().stream()
                        .map(target -> List.of(facts.places.target(target.id()), sections.detection(target)))
                        .toList(),
                "sensors",
                facts.watches().stream()
                        .map(watch -> watch.sensor().id() + " at " + facts.places.site(watch.site())
                                + (isRota ? ", " + Words.percent(watch.share(), 0) + " of the time" : ""))
                        .toList());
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
                                        "Expected gain less loss",
                                        false)));
    }
}
