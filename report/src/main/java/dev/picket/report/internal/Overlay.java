package dev.picket.report.internal;

import static java.util.Objects.requireNonNull;

import dev.picket.io.internal.JsonText;
import dev.picket.model.Edge;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.ProcessingMode;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.internal.StrandedSources;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a map shows on top of the network: sources, targets, sensors and the intruder's best routes. */
public final class Overlay {

    /** Views overlap, and the site must still show through three or four of them. */
    private static final double VIEW_OPACITY = 0.18;

    private static final double WATCHED_OPACITY = 0.65;

    public final List<Mark> sources;
    public final List<Mark> targets;
    public final List<Mark> sensors = new ArrayList<>();

    /** Installed sensors and forbidden sites. */
    public final List<Mark> fixtures = new ArrayList<>();

    /** By target, the shading of where an alarm may be too late. */
    public final List<List<Stroke>> zones;

    /** By target, the outline of its nodes; empty if it has only one. */
    public final List<List<Position>> areas;

    public final BestWays ways;

    private final Scenario scenario;
    private final Plan plan;
    private final PlanFacts facts;
    private final List<PlanFacts.Watch> watches;
    final Drawing drawing;
    private final Scene scene;

    /** A symbol at a node or a site. {@code share} is how often a sensor is there. */
    public record Mark(String id, Position at, Html symbol, String label, double share) {}

    /** One entry of the legend. */
    public record Key(Html symbol, String label) {}

    public Overlay(Scenario scenario, Plan plan, Drawing drawing) {
        this(scenario, plan, drawing, BestWays.of(scenario, plan), zonesOf(scenario, drawing));
    }

    /** Returns the shading by target, which no plan changes. */
    public static List<List<Stroke>> zonesOf(Scenario scenario, Drawing drawing) {
        Scene scene = Scene.of(scenario);
        return scenario.targets().stream()
                .map(target -> Lateness.of(scenario, target, scene, drawing))
                .toList();
    }

    public Overlay(Scenario scenario, Plan plan, Drawing drawing, BestWays ways, List<List<Stroke>> zones) {
        this.scenario = scenario;
        this.plan = plan;
        this.drawing = drawing;
        scene = Scene.of(scenario);
        facts = new PlanFacts(scenario, plan);
        watches = facts.watches();
        Set<String> stranded = Set.copyOf(StrandedSources.of(scenario));
        sources = scene.sources().stream()
                .map(node -> stranded.contains(node)
                        ? new Mark(
                                node,
                                drawing.node(node),
                                Symbols.STRANDED_SOURCE,
                                facts.places.node(node) + "; reaches no target",
                                1)
                        : new Mark(node, drawing.node(node), Symbols.SOURCE, facts.places.node(node), 1))
                .toList();
        targets = scenario.targets().stream()
                .map(target -> new Mark(
                        target.id(),
                        drawing.middle(scenario.nodesOf(target)),
                        Symbols.TARGET,
                        facts.places.target(target.id()),
                        1))
                .toList();
        areas = scenario.targets().stream()
                .map(target -> scene.outlineOf(target, drawing))
                .toList();
        this.zones = zones;
        Map<String, List<PlanFacts.Watch>> bySite =
                watches.stream().collect(Collectors.groupingBy(PlanFacts.Watch::site));
        for (PlanFacts.Watch watch : watches) {
            List<PlanFacts.Watch> here = requireNonNull(bySite.get(watch.site()));
            sensors.add(new Mark(
                    watch.site(),
                    scene.placeOf(watch.site(), (here.indexOf(watch) + 1.0) / (here.size() + 1), drawing),
                    symbol(watch.sensor()),
                    describe(watch)
                            + (isRandom() ? "; in use " + Words.percent(watch.share(), 1) + " of the time" : "")
                            + (scenario.required().containsKey(watch.site()) ? "; required" : ""),
                    watch.share()));
        }
        facts.installed()
                .forEach(watch -> fixtures.add(new Mark(
                        watch.site(),
                        scene.placeOf(watch.site(), 0.5, drawing),
                        Html.of("%s%s", symbol(watch.sensor()), Symbols.INSTALLED),
                        describe(watch) + "; installed",
                        1)));
        scenario.forbidden()
                .forEach(site -> fixtures.add(new Mark(
                        site,
                        scene.placeOf(site, 0.5, drawing),
                        Symbols.FORBIDDEN,
                        "No sensor may go on " + facts.places.site(site),
                        0.2)));
        this.ways = ways;
    }

    /** Returns what a sensor covers: its view as a tint, or else the lines that it watches. */
    private Stroke coverOf(PlanFacts.Watch watch) {
        List<List<Position>> view =
                drawing.project(scene.viewOf(watch.site(), watch.sensor().id()));
        return view.isEmpty()
                ? Stroke.line(
                        scene.watchedBy(watch.site(), watch.sensor().id(), drawing),
                        Symbols.WATCH_COLOUR,
                        6,
                        WATCHED_OPACITY)
                : Stroke.area(view, Symbols.WATCH_COLOUR, VIEW_OPACITY);
    }

    /** Returns what all sensors cover, each fainter the less it is used. */
    public List<Stroke> covers() {
        return Stream.concat(watches.stream(), facts.installed().stream())
                .map(watch -> coverOf(watch).faded(watch.share()))
                .toList();
    }

    /** Returns the drawn lines of a target's best route. */
    public List<List<Position>> routeTo(int target) {
        return ways.linesOf(ways.routes().get(target), drawing::project, drawing::line);
    }

    private String describe(PlanFacts.Watch watch) {
        return watch.sensor().id() + " on " + facts.places.site(watch.site()) + "; detects "
                + Words.percent(watch.sensor().detection(), 0);
    }

    boolean isRandom() {
        return plan.defence().configurations().size() > 1;
    }

    private Html symbol(Sensor sensor) {
        return Symbols.sensor(
                Stream.concat(scenario.sensors().stream(), watches.stream().map(PlanFacts.Watch::sensor))
                        .map(Sensor::type)
                        .distinct()
                        .toList()
                        .indexOf(sensor.type()),
                sensor.mode());
    }

    /** On a network, the routes to targets that are not attacked would only crowd the map. */
    public boolean showsRouteTo(int target) {
        return scenario.ground().isPresent()
                || plan.attack().probabilityOf(scenario.targets().get(target).node()) > 1e-9;
    }

    public List<Key> legend() {
        List<Stroke> covers = covers();
        Map<String, Key> kinds = new TreeMap<>();
        Stream.concat(watches.stream(), facts.installed().stream())
                .map(PlanFacts.Watch::sensor)
                .forEach(sensor -> kinds.computeIfAbsent(
                        sensor.id()
                                + (sensor.id().equals(sensor.type()) ? "" : " (" + sensor.type() + ")")
                                + (sensor.mode() == ProcessingMode.OFFLOADED ? ", on the server" : ""),
                        label -> new Key(symbol(sensor), label)));
        return Stream.of(
                        keyIf(!sources.isEmpty(), Symbols.SOURCE, "Way in"),
                        List.of(new Key(Symbols.TARGET, "Target")),
                        kinds.values(),
                        keyIf(
                                sources.stream().anyMatch(source -> source.symbol.equals(Symbols.STRANDED_SOURCE)),
                                Symbols.STRANDED_SOURCE,
                                "Way in that reaches no target"),
                        keyIf(!scenario.installed().isEmpty(), Symbols.INSTALLED, "Already installed"),
                        keyIf(!scenario.forbidden().isEmpty(), Symbols.FORBIDDEN, "No sensor allowed"),
                        keyIf(areas.stream().anyMatch(area -> !area.isEmpty()), Symbols.AREA, "Target area"),
                        keyIf(covers.stream().anyMatch(Stroke::filled), Symbols.VIEW, "In view"),
                        keyIf(
                                covers.stream()
                                        .anyMatch(cover -> !cover.filled()
                                                && !cover.lines().isEmpty()),
                                Symbols.WATCHED,
                                "Watched"),
                        zones.stream().allMatch(List::isEmpty) ? List.<Key>of() : Lateness.legend(scenario),
                        keyIf(drawing.edges().stream().anyMatch(Edge::oneWay), Symbols.ONE_WAY, "One way"),
                        SitePlan.legend(drawing.scenery),
                        List.of(new Key(Symbols.ROUTE, "Intruder's best route")))
                .flatMap(Collection::stream)
                .toList();
    }

    private static List<Key> keyIf(boolean shown, Html symbol, String label) {
        return shown ? List.of(new Key(symbol, label)) : List.of();
    }

    public Html legendMarkup() {
        return Html.join(Stream.concat(
                legend().stream().map(key -> Html.of("<span>%s%s</span>", Symbols.icon(key.symbol), key.label)),
                remarks().map(remark -> Html.of("<span>%s</span>", remark))));
    }

    public Stream<String> remarks() {
        return Stream.of(
                        isRandom() ? "Larger symbols are in use more often." : "",
                        drawing.isAutomatic ? "The file has no positions, so the layout is automatic." : "")
                .filter(remark -> !remark.isEmpty());
    }

    /** Returns the {@code View} that the map's script draws. */
    public Map<String, Object> toData() {
        Map<Map.Entry<String, String>, Integer> index = new HashMap<>();
        watches.forEach(
                watch -> index.put(Map.entry(watch.site(), watch.sensor().id()), index.size()));
        return JsonText.object(
                "sources",
                sources.stream().map(Overlay::mark).toList(),
                "targets",
                IntStream.range(0, targets.size()).mapToObj(this::target).toList(),
                "sensors",
                IntStream.range(0, sensors.size())
                        .mapToObj(i -> JsonText.object(
                                "mark",
                                mark(sensors.get(i)),
                                "sensor",
                                watches.get(i).sensor().id(),
                                "cover",
                                coverOf(watches.get(i)).toData()))
                        .toList(),
                "fixtures",
                fixtures.stream().map(Overlay::mark).toList(),
                "installedCover",
                facts.installed().stream()
                        .map(this::coverOf)
                        .map(Stroke::toData)
                        .toList(),
                "configurations",
                plan.defence().configurations().stream()
                        .map(entry -> JsonText.object(
                                "share",
                                Words.percent(entry.probability(), 1),
                                "sensors",
                                entry.value().sensors().entrySet().stream()
                                        .map(index::get)
                                        .toList()))
                        .toList());
    }

    private static Map<String, Object> mark(Mark mark) {
        return JsonText.object(
                "id",
                mark.id,
                "at",
                Drawing.rounded(mark.at),
                "icon",
                Symbols.icon(mark.symbol).toString(),
                "label",
                mark.label,
                "share",
                mark.share);
    }

    private Object target(int index) {
        Route route = ways.routes().get(index);
        String reading = route.edges().isEmpty()
                ? "no route is known"
                : Words.percent(1 - ways.scenario().nonDetection(plan.defence(), route), 1)
                        + " chance of detection on the intruder's best route";
        return JsonText.object(
                "mark",
                mark(targets.get(index)),
                "zone",
                zones.get(index).stream().map(Stroke::toData).toList(),
                "area",
                areas.get(index).stream().map(Drawing::rounded).toList(),
                "routeShown",
                showsRouteTo(index),
                "route",
                Stroke.flat(routeTo(index)),
                "reading",
                targets.get(index).label + ": " + reading + "; "
                        + facts.fate(scenario.targets().get(index)) + ".");
    }
}
