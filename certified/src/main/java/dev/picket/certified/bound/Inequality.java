package dev.picket.certified.bound;

import dev.picket.core.Tolerances;
import java.util.List;

/** A linear fact about the sensors on any route to a target: Σ coefficient, plus the chance of passing them if the cap
 * counts, is at least the need. The manual's page on certificates proves each.
 */
sealed interface Inequality {
    double need();

    boolean countsCap();

    /** Returns a sensor's coefficient, which does not fall as its weight rises. */
    double coefficient(double weight, double survival);

    /** Returns the same kind of fact for a target whose cap lies in a range. Only a fixed plan can use the range. */
    Inequality within(double lowest, double highest);

    /**
     * The tangent to exp(-weight) at a pivot. A sensor heavier than the pivot gets only what it needs alone, and none
     * gets more than it takes to reach the lowest cap. The coefficient is concave in the weight, so the sum over a
     * route is at least the coefficient of the total, which is enough.
     */
    record Tangent(double pivot, double slope, double lowest) implements Inequality {
        static Tangent at(double pivot, double lowest) {
            return new Tangent(pivot, Math.exp(-pivot), lowest);
        }

        @Override
        public double need() {
            return slope * (1 + pivot);
        }

        @Override
        public boolean countsCap() {
            return true;
        }

        @Override
        public double coefficient(double weight, double survival) {
            double own = weight <= pivot ? slope * (weight + Tolerances.WEIGHT_ERROR) : need() - survival;
            double most = need() - lowest;
            return own < most ? own : most > 0 ? most : 0;
        }

        @Override
        public Inequality within(double newLowest, double highest) {
            return new Tangent(pivot, slope, newLowest);
        }
    }

    /**
     * The line through one and two sensors that each let a share {@code through} pass. The tangents lie below it in
     * between, because they allow for a fraction of a sensor. At a share of 1 it is the sum of the detections.
     */
    record Chord(double through, double lowest) implements Inequality {
        @Override
        public double need() {
            return through * (2 - through);
        }

        @Override
        public boolean countsCap() {
            return true;
        }

        @Override
        public double coefficient(double weight, double survival) {
            double own = survival < through ? need() - survival : through * (1 - survival);
            return Math.max(0, Math.min(own, need() - lowest));
        }

        @Override
        public Inequality within(double newLowest, double highest) {
            return new Chord(through, newLowest);
        }
    }

    /** A sum of other inequalities, in which each sensor's coefficient is already worked out and stands in for its weight. */
    record Summed(double need, double lowest, List<Inequality> byPrefix) implements Inequality {
        @Override
        public boolean countsCap() {
            return true;
        }

        @Override
        public double coefficient(double weight, double survival) {
            return Math.max(0, Math.min(weight, need - lowest));
        }

        @Override
        public Inequality within(double newLowest, double highest) {
            return new Summed(need, newLowest, byPrefix);
        }
    }

    /** Counts every sensor alike, since the bundle of a {@link StepSeparation} already holds what each site can take. */
    record Steps() implements Inequality {
        @Override
        public double need() {
            return 1;
        }

        @Override
        public boolean countsCap() {
            return true;
        }

        @Override
        public double coefficient(double weight, double survival) {
            return 1;
        }

        @Override
        public Inequality within(double lowest, double highest) {
            return this;
        }
    }

    /**
     * Rounds "the weights add up to the distance". With k parts, a sensor counts one more than the whole parts that
     * it covers, and any route that is long enough collects more than k. With no parts, nothing is rounded.
     */
    record Cover(int parts, double distance) implements Inequality {
        static Cover of(int parts, double highest) {
            return new Cover(parts, -Math.log(Math.max(highest, Tolerances.TINY)) - Tolerances.NOISE);
        }

        @Override
        public double need() {
            return distance > 0 ? 1 : 0;
        }

        @Override
        public boolean countsCap() {
            return false;
        }

        @Override
        public double coefficient(double weight, double survival) {
            if (weight >= distance) {
                return 1;
            }
            return parts == 0 ? weight / distance : (Math.floor(parts * weight / distance) + 1) / (parts + 1);
        }

        @Override
        public Inequality within(double lowest, double highest) {
            return of(parts, highest);
        }
    }
}
