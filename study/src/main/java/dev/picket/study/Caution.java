package dev.picket.study;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.documents.PlanWriter;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Page;
import dev.picket.report.internal.Payoffs;
import dev.picket.report.internal.PlanSections;
import dev.picket.report.internal.PlanWords;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The plan that trusts a scenario's numbers beside the one that allows for their error.
 *
 * @param trustingGuarantee what the trusting plan guarantees under the cautious one's uncertainty
 */
public record Caution(Scenario scenario, Plan trusting, double trustingGuarantee, Plan cautious) {
    /** Solves the options' Stackelberg game twice, each within their time limit. The scenario or the options must give an uncertainty. */
    public static Caution solve(Picket picket, Scenario scenario, SolveOptions options) {
        requireStackelberg(options);
        if (options.uncertaintyOf(scenario).isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "there is no uncertainty to be cautious about; give the scenario one, or set a detection error");
        }
        SolveOptions auto = options.withMethod(Method.AUTO);
        Plan cautious = picket.solve(scenario, auto);
        Plan trusting = picket.solve(scenario, auto.withStatedNumbers().withStart(cautious.defence()));
        return new Caution(
                scenario,
                trusting,
                picket.evaluate(scenario, trusting.defence(), auto.withFragility(false))
                        .recomputed()
                        .guarantee()
                        .orElseThrow(() -> new IllegalStateException(
                                "the guarantee could not be worked out in time; raise the time limit")),
                cautious);
    }

    /** Returns what caution loses if the numbers are right after all. */
    public double price() {
        return trusting.defenderUtility() - cautious.defenderUtility();
    }

    public List<String> findings() {
        Payoffs payoffs = new Payoffs(scenario.defenderSpan());
        return List.of(
                "If the numbers are right, caution costs " + payoffs.nearest(price()) + ": the value is "
                        + payoffs.nearest(cautious.defenderUtility()) + " in place of "
                        + payoffs.nearest(trusting.defenderUtility()) + ".",
                "The cautious plan guarantees "
                        + payoffs.down(cautious.guarantee().orElseThrow()) + " "
                        + PlanWords.describe(cautious.uncertainty().orElseThrow())
                        + ". The trusting plan then guarantees " + payoffs.down(trustingGuarantee) + ".");
    }

    /** Returns the two plans side by side: a header, and then a row for each figure. */
    public List<List<String>> table() {
        return PlanTable.of(
                scenario,
                List.of("Trusting", "Cautious"),
                List.of(
                        trusting.toBuilder()
                                .guarantee(cautious.uncertainty().orElseThrow(), trustingGuarantee)
                                .build(),
                        cautious));
    }

    public String toJson() {
        return JsonText.write(JsonText.object(
                "format",
                "picket-caution/1",
                "price",
                price(),
                "trustingGuarantee",
                trustingGuarantee,
                "trusting",
                PlanWriter.toTree(trusting),
                "cautious",
                PlanWriter.toTree(cautious)));
    }

    /** Returns a self-contained page. */
    public String toPage(String title) {
        List<List<String>> table = table();
        Map<String, Plan> plans = new TreeMap<>(Map.of("Cautious plan", cautious, "Trusting plan", trusting));
        Page page = new Page(title)
                .add(Html.of(
                        "<p class=\"kind\">The price of caution</p><div class=\"answer\">%s</div>",
                        Html.join(findings().stream().map(finding -> Html.of("<p>%s</p>", finding)))))
                .add(PlanSections.valueAgainstError(plans))
                .add(Html.table(table.get(0), table.stream().skip(1).map(List::<Object>copyOf)));
        plans.forEach((name, plan) -> page.section(
                name, new PlanSections(scenario, plan).answer(), page.map(scenario, plan, name + " on the map")));
        return page.render();
    }

    static void requireStackelberg(SolveOptions options) {
        if (options.game() == Game.NASH) {
            throw new InvalidInputException("game", "nash does not plan for an uncertainty; use pure or mixed");
        }
    }
}
