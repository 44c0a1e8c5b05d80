package dev.picket.certified.bound;

import dev.picket.core.graph.CoreRoute;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * An even mix of a few real routes to one target. What holds for every route holds for their average. A route's chance
 * is its base times that past its sensors, so each counts in proportion to its base.
 */
final class Bundle {
    final int target;
    /** The sites in use, ascending, and the sum of the bases of the routes through each, rounded up. */
    final int[] sites;

    final float[] count;
    final double unit;
    final double meanBase;
    final double lowestBase;
    final double highestBase;
    /** Kept only where the dual solution must be reported, as an attack or in a proof. */
    final List<CoreRoute> routes;

    Bundle(List<CoreRoute> members, boolean keepRoutes) {
        target = members.get(0).target;
        unit = 1.0 / members.size();
        DoubleSummaryStatistics bases =
                members.stream().mapToDouble(route -> route.base).summaryStatistics();
        meanBase = bases.getAverage();
        lowestBase = bases.getMin();
        highestBase = bases.getMax();
        int[] next = new int[members.size()];
        int[] merged =
                new int[members.stream().mapToInt(route -> route.sites.length).sum()];
        float[] sums = new float[merged.length];
        int distinct = 0;
        for (int site = least(members, next); site < Integer.MAX_VALUE; site = least(members, next)) {
            double sum = 0;
            for (int i = 0; i < next.length; i++) {
                if (next[i] < members.get(i).sites.length && members.get(i).sites[next[i]] == site) {
                    sum += members.get(i).base;
                    next[i]++;
                }
            }
            merged[distinct] = site;
            sums[distinct++] = roundedUp(sum);
        }
        sites = Arrays.copyOf(merged, distinct);
        count = Arrays.copyOf(sums, distinct);
        routes = keepRoutes ? members : List.of();
    }

    /** Makes the bundle of a step inequality, from its height and the most that a sensor at each site takes from it. */
    Bundle(int target, double height, SortedMap<Integer, Double> bySite) {
        this.target = target;
        unit = 1;
        meanBase = height;
        lowestBase = height;
        highestBase = height;
        sites = new int[bySite.size()];
        count = new float[sites.length];
        int slot = 0;
        for (Map.Entry<Integer, Double> entry : bySite.entrySet()) {
            sites[slot] = entry.getKey();
            count[slot++] = roundedUp(entry.getValue());
        }
        routes = List.of();
    }

    private static float roundedUp(double amount) {
        return (float) amount < amount ? Math.nextUp((float) amount) : (float) amount;
    }

    private static int least(List<CoreRoute> members, int[] next) {
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < next.length; i++) {
            least = next[i] < members.get(i).sites.length ? Math.min(least, members.get(i).sites[next[i]]) : least;
        }
        return least;
    }

    /** Returns how much of the bundle crosses a site. */
    double share(int site) {
        int index = Arrays.binarySearch(sites, site);
        return index < 0 ? 0 : unit * count[index];
    }
}
