package dev.picket.certified.curves;

import java.util.Arrays;

/**
 * Carries a cost by distance from one vertex of a road to the other. The two distances differ by at most the rungs on
 * the road, so each new cost is the least old one within reach of some sensors, plus their price. Not thread-safe.
 */
public final class Passage {
    long steps;

    private final Roads roads;
    /** Scratch: the least old cost at some rungs above each one, below it, and round it. */
    private final float[] above;

    private final float[] below;
    private final float[] window;

    Passage(Roads roads) {
        this.roads = roads;
        above = new float[roads.top + 1];
        window = new float[roads.top + 1];
        below = new float[roads.top + 1];
    }

    /** Changes the costs up to {@code top} in place, going with the flow or against it. Returns at least their magnitude, before and after. */
    float carry(float[] cost, int top, int road, boolean withFlow, RoadOffers offers) {
        float least = cost[0];
        float most = least;
        for (int rung = 1; rung <= top; rung++) {
            if (cost[rung] < least) {
                least = cost[rung];
            } else if (cost[rung] > most) {
                most = cost[rung];
            }
        }
        if (roads.isSymmetric(road)) {
            if (most - least > offers.cheapest) {
                bothWays(cost, top, least, offers.on(road));
            }
        } else if (withFlow) {
            oneWay(cost, top, road, offers);
        } else {
            mirror(cost, top);
            oneWay(cost, top, road, offers);
            mirror(cost, top);
        }
        return Math.max(most, -least);
    }

    static float magnitude(float[] cost, int length) {
        float most = 0;
        for (int rung = 0; rung < length; rung++) {
            most = Math.max(most, Math.abs(cost[rung]));
        }
        return most;
    }

    private static void mirror(float[] cost, int top) {
        for (int low = 0, high = top; low < high; low++, high--) {
            float kept = cost[low];
            cost[low] = cost[high];
            cost[high] = kept;
        }
    }

    private void findLeastAbove(float[] cost, int top) {
        float least = cost[top];
        for (int rung = top; rung >= 0; rung--) {
            if (cost[rung] < least) {
                least = cost[rung];
            }
            above[rung] = least;
        }
    }

    /** Keeps the least cost in a window round each rung, and widens the window from one offer to the next. */
    private void bothWays(float[] cost, int top, float least, RoadOffers.Offer[] offers) {
        int length = top + 1;
        System.arraycopy(cost, 0, window, 0, length);
        int radius = 0;
        for (RoadOffers.Offer offer : offers) {
            if (!exceeds(cost, least + offer.price(), length)) {
                break;
            }
            while (radius < Math.min(top, offer.rungs())) {
                int shift = Math.min(2 * radius + 1, Math.min(top, offer.rungs()) - radius);
                widen(shift, length);
                radius += shift;
            }
            lower(cost, offer.price(), window, length);
        }
    }

    private void widen(int shift, int length) {
        System.arraycopy(window, shift, above, 0, length - shift);
        Arrays.fill(above, length - shift, length, window[length - 1]);
        System.arraycopy(window, 0, below, shift, length - shift);
        Arrays.fill(below, 0, shift, window[0]);
        keepLeast(window, above, below, length);
        steps += length;
    }

    // These loops are kept plain, with one index for all their arrays, so that the compiler vectorises them.

    private static void keepLeast(float[] kept, float[] a, float[] b, int length) {
        for (int i = 0; i < length; i++) {
            kept[i] = Math.min(kept[i], Math.min(a[i], b[i]));
        }
    }

    private static void lower(float[] cost, float price, float[] other, int length) {
        for (int i = 0; i < length; i++) {
            cost[i] = Math.min(cost[i], price + other[i]);
        }
    }

    private static boolean exceeds(float[] cost, float limit, int length) {
        // The dearest rungs are usually the highest.
        int rung = length - 1;
        while (rung >= 0 && cost[rung] <= limit) {
            rung--;
        }
        return rung >= 0;
    }

    /** The distance may fall freely, which only lowers the costs. */
    private void oneWay(float[] cost, int top, int road, RoadOffers offers) {
        findLeastAbove(cost, top);
        steps += top;
        int standing = Math.min(top, roads.standing[road]);
        System.arraycopy(above, 0, above, standing, top + 1 - standing);
        Arrays.fill(above, 0, standing, above[standing]);
        System.arraycopy(above, 0, cost, 0, top + 1);
        if (above[top] - above[0] > offers.cheapest) {
            for (RoadOffers.Offer offer : offers.on(road)) {
                if (!lowerUpwards(cost, top, offer)) {
                    break;
                }
            }
        }
    }

    /** Returns whether dearer offers could still lower a cost. */
    private boolean lowerUpwards(float[] cost, int top, RoadOffers.Offer offer) {
        float price = offer.price();
        int rungs = offer.rungs();
        float alone = above[0] + price;
        int rung = top;
        for (; rung > 0 && cost[rung] > alone; rung--) {
            float with = price + above[rung > rungs ? rung - rungs : 0];
            if (with < cost[rung]) {
                cost[rung] = with;
            }
        }
        steps += top - rung;
        return rung < top;
    }
}
