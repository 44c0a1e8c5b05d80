package dev.picket.study;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.documents.PlanWriter;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.oracles.AttackerOracle;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Page;
import dev.picket.report.internal.PlanFacts;
import dev.picket.report.internal.PlanSections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One scenario solved in all three games. */
public record Comparison(Scenario scenario, Plan pure, Plan nash, Plan mixed) {
    /** Solves each game within the options' time limit. The mixed search starts from the better of the other two plans. */
    public static Comparison solve(Picket picket, Scenario scenario, SolveOptions options) {
        SolveOptions auto = options.withMethod(Method.AUTO);
        Plan pure = picket.solve(scenario, auto.withGame(Game.PURE));
        Plan nash = picket.solve(scenario, auto.withGame(Game.NASH).withStart(pure.defence()));
        double announced = nash.guarantee()
                .orElseGet(() -> scenario.ground().isPresent()
                        ? picket.evaluate(scenario, nash.defence(), options.withFragility(false))
                                .recomputed()
                                .defenderUtility()
                        : new AttackerOracle(scenario)
                                .respond(
                                        nash.defence(),
                                        options.tieBreaking(),
                                        Deadline.after(options.timeLimit()).withGrace())
                                .map(response -> response.utilities().defender())
                                .orElse(Double.NEGATIVE_INFINITY));
        return new Comparison(
                scenario,
                pure,
                nash,
                picket.solve(
                        scenario,
                        auto.withGame(Game.MIXED).withStart((announced > pure.objective() ? nash : pure).defence())));
    }

    public List<Plan> plans() {
        return List.of(pure, nash, mixed);
    }

    /** Returns what the defender gains by hiding the day's deployment from an intruder who knows the odds; under uncertainty, in guarantee. */
    public double randomisingGain() {
        return mixed.objective() - pure.objective();
    }

    /** Returns what the defender loses when its deployment is seen, against simultaneous play. It can be negative. */
    public double observationCost() {
        return nash.defenderUtility() - pure.defenderUtility();
    }

    public List<Relation> relations() {
        return Relations.check(scenario, pure, nash, mixed);
    }

    /** Returns the findings in sentences. */
    public List<String> findings() {
        Function<Double, String> size = amount -> Words.amount(Math.abs(amount)) + " ("
                + Words.percent(Math.abs(amount) / scenario.defenderSpan(), 1) + " of all that is at stake)";
        String structure = PayoffStructure.of(scenario).stream()
                .map(form -> Words.of(form).replace('_', ' '))
                .collect(Collectors.joining(", "));
        String randomising =
                "Randomising " + (randomisingGain() < -1e-9 * scenario.defenderSpan() ? "loses " : "gains ")
                        + size.apply(randomisingGain()) + (pure.guarantee().isPresent() ? " in guarantee" : "")
                        + " over the best fixed plan found.";
        // A cautious plan does not aim at the stated payoffs, so its value there says nothing about being seen.
        return pure.guarantee().isPresent()
                ? List.of(randomising)
                : List.of(
                        randomising,
                        "Having the deployment seen "
                                + (observationCost() < -1e-9 * scenario.defenderSpan() ? "gains " : "costs ")
                                + size.apply(observationCost())
                                + ", against play in which neither side sees the other.",
                        structure.isEmpty()
                                ? "The payoffs have no special structure."
                                : "Payoff structure: " + structure + ".");
    }

    /** Returns the three plans side by side: a header, and then a row for each figure. */
    public List<List<String>> table() {
        return PlanTable.of(scenario, List.of("Fixed (pure)", "Simultaneous (Nash)", "Known odds (mixed)"), plans());
    }

    public String toJson() {
        return JsonText.write(JsonText.object(
                "format",
                "picket-comparison/1",
                "randomisingGain",
                randomisingGain(),
                "observationCost",
                observationCost(),
                "structure",
                PayoffStructure.of(scenario),
                "relations",
                relations().stream()
                        .map(relation -> JsonText.object(
                                "statement",
                                relation.statement(),
                                "verdict",
                                relation.verdict(),
                                "excess",
                                relation.excess()))
                        .toList(),
                "pure",
                PlanWriter.toTree(pure),
                "nash",
                PlanWriter.toTree(nash),
                "mixed",
                PlanWriter.toTree(mixed)));
    }

    /** Returns a self-contained page. */
    public String toPage(String title) {
        List<List<String>> table = table();
        Page page = new Page(title)
                .add(Html.of(
                        "<p class=\"kind\">The three games compared</p><div class=\"answer\">%s</div>",
                        Html.join(findings().stream().map(finding -> Html.of("<p>%s</p>", finding)))))
                .add(Html.table(table.get(0), table.stream().skip(1).map(List::<Object>copyOf)));
        plans().forEach(plan -> page.section(
                PlanFacts.describe(plan.game()),
                new PlanSections(scenario, plan).answer(),
                page.map(scenario, plan, "Map of the " + Words.of(plan.game()) + " plan")));
        return page.section(
                        "What the theory predicts",
                        Html.table(
                                List.of("Relation", "Check"),
                                relations().stream()
                                        .map(relation -> List.of(
                                                relation.statement(),
                                                Words.of(relation.verdict()).replace('_', ' ')))))
                .render();
    }
}
