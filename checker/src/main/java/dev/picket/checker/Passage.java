package dev.picket.checker;

import dev.picket.checker.Graph.Arc;
import java.util.Arrays;
import java.util.List;

/** Carries a cost by distance along a road. Across an arc the distance rises by at most the rungs on it, and on a two-way edge falls by no more. */
final class Passage {
    private final Crossings crossings;

    /** By rung, the least cost within some radius of it; and scratch. */
    private final double[] window;

    private final double[] above;
    private final double[] below;

    Passage(Crossings crossings, int size) {
        this.crossings = crossings;
        window = new double[size];
        above = new double[size];
        below = new double[size];
    }

    /** Makes each cost the least of any that some sensors bring within reach, plus their tariff's price. Returns the largest magnitude, before or after. */
    double carry(double[] cost, List<Arc> road, boolean forward, double[] price) {
        double least = cost[0];
        double most = cost[0];
        for (double each : cost) {
            least = Math.min(least, each);
            most = Math.max(most, each);
        }
        for (int i = 0; i < road.size(); i++) {
            Arc arc = road.get(forward ? i : road.size() - 1 - i);
            int standing = arc.place() < 0 ? 0 : crossings.standing[arc.place()];
            if (standing > 0 || !arc.hasReverse()) {
                letFall(cost, forward);
                widen(cost, 0, standing);
            }
            int radius = 0;
            for (int sight = 0; arc.place() >= 0 && sight < crossings.tariff[arc.place()].length; sight++) {
                double paid = price[crossings.tariff[arc.place()][sight]];
                if (least + paid < most) {
                    System.arraycopy(cost, 0, window, 0, radius == 0 ? cost.length : 0);
                    radius = widen(window, radius, crossings.rungs[arc.place()][sight]);
                    lower(cost, paid, window);
                }
            }
        }
        return Math.max(most, -least);
    }

    private static void lower(double[] cost, double price, double[] other) {
        for (int rung = 0; rung < cost.length; rung++) {
            cost[rung] = Math.min(cost[rung], price + other[rung]);
        }
    }

    private static void letFall(double[] cost, boolean forward) {
        for (int i = 1; i < cost.length; i++) {
            int rung = forward ? cost.length - 1 - i : i;
            cost[rung] = Math.min(cost[rung], cost[forward ? rung + 1 : rung - 1]);
        }
    }

    /** Takes the least costs within one radius to those within a larger one, which it returns. Three windows side by side make the next. */
    private int widen(double[] least, int from, int to) {
        int size = least.length;
        int radius = from;
        while (radius < Math.min(to, size - 1)) {
            int shift = Math.min(2 * radius + 1, Math.min(to, size - 1) - radius);
            System.arraycopy(least, shift, above, 0, size - shift);
            Arrays.fill(above, size - shift, size, least[size - 1]);
            System.arraycopy(least, 0, below, shift, size - shift);
            Arrays.fill(below, 0, shift, least[0]);
            lower(least, 0, above);
            lower(least, 0, below);
            radius += shift;
        }
        return radius;
    }
}
