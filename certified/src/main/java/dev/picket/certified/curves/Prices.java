package dev.picket.certified.curves;

import dev.picket.certified.bound.SensorCounts;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Prices for using each limit in full and for each sensor of the catalogue, scaled so that no feasible plan costs more
 * than 1. Immutable.
 */
public final class Prices {
    /** The limits' prices, and then the sensors'. */
    public final double[] each;

    private final CoreGame game;

    /** The amounts are at least 0, and 0 for a limit that cannot be priced. */
    public Prices(CoreGame game, SensorCounts counts, double[] amounts) {
        this.game = game;
        double[] byKind = Arrays.copyOfRange(amounts, CoreGame.RESOURCES, amounts.length);
        double most =
                Arrays.stream(amounts, 0, CoreGame.RESOURCES).sum() + SensorCounts.worth(counts.best(byKind), byKind);
        each = Arrays.stream(amounts)
                .map(amount -> most > 0 ? amount / most : 0)
                .toArray();
    }

    /** Returns prices to start from: mostly the budget's. */
    public static Prices first(CoreGame game, SensorCounts counts) {
        double[] amounts = new double[CoreGame.RESOURCES + game.kindCount()];
        Arrays.setAll(
                amounts, i -> i >= CoreGame.RESOURCES ? Tolerances.PROGRESS : !canPrice(game, i) ? 0 : i == 0 ? 10 : 1);
        return new Prices(game, counts, amounts);
    }

    public static boolean canPrice(CoreGame game, int resource) {
        return game.capacity[resource] > 0 && game.capacity[resource] < Double.POSITIVE_INFINITY;
    }

    /** Returns the price of some use of each limit and count of each sensor. */
    public double of(double[] use) {
        return IntStream.range(0, use.length).mapToDouble(i -> use[i] * each[i]).sum();
    }

    double of(int action) {
        double price = each[CoreGame.RESOURCES + game.sensorOf[action]];
        for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
            price += each[resource] * share(game, resource, action);
        }
        return price;
    }

    /** Returns the share of a limit that an action uses; 0 if the limit has no price. */
    public static double share(CoreGame game, int resource, int action) {
        return canPrice(game, resource) ? game.use[resource][action] / game.capacity[resource] : 0;
    }
}
