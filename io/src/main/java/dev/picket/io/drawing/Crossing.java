package dev.picket.io.drawing;

import dev.picket.io.internal.Ground;
import dev.picket.model.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** A place where two lines on one level cross or touch, and share no vertex. */
record Crossing(Segments.Spot first, Segments.Spot second, Position position) {
    /** Finds them all, but for those where a walk of {@code joined} metres leads from one line to the other anyway. */
    static List<Crossing> find(Segments segments, double joined) {
        List<Crossing> crossings = new ArrayList<>();
        LineIntersector intersector = new RobustLineIntersector();
        for (int a = 0; a < segments.size(); a++) {
            LineSegment line = segments.line(a);
            for (int b : segments.within(new Envelope(line.p0, line.p1))) {
                if (b <= a
                        || segments.has(b, segments.tail(a))
                        || segments.has(b, segments.head(a))
                        || segments.stroke(a).isOnAnotherLevel(segments.stroke(b))
                        || (segments.stroke(a).isDeclared && segments.stroke(b).isDeclared)) {
                    continue;
                }
                intersector.computeIntersection(
                        line.p0, line.p1, segments.metres(segments.tail(b)), segments.metres(segments.head(b)));
                for (int i = 0; i < intersector.getIntersectionNum(); i++) {
                    Segments.Spot first = segments.closest(a, intersector.getIntersection(i));
                    Segments.Spot second = segments.closest(b, intersector.getIntersection(i));
                    if (!Stroke.areApart(segments.height(first), segments.height(second))
                            && segments.walks(joined).from(first).to(second) > joined) {
                        crossings.add(new Crossing(first, second, segments.position(first)));
                    }
                }
            }
        }
        return crossings;
    }

    void join(Segments segments, Joins joins) {
        int junction = segments.vertices.at(position, segments.height(first));
        joins.insert(first, junction);
        joins.insert(second, junction);
    }

    /** Returns whether it lies within a distance of one of the given vertices of its two segments. */
    boolean isBeside(Segments segments, BitSet vertices, double reach) {
        return Stream.of(first, second)
                .flatMapToInt(spot -> IntStream.of(segments.tail(spot.segment()), segments.head(spot.segment())))
                .anyMatch(vertex ->
                        vertices.get(vertex) && segments.metres(vertex).distance(segments.metres(first)) <= reach);
    }

    Stream<Stroke> strokes(Segments segments) {
        return Stream.of(first, second).map(spot -> segments.stroke(spot.segment()));
    }

    String describe(Segments segments) {
        return segments.stroke(first.segment()).label() + " crosses "
                + segments.stroke(second.segment()).label() + " at " + Ground.describe(position);
    }
}
