package dev.picket.checker;

import dev.picket.checker.Sensors.Action;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What each place may add to a distance, in flat arrays, because a proof's sweeps read them thousands of times. */
final class Crossings {
    /** By place, the rungs that stand there under every plan. */
    final int[] standing;

    /** By place and sight, the weakest first: the rungs that its action adds, and the number of that action's tariff. */
    final int[][] rungs;

    final int[][] tariff;

    /** One action of each <em>tariff</em>, which is a sensor with a use of the limits. Its actions have one price. */
    final List<Action> tariffs = new ArrayList<>();

    private final Map<List<Object>, Integer> numbers = new HashMap<>();

    Crossings(Sensors sensors, Ladder ladder) {
        standing = Arrays.stream(sensors.standing).mapToInt(ladder::rungs).toArray();
        rungs = sensors.sights.stream()
                .map(here -> here.stream()
                        .mapToInt(sight -> ladder.rungs(sight.weight()))
                        .toArray())
                .toArray(int[][]::new);
        tariff = sensors.sights.stream()
                .map(here -> here.stream()
                        .mapToInt(sight -> tariffOf(sight.action()))
                        .toArray())
                .toArray(int[][]::new);
    }

    private int tariffOf(Action action) {
        return numbers.computeIfAbsent(
                List.of(action.kind, Arrays.stream(action.share).boxed().toList()), key -> {
                    tariffs.add(action);
                    return tariffs.size() - 1;
                });
    }
}
