package dev.picket.io.documents;

import dev.picket.ground.Plane;
import dev.picket.ground.Sector;
import dev.picket.io.internal.Ground;
import dev.picket.model.Edge;
import dev.picket.model.Network;
import dev.picket.model.Position;
import dev.picket.model.Sight;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Works out which edges a sensor sees from a position, and for how long, along their drawn shapes. */
final class EdgeViews {
    /** A shorter glimpse, in dwells, is round-off where a view only touches an edge. */
    private static final double LEAST_EXPOSURE = 1e-9;

    private final Plane plane;
    private final Network network;
    private final STRtree pieces = new STRtree();

    /** A straight piece of an edge, and the time that it takes. */
    private record Piece(int edge, Coordinate from, Coordinate to, double time) {}

    /** An edge with an end that has no position is never in view. */
    EdgeViews(Network network, Plane plane) {
        this.network = network;
        this.plane = plane;
        for (int index = 0; index < network.edges().size(); index++) {
            Edge edge = network.edges().get(index);
            List<Coordinate> course =
                    Ground.course(network, edge).stream().map(plane::flat).toList();
            double length = IntStream.range(1, course.size())
                    .mapToDouble(i -> course.get(i - 1).distance(course.get(i)))
                    .sum();
            for (int i = 1; i < course.size() && edge.time() > 0; i++) {
                double share =
                        length > 0 ? course.get(i - 1).distance(course.get(i)) / length : 1.0 / (course.size() - 1);
                pieces.insert(
                        new Envelope(course.get(i - 1), course.get(i)),
                        new Piece(index, course.get(i - 1), course.get(i), share * edge.time()));
            }
        }
    }

    /** Returns each edge's exposure, in the network's order. */
    Map<String, Double> from(Position at, double heading, Sight sight, double dwell) {
        Sector sector = new Sector(plane.flat(at), heading, sight);
        Envelope reach = new Envelope(sector.apex);
        reach.expandBy(sight.range());
        Map<Integer, Double> exposure = new TreeMap<>();
        pieces.query(reach, item -> {
            Piece piece = (Piece) item;
            double seen = sector.shareOf(piece.from, piece.to) * piece.time / dwell;
            if (seen > LEAST_EXPOSURE) {
                exposure.merge(piece.edge, seen, Double::sum);
            }
        });
        Map<String, Double> view = new LinkedHashMap<>();
        exposure.forEach((edge, sum) -> view.put(network.edges().get(edge).id(), rounded(sum)));
        return view;
    }

    /** Seven digits keep a digest the same on machines whose sines differ in the last bit. */
    private static double rounded(double exposure) {
        double scale = StrictMath.pow(10, 6 - Math.floor(StrictMath.log10(exposure)));
        return Math.rint(exposure * scale) / scale;
    }
}
