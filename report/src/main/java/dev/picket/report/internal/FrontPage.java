package dev.picket.report.internal;

import dev.picket.ground.Glimpse;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Doubt;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.Words;
import dev.picket.oracles.AttackerOracle;
import dev.picket.oracles.Response;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The page that a manager signs. It stands alone, and fits one sheet of A4. */
record FrontPage(Scenario scenario, Plan plan) {
    /** With more rows or doubts than these the page would overflow. The rest are on later pages. */
    private static final int MOST_TARGETS = 6;

    private static final int MOST_DOUBTS = 3;

    /** A city is valued well within this. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    Html heading() {
        String author = scenario.particulars().author();
        return Html.of(
                "<button type=\"button\" class=\"print\">Print, or save as a PDF</button><p class=\"kind\">%s<br>Prepared on %s%s</p>%s",
                PlanFacts.describe(plan.game()),
                LocalDate.now(ZoneId.systemDefault())
                        .format(DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH)),
                author == null ? "" : " by " + author,
                new PlanSections(scenario, plan).decision(Stream.of(new PlanWords(scenario, plan).checkedVerdict())));
    }

    /** The site as it stands has only its installed sensors. */
    Html beforeAndAfter() {
        Defence none = Defence.of(Configuration.EMPTY);
        Optional<Response> before = new AttackerOracle(
                        scenario.ground().isPresent()
                                ? Glimpse.of(scenario, none).network().scenario
                                : scenario)
                .respond(none, plan.tieBreaking(), Deadline.after(PATIENCE));
        PlanFacts facts = new PlanFacts(scenario, plan);
        Stream<List<Object>> rows = scenario.targets().stream()
                .sorted(Comparator.comparingDouble(target -> plan.detection().getOrDefault(target.id(), 0.0)))
                .limit(MOST_TARGETS)
                .map(target -> List.of(
                        facts.places.target(target.id()),
                        facts.amounts.money(-target.defender().undetected()),
                        before.map(today -> Words.percent(today.detection().getOrDefault(target.id(), 0.0), 1))
                                .orElse("unknown"),
                        new PlanSections(scenario, plan).detection(target),
                        facts.fate(target)));
        return Html.of(
                "%s<p>%sIf an intruder comes, the expected loss %sis %s with this plan.</p>",
                Html.table(
                        List.of("Target", "Loss if missed", "Stopped before", "Stopped with this plan", "Outcome"),
                        rows),
                scenario.targets().size() > MOST_TARGETS
                        ? "These are the " + MOST_TARGETS + " weakest of "
                                + scenario.targets().size() + " targets. "
                        : "",
                before.map(today -> "is "
                                + facts.payoffs.nearest(
                                        PlanFacts.expectedLoss(scenario, today.attack(), today.detection()))
                                + " before, and ")
                        .orElse(""),
                facts.payoffs.nearest(facts.expectedLoss()));
    }

    Html assumptions() {
        return list(new Assumptions(scenario, plan).sentences().stream());
    }

    Html doubts() {
        List<List<Doubt>> causes = DoubtWords.byCause(scenario.network().doubts());
        return causes.isEmpty()
                ? Html.of("<p>There are none about how the site was read.</p>")
                : Html.of(
                        "<div class=\"fault\"><p>%s%s</p>%s</div>",
                        PlanSections.unsettled(scenario),
                        hasMoreDoubts() ? " These are the first; the rest are listed before the method." : "",
                        list(causes.stream()
                                .limit(MOST_DOUBTS)
                                .map(alike -> capitalised(alike.get(0).finding())
                                        + (alike.size() > 1
                                                ? ", and " + (alike.size() - 1) + " more like it."
                                                : "."))));
    }

    boolean hasMoreDoubts() {
        return DoubtWords.byCause(scenario.network().doubts()).size() > MOST_DOUBTS;
    }

    static Html signatures() {
        return Html.of(
                "<div class=\"signatures\">%s</div>",
                Html.join(Stream.of("Prepared by", "Approved by")
                        .map(role -> Html.of("<span>%s</span><span>Signature</span><span>Date</span>", role))));
    }

    private static Html list(Stream<String> items) {
        return Html.of("<ul>%s</ul>", Html.join(items.map(item -> Html.of("<li>%s</li>", item))));
    }

    private static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
