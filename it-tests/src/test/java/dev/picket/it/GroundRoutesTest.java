package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.ground.Traced;
import dev.picket.io.DraftReader;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The routes that are found on random drawings, against a plain visibility graph. */
class GroundRoutesTest {
    private static final double SIDE = 100;
    private static final Coordinate TARGET = new Coordinate(52.3, 47.1);
    private static final Picket PICKET = Picket.create();

    /** The found route is priced by the plain rules, so one that slipped past a barrier would cost more than the graph's. */
    private static double requireFastest(PlainGround ground) {
        Scenario scenario = Objects.requireNonNull(new DraftReader(List.of())
                .read(ground.toScenario(TARGET), Path.of("ground.yaml"))
                .scenario());
        Plan plan = PICKET.evaluate(
                        scenario,
                        Defence.of(Configuration.EMPTY),
                        SolveOptions.of(Game.PURE).withFragility(false))
                .recomputed();
        double time = ground.time(plan.weakestTrails().get(0));
        assertThat(time).isLessThanOrEqualTo(1.03 * ground.fastestTo(TARGET));
        Traced traced = Traced.of(scenario, plan);
        assertThat(traced.weakest().get(0).edges().stream()
                        .mapToDouble(
                                edge -> traced.scenario().network().edge(edge).time())
                        .sum())
                .isCloseTo(time, within(0.01));
        return time;
    }

    private static Polygon box(double west, double east, double south, double north) {
        return (Polygon) new GeometryFactory().toGeometry(new Envelope(west, east, south, north));
    }

    /** Whole coordinates make walls meet, overlap and end on one another. */
    private static Coordinate corner(Random random) {
        return new Coordinate(10 + 10 * random.nextInt(9), 10 + 10 * random.nextInt(9));
    }

    @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
    void noRoutePassesABarrierForFree(@ForAll long seed) {
        Random random = new Random(seed);
        List<Coordinate> ring = List.of(
                new Coordinate(30, 20),
                new Coordinate(80, 30),
                new Coordinate(70, 70),
                new Coordinate(20, 60),
                new Coordinate(30, 20));
        Polygon obstacle =
                box(20, 30 + 10 * random.nextInt(2), 10 + 10 * random.nextInt(5), 60 + 10 * random.nextInt(3));
        List<LineSegment> barriers = Stream.concat(
                        IntStream.range(1, ring.size()).mapToObj(i -> new LineSegment(ring.get(i - 1), ring.get(i))),
                        Stream.generate(() -> new LineSegment(
                                        random.nextBoolean() ? ring.get(random.nextInt(4)) : corner(random),
                                        corner(random)))
                                .filter(line -> line.getLength() > 0)
                                .limit(4))
                .toList();
        double delay = 5 + random.nextInt(200);
        assertThat(requireFastest(
                        new PlainGround(SIDE, random.nextBoolean() ? List.of(obstacle) : List.of(), barriers, delay)))
                .isGreaterThan(delay);
    }

    /** The target lies in a yard of obstacles and barriers that has one gap, of 2 mm to 2 m. */
    @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
    void everyAlleyStaysOpen(@ForAll long seed) {
        Random random = new Random(seed);
        double gap = 0.002 * Math.pow(1000, random.nextDouble());
        double at = random.nextDouble(35, 65);
        boolean isAlley = random.nextBoolean();
        List<LineSegment> barriers = Stream.of(
                        new LineSegment(25, 25, 25, 70),
                        new LineSegment(25, 70, 75, 70),
                        new LineSegment(75, 70, 75, 25),
                        new LineSegment(at + gap, 25, 75, 25))
                .limit(isAlley ? 3 : 4)
                .toList();
        AffineTransformation turn =
                AffineTransformation.rotationInstance(random.nextDouble(2 * Math.PI), TARGET.x, TARGET.y);
        assertThat(requireFastest(new PlainGround(
                        SIDE,
                        Stream.of(box(22, at, 20, 33), box(at + gap, 78, 18, 30))
                                .limit(isAlley ? 2 : 1)
                                .map(box -> (Polygon) turn.transform(box))
                                .toList(),
                        barriers.stream()
                                .map(line -> new LineSegment(
                                        turn.transform(line.p0, new Coordinate()),
                                        turn.transform(line.p1, new Coordinate())))
                                .toList(),
                        1000)))
                .isLessThan(1000);
    }
}
