package dev.picket.report.internal;

import dev.picket.ground.Plane;
import dev.picket.ground.Sector;
import dev.picket.io.internal.Ground;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.Post;
import dev.picket.model.Scenario;
import dev.picket.model.Sight;
import dev.picket.model.Target;
import dev.picket.model.internal.Adjacency;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.TooLateZone;
import dev.picket.model.internal.Watchfulness;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scene of a network. */
final class NetworkScene implements Scene {
    private final Scenario scenario;
    private final Network network;
    private final Optional<Plane> plane;
    private @Nullable Adjacency graph;

    NetworkScene(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network();
        plane = scenario.posts().isEmpty() ? Optional.empty() : Ground.planeOf(network);
    }

    @Override
    public List<List<Position>> viewOf(String site, String sensor) {
        Post post = scenario.postAt(site)
                .filter(placed -> placed.position().isPresent())
                .orElse(null);
        Sight sight = scenario.sightOf(sensor)
                .filter(stated -> stated.dwell() != null)
                .orElse(null);
        if (post == null || sight == null || plane.isEmpty()) {
            return List.of();
        }
        return List.of(new Sector(plane.get().flat(post.position().orElseThrow()), post.heading(), sight)
                .outline().stream().map(plane.get()::position).toList());
    }

    @Override
    public List<Position> courseOf(String site) {
        return network.indexOfEdge(site) < 0 ? List.of() : Ground.course(network, network.edge(site));
    }

    @Override
    public List<String> sources() {
        return new Places(scenario).sources();
    }

    @Override
    public List<List<Position>> watchedBy(String site, String sensor, Drawing drawing) {
        return Watchfulness.viewOf(scenario, site, sensor).keySet().stream()
                .filter(seen -> network.indexOfEdge(seen) >= 0)
                .map(drawing::line)
                .toList();
    }

    @Override
    public Position placeOf(String site, double along, Drawing drawing) {
        return scenario.junctionAt(site)
                .map(junction -> drawing.node(junction.node()))
                .or(() -> scenario.postAt(site).map(post -> placeOf(post, drawing)))
                .orElseGet(() -> drawing.along(site, along));
    }

    /** A post with no position is drawn amid what it watches. */
    private Position placeOf(Post post, Drawing drawing) {
        List<String> ends = scenario.sensors().stream()
                .flatMap(sensor -> post.watches(sensor.id()).keySet().stream())
                .filter(edge -> network.indexOfEdge(edge) >= 0)
                .map(network::edge)
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .toList();
        return post.position()
                .filter(at -> !drawing.isAutomatic)
                .map(drawing::project)
                .orElseGet(() -> ends.isEmpty() ? new Position(0, 0) : drawing.middle(ends));
    }

    @Override
    public List<Position> outlineOf(Target target, Drawing drawing) {
        return drawing.outline(scenario.nodesOf(target));
    }

    @Override
    public Stroke within(Target target, double time, double opacity, Drawing drawing) {
        graph = graph == null ? Adjacency.of(network) : graph;
        return Stroke.line(
                new TooLateZone(scenario, graph, target, time)
                        .edges(network).stream()
                                .map(edge ->
                                        drawing.line(network.edges().get(edge).id()))
                                .toList(),
                Symbols.LATE_COLOUR,
                10,
                opacity);
    }
}
