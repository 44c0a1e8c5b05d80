package dev.picket.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Against arithmetic on sixty digits. */
class IntervalTest {
    private static final MathContext DIGITS = new MathContext(60);
    private static final BigDecimal PI =
            new BigDecimal("3.14159265358979323846264338327950288419716939937510582097494");

    private static void assertHolds(Interval interval, BigDecimal exact) {
        assertThat(exact).isBetween(new BigDecimal(interval.lo()), new BigDecimal(interval.hi()));
    }

    private static BigDecimal exp(BigDecimal x) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = BigDecimal.ONE;
        for (int n = 1; n < 300; n++) {
            sum = sum.add(term, DIGITS);
            term = term.multiply(x.abs()).divide(BigDecimal.valueOf(n), DIGITS);
        }
        return x.signum() < 0 ? BigDecimal.ONE.divide(sum, DIGITS) : sum;
    }

    @Property(seed = "1")
    void arithmeticHoldsTheExactResultOfAnyTwoEnds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] a = random.doubles(2, -3, 3).sorted().toArray();
        double[] b = random.doubles(2, -3, 3).sorted().toArray();
        Interval x = new Interval(a[0], a[1]);
        Interval y = new Interval(b[0], b[1]);
        for (double left : a) {
            for (double right : b) {
                assertHolds(x.plus(y), new BigDecimal(left).add(new BigDecimal(right)));
                assertHolds(x.minus(y), new BigDecimal(left).subtract(new BigDecimal(right)));
                assertHolds(x.times(y), new BigDecimal(left).multiply(new BigDecimal(right)));
                assertHolds(
                        x.over(new Interval(b[0] + 4, b[1] + 4)),
                        new BigDecimal(left).divide(new BigDecimal(right + 4), DIGITS));
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void weightsAndChancesHoldEachOther(@ForAll long seed) {
        double chance = new SplittableRandom(seed).nextDouble();
        Interval weight = Interval.weightOf(chance);
        assertThat(BigDecimal.ONE.subtract(new BigDecimal(chance)))
                .isBetween(exp(new BigDecimal(-weight.hi())), exp(new BigDecimal(-weight.lo())));
        assertHolds(Interval.of(20 * chance).survival(), exp(new BigDecimal(-20 * chance)));
        assertThat(Interval.weightOf(1).survival().lo()).isZero();
    }

    /** The reference is the alternating series for the integral, which is not the one under test. */
    @Property(tries = 100, seed = "3")
    void theNormalDistributionIsHeldClosely(@ForAll long seed) {
        double z = new SplittableRandom(seed).nextDouble(-9, 9);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = new BigDecimal(z);
        for (int n = 0; n < 300; n++) {
            sum = sum.add(term.divide(BigDecimal.valueOf(2L * n + 1), DIGITS), DIGITS);
            term = term.multiply(new BigDecimal(z).pow(2)).divide(BigDecimal.valueOf(-2L * (n + 1)), DIGITS);
        }
        Interval normal = Interval.of(z).normal();
        assertHolds(normal, sum.divide(PI.add(PI).sqrt(DIGITS), DIGITS).add(new BigDecimal("0.5")));
        assertThat(normal.hi() - normal.lo()).isLessThan(1e-12);
    }
}
