package dev.picket.io.documents;

import dev.picket.ground.Feature;
import dev.picket.ground.Kind;
import dev.picket.ground.Outline;
import dev.picket.ground.Terrain;
import dev.picket.io.internal.Field;
import dev.picket.model.internal.Words;
import java.util.List;
import java.util.Optional;

/** Finds sources and targets on open ground, and outlines the attacks between them. */
final class GroundPlaces implements Whereabouts {
    final Outline outline;
    private final List<String> known;
    private int targets;

    GroundPlaces(Terrain terrain) {
        outline = new Outline(terrain);
        known = terrain.of(Kind.PLACE).map(Feature::id).toList();
    }

    @Override
    public List<String> fields() {
        return List.of("place");
    }

    @Override
    public List<String> sources(Field list) {
        List<String> nodes = list.oneOrMore().stream()
                .map(source -> !source.isObject() && source.text().equals(Terrain.OUTSIDE)
                        ? Optional.of(Terrain.OUTSIDE)
                        : place(source.isObject() ? source.object("place").get("place") : source)
                                .map(Terrain::sourceAt))
                .flatMap(Optional::stream)
                .toList();
        nodes.forEach(outline::addNode);
        return nodes.isEmpty() ? List.of(Terrain.OUTSIDE) : nodes;
    }

    @Override
    public Located locate(Field target, Field itsSources) {
        Optional<String> place = place(target.get("place"));
        String id = target.get("id").text(place.orElse("?"));
        String node = Terrain.targetAt(place.orElse("?"), targets++);
        place.flatMap(found -> outline.addTarget(id, node, sources(itsSources)))
                .ifPresent(fault -> target.get("place").reject("\"" + place.orElseThrow() + "\" " + fault));
        return new Located(id, List.of(node));
    }

    private Optional<String> place(Field field) {
        if (!known.contains(field.text())) {
            field.reject(
                    known.isEmpty()
                            ? "names no place, since the ground has none; draw a point or a polygon with the kind place and an id"
                            : Words.unknown("place", field.text(), known));
        }
        return Optional.of(field.text()).filter(known::contains);
    }
}
