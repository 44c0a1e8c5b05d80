package dev.picket.ground;

import static java.util.Objects.requireNonNull;

import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import dev.picket.model.Sight;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Some sensors at their sites, numbered, and when each sees a walk. Immutable. */
final class Watch {
    static final Watch NONE = new Watch(List.of());

    final List<Unit> units;
    private final Map<String, List<Integer>> atSite = new HashMap<>();
    private final STRtree withView = new STRtree();

    /**
     * One sensor at one site.
     *
     * @param view null if it detects once, as its site is passed
     */
    record Unit(String site, String sensor, @Nullable View view, double dwell) {}

    /** Hears what a walk meets. Times are those that remain, and so fall. */
    interface Listener {
        /** A unit sees the walk from one time to another, or at one moment, for an exposure in all. Base detection is the unit -1, with its weight. */
        void seen(int unit, double from, double to, double exposure);
    }

    private Watch(List<Unit> units) {
        this.units = units;
        for (int i = 0; i < units.size(); i++) {
            View view = units.get(i).view;
            if (view == null) {
                atSite.computeIfAbsent(units.get(i).site, site -> new ArrayList<>())
                        .add(i);
            } else {
                Envelope reach = new Envelope(view.sector.apex);
                reach.expandBy(view.sector.range);
                withView.insert(reach, i);
            }
        }
    }

    /** Takes pairs of a site and a sensor. */
    private static Watch of(Scenario scenario, Stream<Map.Entry<String, String>> placed) {
        Terrain terrain = Terrain.of(scenario).orElseThrow();
        return new Watch(placed.distinct()
                .map(pair -> new Unit(
                        pair.getKey(),
                        pair.getValue(),
                        terrain.view(scenario, pair.getKey(), pair.getValue()).orElse(null),
                        scenario.sightOf(pair.getValue()).map(Sight::dwell).orElse(1.0)))
                .toList());
    }

    /** Returns every sensor that any site supports. */
    static Watch ofAll(Scenario scenario) {
        return of(
                scenario,
                scenario.posts().stream()
                        .flatMap(post -> scenario.sensorsOn(post.site()).stream()
                                .map(sensor -> Map.entry(post.site(), sensor.id()))));
    }

    /** Returns the sensors that a defence ever places, and those that are installed. */
    static Watch of(Scenario scenario, Defence defence) {
        return of(
                scenario,
                Stream.concat(
                                defence.configurations().stream()
                                        .map(entry -> entry.value().sensors()),
                                Stream.of(scenario.installed()))
                        .flatMap(sensors -> sensors.entrySet().stream())
                        .map(placed -> Map.entry(placed.getKey(), placed.getValue())));
    }

    void follow(List<Leg> legs, double time, Listener listener) {
        double remaining = time;
        for (Leg leg : legs) {
            double start = remaining;
            if (leg.site() != null) {
                listener.seen(-1, start, start, leg.standing());
                atSite.getOrDefault(leg.site(), List.of()).forEach(unit -> listener.seen(unit, start, start, 1));
            }
            if (leg.canBeSeen() && leg.time() > 0) {
                withView.query(new Envelope(leg.from(), leg.to()), item -> {
                    Unit unit = units.get((Integer) item);
                    double[] spans = requireNonNull(unit.view).spans(leg.from(), leg.to());
                    for (int i = 0; i < spans.length; i += 2) {
                        listener.seen(
                                (Integer) item,
                                start - spans[i] * leg.time(),
                                start - spans[i + 1] * leg.time(),
                                (spans[i + 1] - spans[i]) * leg.time() / unit.dwell);
                    }
                });
            }
            remaining = Math.max(0, remaining - leg.time());
        }
    }
}
