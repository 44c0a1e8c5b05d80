package dev.picket.certified.heuristic;

import dev.picket.certified.bound.Marginals;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.objective.Goal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A relaxed plan, from which a local search may start.
 *
 * @param actions ascending, each with its share; one with no share only suggests its site
 * @param chances by target, those that it promises
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Guide(int[] actions, double[] share, double[] chances) {
    /** Too many sensors are repaired, so the range of thresholds leans low. */
    private static final double LOWEST_THRESHOLD = 0.2;

    private static final double HIGHEST_THRESHOLD = 0.6;

    public static Guide of(Marginals solution, Goal goal) {
        return new Guide(
                solution.actions,
                solution.share,
                IntStream.range(0, goal.offset.length)
                        .mapToDouble(target -> goal.cap(target, solution.levels))
                        .toArray());
    }

    public static Guide of(Map<Integer, Double> shares, double[] distances) {
        int[] actions =
                shares.keySet().stream().mapToInt(action -> action).sorted().toArray();
        return new Guide(
                actions,
                Arrays.stream(actions)
                        .mapToDouble(action -> shares.getOrDefault(action, 0.0))
                        .toArray(),
                Arrays.stream(distances).map(distance -> Math.exp(-distance)).toArray());
    }

    /** Returns the likeliest action at each site whose share is above a threshold that is drawn at random. It may exceed the limits. */
    Placement rounded(CoreGame game, SplittableRandom random) {
        double threshold = random.nextDouble(LOWEST_THRESHOLD, HIGHEST_THRESHOLD);
        return Placement.of(
                IntStream.range(0, actions.length)
                        .boxed()
                        .collect(Collectors.groupingBy(i -> game.siteOf[actions[i]]))
                        .values()
                        .stream()
                        .filter(slots ->
                                slots.stream().mapToDouble(i -> share[i]).sum() > threshold)
                        .mapToInt(slots -> actions[Collections.max(slots, Comparator.comparingDouble(i -> share[i]))]));
    }
}
