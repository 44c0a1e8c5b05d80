package dev.picket.ground;

import dev.picket.model.Edge;
import dev.picket.model.Node;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Places;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.stream.IntStream;

/** A ground as an ordinary scenario on a mesh, for programs that know only networks. A plan for it need not hold on the ground. */
public final class MeshScenario {
    /** Enough points to show what was read, in a file of a few megabytes. */
    private static final int POINTS = 1500;

    private MeshScenario() {}

    /** Returns a scenario with no open ground as it is. */
    public static Scenario of(Scenario scenario) {
        Terrain terrain = Terrain.of(scenario).orElse(null);
        if (terrain == null) {
            return scenario;
        }
        Watch watch = Watch.ofAll(scenario);
        Mesh mesh = new Mesh(terrain, new MeshPoints(terrain, POINTS, watch));
        FlatScenario flat = new FlatScenario(scenario);
        IntStream.range(0, mesh.points.size())
                .forEach(point ->
                        flat.nodes.add(new Node("p" + point, null, terrain.plane.position(mesh.points.get(point)))));
        for (int i = 0; i < mesh.links.size(); i++) {
            Mesh.Link link = mesh.links.get(i);
            flat.add(
                    Edge.of("e" + i, "p" + link.from(), "p" + link.to())
                            .withTime(link.time())
                            .withOneWay(link.isOneWay())
                            .withName(link.legs().stream()
                                    .filter(leg -> leg.site() != null)
                                    .map(Leg::describe)
                                    .findFirst()
                                    .orElse(null)),
                    mesh.standing[i]);
        }
        for (Watch.Unit unit : watch.units) {
            Mesh.Exposures seen = mesh.exposuresTo(unit);
            IntStream.range(0, seen.links().length)
                    .forEach(i -> flat.expose(unit, "e" + seen.links()[i], seen.amounts()[i]));
        }
        for (String source : new LinkedHashSet<>(new Places(scenario).sources())) {
            Arrays.stream(mesh.pointsIn(terrain.place(source)))
                    .forEach(point -> flat.add(
                            Edge.of(source + ">p" + point, source, "p" + point).withOneWay(true), 0));
        }
        scenario.targets().stream()
                .map(target -> scenario.nodesOf(target).get(0))
                .forEach(node -> Arrays.stream(mesh.pointsIn(terrain.place(node)))
                        .forEach(point -> flat.add(
                                Edge.of("p" + point + ">" + node, "p" + point, node)
                                        .withOneWay(true),
                                0)));
        return flat.build();
    }
}
