package dev.picket.report.internal;

import dev.picket.model.Configuration;
import dev.picket.model.Doubt;
import dev.picket.model.Fragility;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.Target;
import dev.picket.model.Weighted;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a page that describe one plan. */
public final class PlanSections {
    private final Scenario scenario;
    private final Plan plan;
    private final PlanFacts facts;
    private final PlanWords words;
    private final int configurations;

    public PlanSections(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        facts = new PlanFacts(scenario, plan);
        words = new PlanWords(scenario, plan);
        configurations = plan.defence().configurations().size();
    }

    /** Says what to deploy, how well that protects, and what is proven. */
    public Html answer() {
        return Html.of(
                "%s<div class=\"answer\"><p><strong>%s</strong></p><p>%s</p><p>%s %s</p><p>%s</p>%s</div>",
                Html.join(words.alarms().stream().map(alarm -> Html.of("<p class=\"fault\">%s</p>", alarm))),
                words.protection(),
                words.deployment(),
                words.worth(),
                words.proof(),
                words.assumption(),
                doubts(scenario));
    }

    /** Returns the warning that stands beside a proof on a network with open doubts, with the first of them. */
    public static Html doubts(Scenario scenario) {
        List<Doubt> doubts = scenario.network().doubts();
        return DoubtWords.caveat(scenario)
                .map(caveat -> Html.of(
                        "<div class=\"fault\"><p>%s</p><details><summary>The doubts</summary><ul>%s</ul></details></div>",
                        caveat,
                        Html.join(
                                DoubtWords.warnings(doubts).stream().map(warning -> Html.of("<li>%s.</li>", warning)))))
                .orElse(Html.of(""));
    }

    /** Says what errors would cost, with a chart. */
    public Html fragility() {
        return Html.of(
                "%s%s",
                Html.join(words.fragility().stream().map(sentence -> Html.of("<p>%s</p>", sentence))),
                valueAgainstError(Map.of("This plan", plan)));
    }

    /** Draws what each of some named plans is worth as its sensors weaken. */
    public static Html valueAgainstError(Map<String, Plan> plans) {
        return Chart.lines(
                plans.entrySet().stream()
                        .map(entry -> new Chart.Line(
                                entry.getKey(),
                                entry
                                        .getValue()
                                        .fragility()
                                        .map(Fragility::weakerSensors)
                                        .orElse(Map.of())
                                        .entrySet()
                                        .stream()
                                        .map(point -> new Chart.Point(
                                                100 * point.getKey(), point.getValue(), point.getValue()))
                                        .toList()))
                        .toList(),
                "Sensors weaker than stated by (%)",
                "Value to the defender");
    }

    public Html equipment() {
        Equipment equipment = Equipment.of(scenario, plan.defence());
        return Html.of(
                "<p>The rota uses %s. Sensors that are carried between them after each shift need fewer units than sensors that stay.</p>%s",
                Words.count(equipment.mounts(), "mount"),
                Html.table(
                        List.of("Sensor", "Units if moved", "Cost if moved", "Units if not", "Cost if not"),
                        equipment.items().stream()
                                .map(item -> List.of(
                                        item.sensor(),
                                        item.moved(),
                                        Words.amount(item.movedCost()),
                                        item.fixed(),
                                        Words.amount(item.fixedCost())))));
    }

    public String detection(Target target) {
        return Optional.ofNullable(plan.detection().get(target.id()))
                .map(chance -> Words.percent(chance, 1))
                .orElse("unknown");
    }

    public Html targets() {
        return Html.table(
                List.of("Target", "Detection", "", "Outcome", "Deters at", "Margin", "Loss if missed"),
                scenario.targets().stream()
                        .map(target -> List.of(
                                facts.places.target(target.id()),
                                detection(target),
                                Chart.bar(plan.detection().getOrDefault(target.id(), 0.0)),
                                facts.fate(target),
                                Words.percent(1 - target.attacker().breakEven(), 1),
                                facts.margin(target),
                                Words.amount(-target.defender().undetected()))));
    }

    public Html sensors() {
        return Html.table(
                List.of("Where", "Sensor", "In use", "Detection", "Cost", "Mode", "Site"),
                Stream.concat(facts.watches().stream(), facts.installed().stream())
                        .map(watch -> List.of(
                                facts.places.site(watch.site()),
                                watch.sensor().id(),
                                Words.percent(watch.share(), 1),
                                Words.percent(watch.sensor().detection(), 1),
                                scenario.installed().containsKey(watch.site())
                                        ? "installed"
                                        : Words.amount(watch.sensor().cost()),
                                Words.of(watch.sensor().mode()),
                                watch.site())));
    }

    public Html limits() {
        return Html.table(
                List.of("Limit", configurations > 1 ? "Most in one shift" : "Used", "Allowed", ""),
                facts.limits().stream()
                        .map(use -> List.of(
                                use.name(),
                                use.usedText(),
                                use.limitText(),
                                Chart.bar(use.limit() > 0 ? use.used() / use.limit() : 0))));
    }

    public Html rota() {
        return Html.table(
                List.of("Configuration", "Chance", "Cost", "Sensors, by site"),
                IntStream.range(0, configurations).mapToObj(i -> {
                    Weighted<Configuration> entry =
                            plan.defence().configurations().get(i);
                    Map<String, String> edges = entry.value().sensors().entrySet().stream()
                            .collect(Collectors.groupingBy(
                                    Map.Entry::getValue,
                                    TreeMap::new,
                                    Collectors.mapping(Map.Entry::getKey, Collectors.joining(", "))));
                    return List.of(
                            i + 1,
                            Words.percent(entry.probability(), 2),
                            Words.number(scenario.resourceUse(entry.value()).cost()),
                            edges.entrySet().stream()
                                    .map(kind -> kind.getKey() + ": " + kind.getValue())
                                    .collect(Collectors.joining("; ")));
                }));
    }

    /** Says how the plan was found. */
    public Html method() {
        List<Chart.Point> points = new ArrayList<>(plan.history().stream()
                .map(step -> new Chart.Point(step.seconds(), step.value(), step.bound()))
                .toList());
        plan.history().stream()
                .reduce((earlier, later) -> later)
                .filter(last -> plan.status() != Status.OPTIMAL)
                .ifPresent(last -> points.add(
                        new Chart.Point(Math.max(last.seconds(), plan.seconds()), last.value(), last.bound())));
        return Html.of(
                "%s<p>%s</p><p class=\"small\">Method %s, %s ties, %.1f s. %s</p>",
                points.size() < 2
                        ? Html.of("")
                        : Chart.band(points, "Seconds of search", "Value to the defender", true),
                plan.notes().stream()
                        .filter(note -> !facts.caveat().equals(Optional.of(note)) && !note.equals(words.assumption()))
                        .collect(Collectors.joining(" ")),
                plan.method(),
                Words.of(plan.tieBreaking()),
                plan.seconds(),
                plan.provenance()
                        .map(run -> "Picket " + run.version() + ", seed " + run.seed() + ", scenario "
                                + run.scenarioDigest())
                        .orElse(""));
    }
}
