package dev.picket.checker;

/** Two doubles between which an exact number lies. Every operation rounds outward. */
record Interval(double lo, double hi) {
    static final Interval ZERO = of(0);
    static final Interval ONE = of(1);

    static Interval of(double exact) {
        return new Interval(exact, exact);
    }

    /** Returns at most the exact result of the one operation that gave a double. */
    static double down(double result) {
        return Math.nextDown(result);
    }

    static double up(double result) {
        return Math.nextUp(result);
    }

    Interval plus(Interval other) {
        return new Interval(down(lo + other.lo), up(hi + other.hi));
    }

    Interval minus(Interval other) {
        return plus(other.negated());
    }

    Interval negated() {
        return new Interval(-hi, -lo);
    }

    Interval times(Interval other) {
        return new Interval(
                down(Math.min(Math.min(lo * other.lo, lo * other.hi), Math.min(hi * other.lo, hi * other.hi))),
                up(Math.max(Math.max(lo * other.lo, lo * other.hi), Math.max(hi * other.lo, hi * other.hi))));
    }

    /** The divisor must be above 0. */
    Interval over(Interval divisor) {
        return times(new Interval(down(1 / divisor.hi), up(1 / divisor.lo)));
    }

    Interval max(Interval other) {
        return new Interval(Math.max(lo, other.lo), Math.max(hi, other.hi));
    }

    /** Returns exp(−weight), for a weight of 0 or more. Java's exp and log err by at most one unit, which two steps cover. */
    Interval survival() {
        return new Interval(Math.max(0, down(down(Math.exp(-hi)))), Math.min(1, up(up(Math.exp(-lo)))));
    }

    /** Returns −log(1 − chance). */
    static Interval weightOf(double chance) {
        double weight = -Math.log1p(-chance);
        return chance == 0 ? ZERO : new Interval(Math.max(0, down(down(weight))), up(up(weight)));
    }

    /** Returns the normal distribution function Φ. */
    Interval normal() {
        return new Interval(Math.max(0, normalAt(lo).lo), Math.min(1, normalAt(hi).hi));
    }

    /** Φ(z) = ½ + φ(z) · (z + z³/3 + z⁵/(3·5) + …). Beyond 8, the tail is less than 1e-15. */
    private static Interval normalAt(double z) {
        if (z < 0) {
            return ONE.minus(normalAt(-z));
        }
        if (!(z < 8)) {
            return new Interval(1 - 1e-15, 1);
        }
        Interval square = of(z).times(of(z));
        Interval term = of(z);
        Interval sum = term;
        for (int odd = 3; odd < 2 * square.hi || term.hi > Math.ulp(1 + sum.hi); odd += 2) {
            term = new Interval(down(down(term.lo * square.lo) / odd), up(up(term.hi * square.hi) / odd));
            sum = sum.plus(term);
        }
        // Each further term is at most half of the one before, so together they are at most the last.
        Interval rootOfTwoPi = new Interval(2.5066282746310, 2.506628274631001);
        return sum.plus(new Interval(0, term.hi))
                .times(square.over(of(2)).survival())
                .over(rootOfTwoPi)
                .plus(of(0.5));
    }
}
