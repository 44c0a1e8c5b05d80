package dev.picket.io.drawing;

import dev.picket.io.internal.Ground;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** The end of a line that comes near another line, or near a far part of its own, and is not joined to it. */
record Gap(int end, Stroke own, Segments.Spot spot, double width) {
    /** A place that can be reached by a walk of this many times the gap is joined already, as at a narrow fork. */
    private static final double DETOUR = 10;
    /** Positions are rounded to about this many metres, so a shorter walk always counts. */
    private static final double ROUND_OFF = 0.02;

    /** Finds the gaps of up to {@code deadEndReach} metres at dead ends, and up to {@code reach} at other ends. */
    static List<Gap> find(Segments segments, double deadEndReach, double reach) {
        List<Gap> gaps = new ArrayList<>();
        Set<List<Integer>> facing = new HashSet<>();
        for (int vertex = 0; vertex < segments.vertices.size(); vertex++) {
            if (segments.isEnd(vertex)) {
                for (Gap gap : at(segments, vertex, segments.isDeadEnd(vertex) ? deadEndReach : reach)) {
                    int other = segments.nearerVertex(gap.spot);
                    // Two ends that face each other are one gap.
                    if (!facing.contains(List.of(other, vertex))) {
                        facing.add(List.of(vertex, other));
                        gaps.add(gap);
                    }
                }
            }
        }
        return gaps;
    }

    private static List<Gap> at(Segments segments, int end, double reach) {
        Coordinate point = segments.metres(end);
        int own = segments.at(end)
                .filter(segment -> segments.stroke(segment).endsAt(end))
                .findFirst()
                .orElseThrow();
        Segments.Spot start = segments.closest(own, point);
        List<Segments.Spot> near = segments.near(point, reach).stream()
                .filter(spot -> !segments.has(spot.segment(), end) && couldMeet(segments, end, start, spot))
                .toList();
        if (near.isEmpty()) {
            return List.of();
        }
        List<Gap> gaps = new ArrayList<>();
        Segments.Walks walks = segments.walks(DETOUR * reach).from(start);
        for (Segments.Spot spot : near) {
            double width = segments.metres(spot).distance(point);
            if (walks.to(spot) > Math.max(DETOUR * width, Math.min(ROUND_OFF, reach))) {
                gaps.add(new Gap(end, segments.stroke(own), spot, width));
                walks.from(spot);
            }
        }
        return gaps;
    }

    /** A bridge that is drawn in two pieces does not meet the road beneath, but one that stops there comes down to it. */
    private static boolean couldMeet(Segments segments, int end, Segments.Spot start, Segments.Spot spot) {
        Stroke other = segments.stroke(spot.segment());
        return !(other.isDeclared && segments.stroke(start.segment()).isDeclared)
                && !Stroke.areApart(segments.height(start), segments.height(spot))
                && (segments.isDeadEnd(end)
                        || segments.at(end)
                                .anyMatch(segment -> !segments.stroke(segment).isOnAnotherLevel(other)));
    }

    /** Joins the end to a vertex that is as good as at the spot, or else makes the other line pass through it. */
    void close(Segments segments, Joins joins, double reach) {
        int vertex = segments.nearerVertex(spot);
        Coordinate at = segments.metres(vertex);
        if (at.distance(segments.metres(end)) <= reach
                && (segments.isEnd(vertex) || at.distance(segments.metres(spot)) <= width)) {
            joins.merge(end, vertex);
        } else {
            joins.insert(spot, end);
        }
    }

    String describe(Segments segments) {
        String other = segments.stroke(spot.segment()).label();
        String distance = segments.ground.describe(width);
        return "the end of " + own.label() + " at " + Ground.describe(segments.vertices.position(end))
                + (distance.startsWith("0 ") ? " lies on " : " is " + distance + " from ") + other;
    }
}
