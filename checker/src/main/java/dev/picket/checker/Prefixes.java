package dev.picket.checker;

import java.util.Map;

/** A route's chance past the sensors that are surely there, as a sum of masses: one for each prefix, and one that no sensor lowers. */
final class Prefixes {
    /** Masses are rounded down to multiples of this, so that their sums are exact. */
    private static final double GRID = 0x1p-52;

    final Interval chance;

    /** The sum of all the rounded masses. */
    final double base;

    /** By step, the sum of those of the prefixes that have it. The last entry is 0. */
    private final double[] massFrom;

    /** {@code passing} has the chances at the places that the placed actions see. */
    Prefixes(Route route, Sensors sensors, Map<Integer, Interval> passing) {
        double[] mass = new double[route.places.length + 1];
        Interval unseen = Interval.of(route.startChance);
        Interval sum = Interval.ZERO;
        for (int step = -1; step < route.places.length; step++) {
            Interval here = step < 0
                    ? Interval.ONE
                    : passing.getOrDefault(route.places[step], sensors.passing[route.places[step]]);
            unseen = here.lo() == 1 ? unseen : unseen.times(here);
            if (route.endsPrefix(step)) {
                Interval part =
                        route.stopping(step).minus(route.stopping(step + 1)).times(unseen);
                mass[step + 1] = GRID * Math.floor(Math.max(0, part.lo()) / GRID);
                sum = sum.plus(part);
            }
        }
        chance = sum;
        massFrom = new double[mass.length];
        for (int step = route.places.length - 1; step >= 0; step--) {
            massFrom[step] = massFrom[step + 1] + mass[step + 1];
        }
        base = mass[0] + massFrom[0];
    }

    /** Returns the mass of the prefixes that end at the steps from one up to another. */
    double mass(int from, int until) {
        return massFrom[Math.min(from, massFrom.length - 1)] - massFrom[Math.min(until, massFrom.length - 1)];
    }
}
