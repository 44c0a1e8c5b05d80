package dev.picket.model;

import dev.picket.model.internal.Words;
import java.util.LinkedHashMap;
import java.util.Map;

/** Checks what posts watch, and how far sensors see. */
final class PostChecks {
    private PostChecks() {}

    static void checkSight(String place, Sight sight, Faults faults) {
        if (!(sight.range() > 0 && Double.isFinite(sight.range()))) {
            faults.add(
                    place + ".range", Words.number(sight.range()) + " is no range; use a distance above 0, in metres");
        }
        if (!(sight.fieldOfView() > 0 && sight.fieldOfView() <= Sight.ALL_ROUND)) {
            faults.add(
                    place + ".fieldOfView",
                    Words.number(sight.fieldOfView()) + " is no field of view; use degrees above 0 and up to 360");
        }
        Double dwell = sight.dwell();
        if (dwell != null && !(dwell > 0 && Double.isFinite(dwell))) {
            faults.add(place + ".dwell", Words.number(dwell) + " is no time in view; use one above 0");
        }
    }

    static void checkViews(String place, Post post, Scenario scenario, Faults faults) {
        Network network = scenario.network();
        if (network.indexOfEdge(post.site()) >= 0) {
            faults.add(place + ".id", "its site \"" + post.site() + "\" is also an edge's id; rename one of the two");
        }
        Map<String, Map<String, Double>> views = new LinkedHashMap<>();
        for (Sensor sensor : scenario.supportedOn(post.asEdge(scenario.sensors()))) {
            Map<String, Double> view = post.watches(sensor.id());
            views.put(place + (view.equals(post.watches()) ? "" : ".sensors." + sensor.id()) + ".watches", view);
        }
        views.forEach((field, view) -> {
            if (view.isEmpty()) {
                faults.add(
                        field,
                        "is empty, so the post \"" + post.id()
                                + "\" watches nothing; list its edges, or give it a position and a sensor with a range");
            }
            view.forEach((edge, exposure) -> {
                if (network.indexOfEdge(edge) < 0) {
                    faults.add(
                            field + "." + edge,
                            Words.unknown(
                                    "edge",
                                    edge,
                                    network.edges().stream().map(Edge::id).toList()));
                } else if (!(exposure > 0 && Double.isFinite(exposure))) {
                    faults.add(
                            field + "." + edge,
                            Words.number(exposure) + " is no exposure; use a number above 0, or leave the edge out");
                }
            });
        });
    }
}
