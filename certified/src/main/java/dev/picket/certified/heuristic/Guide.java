package dev.picket.certified.heuristic;

import dev.picket.certified.bound.Marginals;
import java.util.Arrays;
import java.util.Map;

/**
 * A relaxed plan, from which annealing may start.
 *
 * @param actions ascending, each with its share; one with no share only suggests its site
 * @param distances by target, those that it claims; none if it claims none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Guide(int[] actions, double[] share, double[] distances) {
    public static Guide of(Marginals solution) {
        return new Guide(solution.actions, solution.share, new double[0]);
    }

    public static Guide of(Map<Integer, Double> shares, double[] distances) {
        int[] actions =
                shares.keySet().stream().mapToInt(action -> action).sorted().toArray();
        return new Guide(
                actions,
                Arrays.stream(actions)
                        .mapToDouble(action -> shares.getOrDefault(action, 0.0))
                        .toArray(),
                distances);
    }
}
