package dev.picket.core.graph;

import java.util.Arrays;
import java.util.List;

/**
 * A route's chance as a mean of its prefixes: the floor, plus each prefix's mass times the chance of passing its sites
 * unseen. Where every alarm that counts does so in full, the only prefix is the whole route. Its arrays must not be changed.
 */
public final class Prefixes {
    /** The chance of success that no sensor can take away. */
    public final double floor;

    /** By prefix, the shortest first. */
    public final double[] mass;

    /** By site of the route, in ascending order: the first prefix that has it, and the chance that an alarm there stops the intruder. */
    public final int[] first;

    final double[] stopping;

    /** A step in the order of travel. It has no site if that is negative. */
    public record Step(int site, double standing, double stopping) {}

    Prefixes(List<Step> steps, int[] sites) {
        first = new int[sites.length];
        stopping = new double[sites.length];
        double[] masses = new double[steps.size() + 1];
        masses[0] = 1 - (steps.isEmpty() ? 0 : steps.get(0).stopping);
        int last = 0;
        double unseen = 1;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (step.site >= 0) {
                last += last == 0 || masses[last] > 0 ? 1 : 0;
                first[Arrays.binarySearch(sites, step.site)] = last - 1;
                stopping[Arrays.binarySearch(sites, step.site)] = step.stopping;
            }
            unseen *= Math.exp(-step.standing);
            masses[last] +=
                    unseen * Math.max(0, step.stopping - (i + 1 < steps.size() ? steps.get(i + 1).stopping : 0));
        }
        floor = masses[0];
        mass = Arrays.copyOfRange(masses, 1, last + 1);
    }

    /** Makes the one prefix of a route that needs no more. */
    Prefixes(double base, int sites) {
        floor = 0;
        mass = new double[] {base};
        first = new int[sites];
        stopping = new double[sites];
    }

    double base() {
        return floor + Arrays.stream(mass).sum();
    }

    boolean matches(Prefixes other) {
        return Arrays.equals(mass, other.mass) && Arrays.equals(first, other.first);
    }
}
