package dev.picket.report.internal;

import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Interruption;
import dev.picket.model.internal.Journey;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Watchfulness;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An intruder's route as a timeline: its delays, its chances of detection, and the last point at which an alarm is in time. */
public final class Timeline {
    /** More timelines than this are not read, so the weakest targets come first. */
    private static final int MOST_ROUTES = 40;

    /** Each map draws the whole site again, and fills half a sheet. */
    private static final int MOST_MAPS = 8;

    private final Scenario scenario;
    private final BestWays ways;
    private final Plan plan;
    private final PlanFacts facts;
    private final Watchfulness watch;

    private final UnaryOperator<String> siteWords;
    private final UnaryOperator<String> nodeWords;

    public Timeline(BestWays ways, Plan plan) {
        this(ways, plan, new Places(ways.scenario())::site, new Places(ways.scenario())::node);
    }

    Timeline(BestWays ways, Plan plan, UnaryOperator<String> siteWords, UnaryOperator<String> nodeWords) {
        this.siteWords = siteWords;
        this.nodeWords = nodeWords;
        this.ways = ways;
        scenario = ways.scenario();
        this.plan = plan;
        facts = new PlanFacts(scenario, plan);
        watch = new Watchfulness(scenario, plan.defence(), 1);
    }

    /** Returns a folded timeline for each route. The weakest is open, and so are those that are attacked. */
    public Html render() {
        return render(0);
    }

    /** Also leaves room for a close map beside each of the weakest, which the page's script fills. */
    Html withMaps() {
        return render(MOST_MAPS);
    }

    private Html render(int maps) {
        List<Route> weakest = ways.routes().stream()
                .filter(route -> !route.edges().isEmpty())
                .sorted(Comparator.comparingDouble(route -> plan.detection().getOrDefault(route.target(), 1.0)))
                .limit(MOST_ROUTES)
                .toList();
        return Html.join(IntStream.range(0, weakest.size())
                .mapToObj(i -> of(
                        weakest.get(i),
                        i == 0
                                || (i < MOST_MAPS
                                        && plan.attack()
                                                        .probabilityOf(
                                                                weakest.get(i).target())
                                                > 0),
                        i < maps)));
    }

    private Html of(Route route, boolean open, boolean hasMap) {
        List<Journey.Step> steps = Journey.of(scenario, route).steps();
        // A file's unreadable times are allowed while nothing depends on them, and the timeline then has none.
        double total = Double.isNaN(steps.get(0).remaining()) ? 0 : steps.get(0).remaining();
        Interruption response = Interruption.of(scenario, scenario.target(route.target()));
        boolean isTimed = response.mean() > 0 || response.spread() > 0;
        boolean varies = response.spread() > 0 || response.communication() < 1;
        int inTime = response.spread() > 0
                ? steps.size()
                : (int) steps.stream().filter(step -> step.stopping() > 0).count();
        List<List<Object>> rows = new ArrayList<>();
        List<List<Journey.Step>> stretches = new ArrayList<>();
        for (int from = 0, to = 1; from < steps.size(); from = to++) {
            // A row ends where the time for an alarm runs out. On a network, the last step in time has one of its own.
            while (to < steps.size()
                    && to != inTime
                    && (to != inTime - 1 || isOnGround())
                    && shareARow(steps.get(from), steps.get(to))) {
                to++;
            }
            List<Journey.Step> stretch = steps.subList(from, to);
            stretches.add(stretch);
            double start = steps.get(from).remaining();
            rows.add(List.of(
                    describe(stretch),
                    Words.amount(total - start) + " s",
                    Words.amount(start - (to < steps.size() ? steps.get(to).remaining() : 0)) + " s",
                    Words.percent(detection(stretch), 1),
                    varies ? chances(stretch) : from >= inTime ? "too late" : to == inTime ? "last in time" : "in time",
                    Words.percent(interruption(steps.subList(0, to)), 1)));
        }
        List<String> header = List.of(
                "Step",
                "Starts at",
                "Takes",
                "Detection",
                varies ? "Alarm in time" : isTimed ? "Alarm" : "",
                isTimed || varies ? "Interruption so far" : "So far");
        IntPredicate shown = column ->
                (total > 0 || column == 0 || column > 2) && !header.get(column).isEmpty();
        return Html.of(
                "<details%s><summary>%s, from %s: %s %s</summary>%s%s%s</details>",
                open ? " open" : "",
                facts.places.target(route.target()),
                (isOnGround()
                        ? facts.places.node(steps.get(0).node())
                        : nodeWords.apply(steps.get(0).node())),
                Words.percent(interruption(steps), 1),
                (varies ? "probability of interruption" : isTimed ? "detection in time" : "detection")
                        + (isTimed
                                ? ". The route takes " + Words.amount(total) + " s and the response "
                                        + Words.amount(response.mean())
                                        + (response.spread() > 0 ? " ± " + Words.amount(response.spread()) : "") + " s"
                                : ""),
                hasMap
                        ? Html.of(
                                "<div class=\"map close\" data-target=\"%d\" role=\"img\" aria-label=\"The end of this route\"></div>",
                                ways.routes().indexOf(route))
                        : Html.of(""),
                total > 0 ? strip(stretches, total, response.mean()) : Html.of(""),
                Html.table(
                        IntStream.range(0, header.size())
                                .filter(shown)
                                .mapToObj(header::get)
                                .toList(),
                        rows.stream()
                                .map(row -> IntStream.range(0, row.size())
                                        .filter(shown)
                                        .mapToObj(row::get)
                                        .toList())));
    }

    /** Time runs to the right, with a dot for each sensor and the too-late part shaded. */
    private Html strip(List<List<Journey.Step>> stretches, double total, double response) {
        DoubleUnaryOperator x = remaining -> 2 + 96 * (1 - Math.min(1, remaining / total));
        return Html.of(
                "<svg class=\"timeline\" aria-hidden=\"true\"><rect x=\"%.1f%%\" width=\"%.1f%%\" height=\"28\" fill=\"%s\" opacity=\"0.3\"/><line x1=\"2%%\" x2=\"98%%\" y1=\"14\" y2=\"14\" stroke=\"%s\" stroke-width=\"3\"/>%s<text x=\"2%%\" y=\"44\">enters</text><text x=\"98%%\" y=\"44\" text-anchor=\"end\">%sarrives</text></svg>",
                x.applyAsDouble(response),
                98 - x.applyAsDouble(response),
                Symbols.LATE_COLOUR,
                Symbols.ROUTE_COLOUR,
                Html.join(stretches.stream()
                        .filter(stretch -> stretch.stream().anyMatch(this::isWatched))
                        .map(stretch -> Html.of(
                                "<circle cx=\"%.1f%%\" cy=\"14\" r=\"%.1f\" fill=\"#0072B2\" fill-opacity=\"%.2f\" stroke=\"#0072B2\" stroke-width=\"2\"/>",
                                x.applyAsDouble(stretch.get(0).remaining()),
                                4 + 7 * detection(stretch),
                                stretch.get(0).stopping()))),
                response > 0 ? "shaded: less time remains than the response takes; " : "");
    }

    private boolean isOnGround() {
        return !ways.trails().isEmpty();
    }

    /** Links with no sensor share one, and so do the pieces of one leg across open ground. */
    private boolean shareARow(Journey.Step first, Journey.Step later) {
        return isOnGround() ? legOf(first).equals(legOf(later)) : !isWatched(first) && !isWatched(later);
    }

    private String legOf(Journey.Step step) {
        return String.valueOf(scenario.network().edge(step.site()).name());
    }

    private boolean isWatched(Journey.Step step) {
        return watch.watches(step.site());
    }

    /** Returns the chance that an alarm on some steps stops the intruder, which EASI calls the probability of interruption. */
    private double interruption(List<Journey.Step> steps) {
        return Math.max(0, 1 - watch.along(steps));
    }

    /** Says how likely an alarm on some steps is to be in time. */
    private static String chances(List<Journey.Step> stretch) {
        return Stream.of(stretch.get(0), stretch.get(stretch.size() - 1))
                .map(step -> Words.percent(step.stopping(), 0))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    private double detection(List<Journey.Step> steps) {
        return Math.max(
                0, 1 - watch.pastAll(steps.stream().map(Journey.Step::site).toList()));
    }

    private String describe(List<Journey.Step> stretch) {
        if (isOnGround()) {
            return legOf(stretch.get(0));
        }
        String first = siteWords.apply(stretch.get(0).site());
        return stretch.size() == 1 ? first : first + ", and " + (stretch.size() - 1) + " more with no sensor";
    }
}
