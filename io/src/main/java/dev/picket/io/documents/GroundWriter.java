package dev.picket.io.documents;

import static dev.picket.io.documents.ScenarioWriter.unless;
import static dev.picket.io.internal.JsonText.object;

import dev.picket.ground.Feature;
import dev.picket.ground.Kind;
import dev.picket.ground.Outline;
import dev.picket.ground.Review;
import dev.picket.ground.Terrain;
import dev.picket.model.Doubt;
import dev.picket.model.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.WKTWriter;

/** Turns an open ground into a scenario's section, with its features inline. */
final class GroundWriter {
    private GroundWriter() {}

    /** Doubts of the drawing are found again on reading, so the file says which are settled. */
    static Map<String, Object> toTree(Scenario scenario, Terrain terrain) {
        List<Doubt> open = scenario.network().doubts();
        Outline outline = new Outline(terrain);
        scenario.targets()
                .forEach(target ->
                        outline.addTarget(target.id(), scenario.nodesOf(target).get(0), scenario.sourcesOf(target)));
        List<String> checked = Stream.concat(Review.doubts(terrain).stream(), outline.network().doubts().stream())
                .filter(doubt -> !open.contains(doubt))
                .map(Doubt::id)
                .toList();
        return object(
                "crs",
                scenario.network().coordinateSystem().orElse(null),
                "speed",
                terrain.speed,
                "features",
                terrain.features.stream()
                        .map(feature -> {
                            Map<String, Object> fields = properties(feature);
                            fields.put("wkt", wkt(feature.shape()));
                            return fields;
                        })
                        .toList(),
                "doubts",
                open.isEmpty() ? null : open.stream().map(ScenarioWriter::doubt).toList(),
                "checked",
                checked.isEmpty() ? null : checked);
    }

    /** Returns a feature's fields, but for its shape. */
    static Map<String, Object> properties(Feature feature) {
        Kind kind = feature.kind();
        Feature.Traits traits = feature.traits();
        Feature.Sensing sensing = feature.sensing();
        boolean isSite =
                Set.of(Kind.BARRIER, Kind.OPENING, Kind.PASSAGE, Kind.POST).contains(kind);
        return object(
                "kind",
                kind,
                "id",
                feature.id(),
                "name",
                feature.name(),
                kind == Kind.PASSAGE ? "time" : "delay",
                isSite && kind != Kind.POST ? traits.seconds() : null,
                "speed",
                unless(0, traits.speed()),
                "opaque",
                traits.opaque() == (kind == Kind.OBSTACLE) ? null : traits.opaque(),
                "stretch",
                unless(Feature.Traits.USUAL_STRETCH, traits.stretch()),
                "baseDetection",
                unless(0, traits.baseDetection()),
                "oneWay",
                traits.oneWay() ? true : null,
                "heading",
                unless(0, traits.heading()),
                "sensors",
                isSite && sensing.sensors() != null ? ScenarioWriter.supported(sensing.sensors()) : null,
                "detectionShift",
                unless(0, sensing.detectionShift()),
                "costFactor",
                unless(1, sensing.costFactor()));
    }

    /** Writes every digit that a double needs, since the digest depends on them. */
    private static String wkt(Geometry shape) {
        WKTWriter writer = new WKTWriter();
        writer.setPrecisionModel(new PrecisionModel(1e30));
        return writer.write(shape);
    }

    static List<Object> sources(List<String> nodes) {
        return nodes.stream()
                .map(node -> Terrain.placeOf(node)
                        .<Object>map(place -> object("place", place))
                        .orElse(node))
                .toList();
    }
}
