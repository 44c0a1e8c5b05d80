package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;

import dev.picket.checker.Sensors.Action;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A price for the whole of each limit, and for one of each sensor. */
final class Prices {
    private final double[] byLimit;
    private final double[] byKind;

    /** Reads a line's items 1 and 2. */
    Prices(Json line, Sensors sensors) {
        byLimit = IntStream.range(0, Limits.COUNT)
                .mapToDouble(limit -> line.get(1).get(limit).amount())
                .toArray();
        byKind = new double[sensors.kinds.size()];
        line.get(2)
                .names()
                .forEach(id -> byKind[line.get(2).in(sensors.kinds, id)] =
                        line.get(2).get(id).amount());
    }

    /** Returns at most an action's price. */
    double of(Action action) {
        double price = byKind[action.kind];
        for (int limit = 0; limit < Limits.COUNT; limit++) {
            price = down(price + down(byLimit[limit] * action.share[limit]));
        }
        return Math.max(0, price);
    }

    /** Returns at least the price of each configuration in a set. */
    double most(Configurations set) {
        double most = 0;
        for (int[] quota : set.quotas()) {
            double price = 0;
            for (int kind = 0; kind < quota.length; kind++) {
                price = up(price + up(quota[kind] * byKind[kind]));
            }
            most = Math.max(most, price);
        }
        return Arrays.stream(byLimit).reduce(most, (sum, price) -> up(sum + price));
    }
}
