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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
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

    /** Says how well the plan protects, what it costs, and what is proven. */
    public Html answer() {
        return Html.of("%s%s", decision(Stream.of(words.checkedVerdict(), words.assumption())), doubts(scenario));
    }

    /** Leads with the chance of stopping an attack, the expected loss and the cost. */
    public Html decision(Stream<String> afterwards) {
        return Html.of(
                "%s%s<div class=\"answer\"><p><strong>%s</strong></p>%s</div>",
                Html.join(words.alarms().stream().map(alarm -> Html.of("<p class=\"fault\">%s</p>", alarm))),
                Html.figures(
                        scenario.targets().size() > 1
                                ? "Lowest chance of stopping an attack"
                                : "Chance of stopping an attack",
                        lowestDetection(),
                        "Expected loss",
                        facts.payoffs.nearest(facts.expectedLoss()),
                        configurations > 1 ? "Cost of a shift" : "Cost",
                        facts.amounts.money(facts.cost())),
                words.protection(),
                Html.join(Stream.of(Stream.of(words.deployment()), words.spare().stream(), afterwards)
                        .flatMap(sentences -> sentences)
                        .map(sentence -> Html.of("<p>%s</p>", sentence))));
    }

    public String lowestDetection() {
        return plan.detection().values().stream()
                .min(Comparator.naturalOrder())
                .map(chance -> Words.percent(chance, 0))
                .orElse("unknown");
    }

    /** Returns the warning that stands beside a proof on a site with open doubts, with the first of them. */
    public static Html doubts(Scenario scenario) {
        List<Doubt> doubts = scenario.network().doubts();
        return doubts.isEmpty()
                ? Html.of("")
                : Html.of(
                        "<div class=\"fault\"><p>%s</p><details><summary>The doubts</summary><ul>%s</ul></details></div>",
                        unsettled(scenario),
                        Html.join(
                                DoubtWords.warnings(doubts).stream().map(warning -> Html.of("<li>%s.</li>", warning))));
    }

    static String unsettled(Scenario scenario) {
        return "This holds for the site as it was described, which has "
                + Words.count(scenario.network().doubts().size(), "open doubt")
                + ". Until each is settled, the real site may be less safe.";
    }

    /** Says what errors would cost, with a chart. */
    Html fragility(UnaryOperator<String> sensorAt) {
        return Html.of(
                "%s%s",
                Html.join(words.fragility(sensorAt).stream().map(sentence -> Html.of("<p>%s</p>", sentence))),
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
                "Expected gain less loss");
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
                                        facts.amounts.money(item.movedCost()),
                                        item.fixed(),
                                        facts.amounts.money(item.fixedCost())))));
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
                                facts.amounts.money(-target.defender().undetected()))));
    }

    public Html limits() {
        return Html.table(
                List.of("Limit", configurations > 1 ? "Most in one shift" : "Used", "Allowed", ""),
                facts.limits().stream()
                        .filter(use -> use.used() > 0 || Double.isFinite(use.limit()))
                        .map(use -> List.of(
                                use.name(),
                                use.usedText(),
                                use.limitText(),
                                Chart.bar(use.limit() > 0 ? use.used() / use.limit() : 0))));
    }

    public Html rota() {
        List<List<String>> numbered = facts.watches().stream()
                .map(watch -> List.of(watch.site(), watch.sensor().id()))
                .toList();
        return Html.table(
                List.of("Configuration", "Chance", "Cost", "Sensors, by number"),
                IntStream.range(0, configurations).mapToObj(i -> {
                    Weighted<Configuration> entry =
                            plan.defence().configurations().get(i);

                    return List.of(
                            i + 1,
                            Words.percent(entry.probability(), 2),
                            facts.amounts.money(
                                    scenario.resourceUse(entry.value()).cost()),
                            entry.value().sensors().entrySet().stream()
                                    .map(placed -> 1 + numbered.indexOf(List.of(placed.getKey(), placed.getValue())))
                                    .sorted()
                                    .map(String::valueOf)
                                    .collect(Collectors.joining(", ")));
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
                "<p>%s %s</p>%s<p>%s</p><p class=\"small\">Method %s, %s ties, %.1f s. %s</p>",
                words.worth(),
                words.proof(),
                points.size() < 2
                        ? Html.of("")
                        : Chart.band(points, "Seconds of search", "Value to the defender", true),
                plan.notes().stream()
                        .filter(note -> !facts.caveat().equals(Optional.of(note))
                                && !note.equals(words.assumption())
                                && !note.startsWith(PlanWords.CHECKED))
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
