package dev.picket.core.local;

import dev.picket.core.game.CoreGame;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The placed actions whose downgrade loses nothing. A tree of componentwise largest savings finds the one with the
 * most relief in about O(log n), whatever the current excess is.
 */
final class NeutralPool {
    private static final int EMPTY = Integer.MAX_VALUE;

    private final Savings savings;
    private final int[] leafOf;
    private final int[] firstAction;
    private final double[][] largest;
    private int best;
    private double bestRelief;

    NeutralPool(Savings savings, int actionCount) {
        this.savings = savings;
        int leaves = 2 * Integer.highestOneBit(actionCount);
        int[] sorted = IntStream.range(0, actionCount)
                .boxed()
                .sorted(savings::compare)
                .mapToInt(action -> action)
                .toArray();
        leafOf = new int[actionCount];
        for (int i = 0; i < actionCount; i++) {
            leafOf[sorted[i]] = leaves + i;
        }
        firstAction = new int[2 * leaves];
        Arrays.fill(firstAction, EMPTY);
        largest = new double[CoreGame.RESOURCES][2 * leaves];
    }

    boolean contains(int action) {
        return firstAction[leafOf[action]] != EMPTY;
    }

    void set(int action, boolean present) {
        int leaf = leafOf[action];
        firstAction[leaf] = present ? action : EMPTY;
        for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
            largest[resource][leaf] = present ? savings.freed[resource][action] : 0;
        }
        boolean changed = true;
        for (int node = leaf / 2; node > 0 && changed; node /= 2) {
            int first = Math.min(firstAction[2 * node], firstAction[2 * node + 1]);
            changed = first != firstAction[node];
            firstAction[node] = first;
            for (double[] freed : largest) {
                double most = Math.max(freed[2 * node], freed[2 * node + 1]);
                changed |= most != freed[node];
                freed[node] = most;
            }
        }
    }

    /** Returns the action with the most relief, the first of equals, or NONE. */
    int best() {
        best = EMPTY;
        bestRelief = -1;
        visit(1, bound(1));
        return best == EMPTY ? CoreGame.NONE : best;
    }

    private double bound(int node) {
        return savings.relief(largest[0][node], largest[1][node], largest[2][node]);
    }

    private void visit(int node, double bound) {
        if (firstAction[node] == EMPTY || bound < bestRelief || (bound == bestRelief && firstAction[node] >= best)) {
            return;
        }
        if (savings.relief(firstAction[node]) == bound) {
            best = firstAction[node];
            bestRelief = bound;
            return;
        }
        double left = bound(2 * node);
        double right = bound(2 * node + 1);
        int promising = left >= right ? 2 * node : 2 * node + 1;
        visit(promising, Math.max(left, right));
        visit(promising ^ 1, Math.min(left, right));
    }
}
