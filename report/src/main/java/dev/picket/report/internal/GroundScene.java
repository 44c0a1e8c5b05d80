package dev.picket.report.internal;

import dev.picket.ground.Pictures;
import dev.picket.ground.Terrain;
import dev.picket.model.Position;
import dev.picket.model.Post;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.internal.Places;
import java.util.List;

/** The scene of open ground. */
final class GroundScene implements Scene {
    private final Scenario scenario;
    private final Pictures pictures;

    GroundScene(Scenario scenario) {
        this.scenario = scenario;
        pictures = new Pictures(scenario);
    }

    @Override
    public List<List<Position>> viewOf(String site, String sensor) {
        return pictures.viewOf(site, sensor);
    }

    @Override
    public List<Position> courseOf(String site) {
        return pictures.linesOf(site).stream().flatMap(List::stream).toList();
    }

    @Override
    public List<List<Position>> watchedBy(String site, String sensor, Drawing drawing) {
        return drawing.project(pictures.linesOf(site));
    }

    @Override
    public Position placeOf(String site, double along, Drawing drawing) {
        return drawing.project(scenario.postAt(site).flatMap(Post::position).orElseThrow());
    }

    @Override
    public List<Position> outlineOf(Target target, Drawing drawing) {
        return pictures.outlineOf(scenario.nodesOf(target).get(0)).stream()
                .map(drawing::project)
                .toList();
    }

    @Override
    public Stroke within(Target target, double time, double opacity, Drawing drawing) {
        return Stroke.area(drawing.project(pictures.within(target, time)), Symbols.LATE_COLOUR, opacity);
    }

    @Override
    public List<String> sources() {
        return new Places(scenario)
                .sources().stream()
                        .filter(node -> !node.equals(Terrain.OUTSIDE))
                        .toList();
    }
}
