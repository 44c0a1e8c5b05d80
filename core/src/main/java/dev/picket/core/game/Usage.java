package dev.picket.core.game;

import dev.picket.model.internal.IntList;
import java.util.Arrays;

/** Running totals of the three resources. The sums are compensated, so that adding and removing leaves no drift. */
public final class Usage {
    private final CoreGame game;
    private final double[] high = new double[CoreGame.RESOURCES];
    private final double[] low = new double[CoreGame.RESOURCES];

    public Usage(CoreGame game) {
        this.game = game;
    }

    /** Sets the totals to those of the given actions. */
    public void reset(IntList actions) {
        Arrays.fill(high, 0);
        Arrays.fill(low, 0);
        for (int i = 0; i < actions.size(); i++) {
            add(actions.get(i));
        }
    }

    public void copyFrom(Usage other) {
        for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
            high[resource] = other.high[resource];
            low[resource] = other.low[resource];
        }
    }

    /** Adds an action, or nothing for NONE. */
    public void add(int action) {
        accumulate(action, 1);
    }

    /** Removes an action, or nothing for NONE. */
    public void remove(int action) {
        accumulate(action, -1);
    }

    private void accumulate(int action, double sign) {
        if (action == CoreGame.NONE) {
            return;
        }
        for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
            double term = sign * game.use[resource][action];
            double sum = high[resource] + term;
            double absorbed = sum - high[resource];
            low[resource] += (high[resource] - (sum - absorbed)) + (term - absorbed);
            high[resource] = sum;
        }
    }

    public double total(int resource) {
        return high[resource] + low[resource];
    }

    public double room(int resource) {
        return game.capacity[resource] - total(resource);
    }

    public boolean isFeasible() {
        return room(0) >= 0 && room(1) >= 0 && room(2) >= 0;
    }

    /** Returns whether the limits would hold with one more action. */
    public boolean fits(int action) {
        return game.use[0][action] <= room(0) && game.use[1][action] <= room(1) && game.use[2][action] <= room(2);
    }
}
