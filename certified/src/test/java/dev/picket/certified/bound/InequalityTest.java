package dev.picket.certified.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each inequality must hold for any sensors on a route whose chance of passing them is within the cap. */
class InequalityTest {
    private static double[] survivals(SplittableRandom random) {
        return random.doubles(random.nextInt(6))
                .map(draw -> random.nextInt(3) == 0 ? Math.floor(5 * draw) / 4 : draw)
                .toArray();
    }

    private static double surplus(Inequality inequality, double[] survivals, double cap) {
        return Arrays.stream(survivals)
                        .map(survival -> inequality.coefficient(-Math.log(survival), survival))
                        .sum()
                + (inequality.countsCap() ? cap : 0)
                - inequality.need();
    }

    private static void assertHolds(Inequality inequality, SplittableRandom random, boolean needsRange) {
        double[] survivals = survivals(random);
        double unseen = Arrays.stream(survivals).reduce(1, (a, b) -> a * b);
        double cap = random.nextBoolean() ? unseen : unseen + random.nextDouble(0.5);
        double lowest = random.nextBoolean() ? cap : cap * random.nextDouble();
        assertThat(surplus(
                        inequality.within(lowest, random.nextBoolean() ? cap : cap + random.nextDouble(0.2)),
                        survivals,
                        cap))
                .isGreaterThan(-1e-12);
        assertThat(needsRange ? 0 : surplus(inequality, survivals, cap)).isGreaterThan(-1e-12);
    }

    @Property(tries = 5000, seed = "1")
    void aTangentHolds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertHolds(Inequality.Tangent.at(random.nextInt(5) == 0 ? 0 : random.nextDouble(4), 0), random, false);
    }

    @Property(tries = 5000, seed = "2")
    void aChordHolds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertHolds(
                new Inequality.Chord(random.nextBoolean() ? random.nextInt(1, 5) / 4.0 : random.nextDouble(), 0),
                random,
                false);
    }

    @Property(tries = 5000, seed = "3")
    void aCoverHolds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertHolds(Inequality.Cover.of(random.nextInt(6), 1), random, true);
    }

    @Test
    void eachIsTightWhereItShouldBe() {
        assertThat(surplus(Inequality.Tangent.at(Math.log(4), 0), new double[] {0.5, 0.5}, 0.25))
                .isCloseTo(0, within(1e-9));
        assertThat(surplus(new Inequality.Chord(0.5, 0), new double[] {0.5}, 0.5))
                .isCloseTo(0, within(1e-9));
        assertThat(surplus(new Inequality.Chord(0.5, 0), new double[] {0.5, 0.5}, 0.25))
                .isCloseTo(0, within(1e-9));
        assertThat(surplus(Inequality.Cover.of(1, 0.3), new double[] {0.5, 0.5}, 0.25))
                .isCloseTo(0, within(1e-9));
    }
}
