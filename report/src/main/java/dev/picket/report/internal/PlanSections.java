package dev.picket.report.internal;

import dev.picket.model.Configuration;
import dev.picket.model.Doubt;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.Target;
import dev.picket.model.Weighted;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.PlanFacts;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The parts of a page that describe one plan. */
public final class PlanSections {
    private final Scenario scenario;
    private final Plan plan;
    private final PlanFacts facts;
    private final int configurations;

    public PlanSections(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        facts = new PlanFacts(scenario, plan);
        configurations = plan.defence().configurations().size();
    }

    /** Says what to deploy, how well that protects, and what is proven. */
    public Html answer() {
        return Html.of(
                "<div class=\"answer\"><p><strong>%s</strong></p><p>%s</p><p>%s</p>%s</div>",
                deployment(), protection(), facts.proof(), doubts(scenario));
    }

    /** Returns the warning that stands beside a proof on a network with open doubts, with the first of them. */
    public static Html doubts(Scenario scenario) {
        List<Doubt> doubts = scenario.network().doubts();
        return DoubtWords.caveat(doubts)
                .map(caveat -> Html.of(
                        "<div class=\"fault\"><p>%s</p><details><summary>The doubts</summary><ul>%s</ul></details></div>",
                        caveat,
                        Html.join(
                                DoubtWords.warnings(doubts).stream().map(warning -> Html.of("<li>%s.</li>", warning)))))
                .orElse(Html.of(""));
    }

    private String deployment() {
        if (configurations > 1) {
            IntSummaryStatistics sizes = plan.defence().configurations().stream()
                    .mapToInt(entry -> entry.value().sensors().size())
                    .summaryStatistics();
            return "For each shift, draw one of " + configurations + " configurations at random. Each has "
                    + (sizes.getMin() == sizes.getMax() ? "" : sizes.getMin() + " to ")
                    + Words.count(sizes.getMax(), "sensor") + ", among "
                    + facts.watches().stream()
                            .map(watch -> watch.edge().id())
                            .distinct()
                            .count() + " places in all.";
        }
        Map<String, Long> counts = facts.watches().stream()
                .collect(Collectors.groupingBy(watch -> watch.sensor().id(), TreeMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? "Deploy no sensors: this plan found none that helps within the limits."
                : "Deploy " + Words.count(facts.watches().size(), "sensor") + " in fixed places: "
                        + counts.entrySet().stream()
                                .map(entry -> entry.getValue() + " " + entry.getKey())
                                .collect(Collectors.joining(", "))
                        + ".";
    }

    public String protection() {
        List<Map.Entry<String, Double>> sorted = plan.detection().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .toList();
        if (sorted.isEmpty()) {
            return "The intruder's best routes against this plan are not known.";
        }
        Function<Map.Entry<String, Double>, String> at =
                entry -> Words.percent(entry.getValue(), 0) + " at " + facts.label(entry.getKey());
        long deterred = scenario.targets().stream()
                .filter(target -> facts.fate(target).equals("deterred"))
                .count();
        String weakest = Words.percent(sorted.get(0).getValue(), 0);
        boolean even =
                weakest.equals(Words.percent(sorted.get(sorted.size() - 1).getValue(), 0));
        return "An intruder who takes the best route is detected with a chance of "
                + (even
                        ? weakest + (sorted.size() > 1 ? " at every target" : "")
                        : at.apply(sorted.get(0)) + " (the weakest) up to " + at.apply(sorted.get(sorted.size() - 1)))
                + ". "
                + (deterred == 0
                        ? "No target is protected well enough to deter an attack."
                        : "That deters an attack on " + deterred + " of "
                                + Words.count(scenario.targets().size(), "target") + ".");
    }

    public String detection(Target target) {
        return Optional.ofNullable(plan.detection().get(target.node()))
                .map(chance -> Words.percent(chance, 1))
                .orElse("unknown");
    }

    public Html targets() {
        return Html.table(
                List.of("Target", "Detection", "", "Outcome", "Deters at", "Loss if missed"),
                scenario.targets().stream()
                        .map(target -> List.of(
                                facts.label(target.node()),
                                detection(target),
                                Chart.bar(plan.detection().getOrDefault(target.node(), 0.0)),
                                facts.fate(target),
                                Words.percent(1 - target.attacker().breakEven(), 1),
                                Html.amount(-target.defender().undetected()))));
    }

    public Html sensors() {
        return Html.table(
                List.of("Where", "Sensor", "In use", "Detection", "Cost", "Mode", "Edge"),
                facts.watches().stream()
                        .map(watch -> List.of(
                                facts.place(watch.edge()),
                                watch.sensor().id(),
                                Words.percent(watch.share(), 1),
                                Words.percent(watch.sensor().detection(), 1),
                                Words.number(watch.sensor().cost()),
                                Words.of(watch.sensor().mode()),
                                watch.edge().id())));
    }

    public Html limits() {
        return Html.table(
                List.of("Limit", configurations > 1 ? "Most used" : "Used", "Allowed", ""),
                facts.limits().stream()
                        .map(use -> List.of(
                                use.name(),
                                use.usedText(),
                                use.limitText(),
                                Chart.bar(use.limit() > 0 ? use.used() / use.limit() : 0))));
    }

    public Html rota() {
        return Html.table(
                List.of("Configuration", "Chance", "Cost", "Sensors, by edge"),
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
                        .filter(note -> !facts.caveat().equals(Optional.of(note)))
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
