package dev.picket.report.internal;

import static java.util.Objects.requireNonNull;

import dev.picket.io.internal.JsonText;
import dev.picket.model.Deadline;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Weighted;
import dev.picket.model.internal.PlanFacts;
import dev.picket.model.internal.Words;
import dev.picket.oracles.AttackerOracle;
import dev.picket.oracles.Response;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a map shows on top of the network: sources, targets, sensors and the intruder's best routes. */
public final class Overlay {
    private static final Duration RESPONSE_TIME = Duration.ofSeconds(10);

    public final List<Mark> sources;
    public final List<Mark> targets;
    public final List<Mark> sensors = new ArrayList<>();

    /** A best route to each target; it has no edges if none is known. */
    public final List<Route> routes;

    private final Scenario scenario;
    private final Plan plan;
    private final PlanFacts facts;
    private final List<PlanFacts.Watch> watches;
    private final boolean isAutomatic;

    /** A symbol at a place. {@code share} is how often a sensor is there. */
    public record Mark(Position at, Html symbol, String label, double share) {}

    /** One entry of the legend. */
    public record Key(Html symbol, String label) {}

    public Overlay(Scenario scenario, Plan plan, Drawing drawing) {
        this.scenario = scenario;
        this.plan = plan;
        isAutomatic = drawing.isAutomatic;
        facts = new PlanFacts(scenario, plan);
        watches = facts.watches();
        sources = scenario.sources().stream()
                .map(node -> new Mark(drawing.node(node), Symbols.SOURCE, facts.label(node), 1))
                .toList();
        targets = scenario.targets().stream()
                .map(target -> new Mark(drawing.node(target.node()), Symbols.TARGET, facts.label(target.node()), 1))
                .toList();
        Map<String, List<PlanFacts.Watch>> byEdge = watches.stream()
                .collect(Collectors.groupingBy(watch -> watch.edge().id()));
        for (PlanFacts.Watch watch : watches) {
            List<PlanFacts.Watch> here = requireNonNull(byEdge.get(watch.edge().id()));
            String label = watch.sensor().id() + " on " + facts.place(watch.edge()) + "; detects "
                    + Words.percent(watch.sensor().detection(), 0)
                    + (isRandom() ? "; in use " + Words.percent(watch.share(), 1) + " of the time" : "");
            sensors.add(new Mark(
                    drawing.along(watch.edge().id(), (here.indexOf(watch) + 1.0) / (here.size() + 1)),
                    symbol(watch.sensor()),
                    label,
                    watch.share()));
        }
        routes = bestRoutes(scenario, plan);
    }

    /** Returns the exact best routes or, if that takes too long, the likeliest ones that the plan lists. */
    public static List<Route> bestRoutes(Scenario scenario, Plan plan) {
        return new AttackerOracle(scenario)
                .respond(plan.defence(), plan.tieBreaking(), Deadline.after(RESPONSE_TIME))
                .map(Response::bestRoutes)
                .orElseGet(() -> scenario.targets().stream()
                        .map(target -> plan.attack().routes().stream()
                                .map(Weighted::value)
                                .filter(route -> route.target().equals(target.node()))
                                .findFirst()
                                .orElse(new Route(target.node(), List.of())))
                        .toList());
    }

    private boolean isRandom() {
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

    public boolean isAttacked(int target) {
        return plan.attack().probabilityOf(scenario.targets().get(target).node()) > 1e-9;
    }

    public List<Key> legend() {
        Map<String, Key> kinds = new TreeMap<>();
        watches.stream()
                .map(PlanFacts.Watch::sensor)
                .forEach(sensor -> kinds.computeIfAbsent(
                        sensor.id() + " (" + (sensor.id().equals(sensor.type()) ? "" : sensor.type() + ", ")
                                + Words.of(sensor.mode()) + ")",
                        label -> new Key(symbol(sensor), label)));
        return Stream.of(
                        List.of(new Key(Symbols.SOURCE, "Way in"), new Key(Symbols.TARGET, "Target")),
                        kinds.values(),
                        List.of(new Key(Symbols.ROUTE, "Intruder's best route")))
                .flatMap(Collection::stream)
                .toList();
    }

    public Stream<String> remarks() {
        return Stream.of(
                        isRandom() ? "Larger symbols are in use more often." : "",
                        isAutomatic ? "The file has no positions, so the layout is automatic." : "")
                .filter(remark -> !remark.isEmpty());
    }

    Map<String, Object> toData() {
        Map<Map.Entry<String, String>, Integer> index = new HashMap<>();
        watches.forEach(
                watch -> index.put(Map.entry(watch.edge().id(), watch.sensor().id()), index.size()));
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
                                "edge",
                                scenario.network()
                                        .indexOfEdge(watches.get(i).edge().id())))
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
        Route route = routes.get(index);
        String reading = route.edges().isEmpty()
                ? "no route is known"
                : Words.percent(1 - scenario.nonDetection(plan.defence(), route), 1)
                        + " chance of detection on the intruder's best route";
        return JsonText.object(
                "mark",
                mark(targets.get(index)),
                "attacked",
                isAttacked(index),
                "route",
                route.edges().stream().map(scenario.network()::indexOfEdge).toList(),
                "reading",
                targets.get(index).label + ": " + reading + "; "
                        + facts.fate(scenario.targets().get(index)) + ".");
    }
}
