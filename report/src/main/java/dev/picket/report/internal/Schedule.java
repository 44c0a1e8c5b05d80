package dev.picket.report.internal;

import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.Sight;
import dev.picket.model.internal.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The list that an installer works from. Its numbers are those of the map. */
public final class Schedule {
    private final Scenario scenario;
    private final PlanFacts facts;

    final Bearings bearings;
    private final boolean isRota;

    public Schedule(Scenario scenario, Plan plan, Drawing drawing) {
        this.scenario = scenario;

        facts = new PlanFacts(scenario, plan);

        bearings = new Bearings(scenario, drawing);
        isRota = plan.defence().configurations().size() > 1;
    }

    public Html render() {
        List<PlanFacts.Watch> bought = facts.watches();
        List<Map<String, Object>> rows = Stream.concat(
                        IntStream.range(0, bought.size())
                                .mapToObj(i -> row(
                                        i + 1,
                                        bought.get(i),
                                        facts.amounts.money(
                                                bought.get(i).sensor().cost()))),
                        facts.installed().stream().map(watch -> row("", watch, "installed")))
                .toList();
        if (rows.isEmpty()) {
            return Html.of("<p>There are no sensors.</p>");
        }
        List<String> header = rows.get(0).keySet().stream()
                .filter(column -> rows.stream().anyMatch(row -> !"".equals(row.get(column))))
                .toList();
        return Html.of(
                "<div class=\"schedule\">%s</div><p class=\"small\">%s%s</p>",
                Html.table(
                        header,
                        rows.stream().map(row -> header.stream().map(row::get).toList())),
                header.contains("Coordinates") ? "Coordinates are " + system() + ". " : "",
                header.contains("Heading")
                        ? "Headings are clockwise from the top of the map, which is taken as north."
                        : "");
    }

    /** Names a site with its number, or the first of them if a rota has several sensors there. */
    String nameOf(String site) {
        int number =
                1 + facts.watches().stream().map(PlanFacts.Watch::site).toList().indexOf(site);
        return (number > 0 ? "No. " + number + " (" : "the installed one (") + bearings.of(site) + ")";
    }

    private Map<String, Object> row(Object number, PlanFacts.Watch watch, String cost) {
        Position at = bearings.positionOf(watch.site());
        List<Position> stretch = scenario.ground().isPresent() ? bearings.scene.courseOf(watch.site()) : List.of();
        return JsonText.object(
                "No.",
                number,
                "Sensor",
                watch.sensor().id(),
                "Where",
                bearings.of(watch.site()),
                "Coordinates",
                stretch.size() > 1
                        ? Html.of(
                                "from %s to %s",
                                coordinates(stretch.get(0)), coordinates(stretch.get(stretch.size() - 1)))
                        : at == null ? "" : coordinates(at),
                "Heading",
                heading(watch),
                "In use",
                isRota ? Words.percent(watch.share(), 1) : "",
                "Cost",
                cost,
                "Site",
                watch.site());
    }

    private String heading(PlanFacts.Watch watch) {
        return scenario.sightOf(watch.sensor().id())
                .flatMap(sight -> scenario.postAt(watch.site())
                        .map(post -> sight.fieldOfView() >= Sight.ALL_ROUND
                                ? "all round"
                                : Math.floorMod(Math.round(post.heading()), 360) + "°, "
                                        + Bearings.pointOfCompass(post.heading())))
                .orElse("");
    }

    /** Both are good to about a tenth of a metre. */
    private Html coordinates(Position at) {
        return Html.of(
                Ground.isInDegrees(scenario.network())
                        ? "<span class=\"pair\">%2$.6f, %1$.6f</span>"
                        : "<span class=\"pair\">%.1f, %.1f</span>",
                at.x() + 0.0,
                at.y() + 0.0);
    }

    private String system() {
        String system = scenario.network().coordinateSystem().orElse("");
        return Ground.isInDegrees(scenario.network())
                ? "latitude and longitude"
                : system.startsWith("EPSG:")
                        ? "x and y in " + system
                        : "the drawing's x and y" + (system.equals("m") ? ", in metres" : "");
    }
}
