package dev.picket.certified.bound;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Usage;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a branch has settled about the sensors themselves. The fixed ones are within the limits and the counts. */
public record Fixings(Placement fixed, Placement banned, SensorCounts counts) {
    public static Fixings none(CoreGame game) {
        return new Fixings(Placement.EMPTY, Placement.EMPTY, SensorCounts.of(game));
    }

    /** Returns these fixings with one more sensor placed; null if the limits forbid it. */
    public @Nullable Fixings fix(CoreGame game, int action) {
        Placement more = plus(fixed, action);
        Usage usage = new Usage(game);
        Arrays.stream(more.actions).forEach(usage::add);
        int kind = game.sensorOf[action];
        Fixings narrower = new Fixings(more, banned, counts)
                .count(
                        kind,
                        (int) Arrays.stream(more.actions)
                                .filter(placed -> game.sensorOf[placed] == kind)
                                .count(),
                        Integer.MAX_VALUE);
        return usage.isFeasible() ? narrower : null;
    }

    public Fixings ban(int action) {
        return new Fixings(fixed, plus(banned, action), counts);
    }

    /** Returns these fixings with the room for one kind of sensor in a range; null if there is no such split of the limits. */
    public @Nullable Fixings count(int kind, int from, int to) {
        SensorCounts remaining = counts.where(kind, from, to);
        return remaining.isEmpty() ? null : new Fixings(fixed, banned, remaining);
    }

    /** Returns whether a feasible placement belongs to this branch. */
    public boolean admit(CoreGame game, Placement placement) {
        int[] used = new int[game.kindCount()];
        Arrays.stream(placement.actions).forEach(action -> used[game.sensorOf[action]]++);
        IntPredicate isPlaced = action -> Arrays.binarySearch(placement.actions, action) >= 0;
        return Arrays.stream(fixed.actions).allMatch(isPlaced)
                && Arrays.stream(banned.actions).noneMatch(isPlaced)
                && counts.vectors.stream()
                        .anyMatch(room -> IntStream.range(0, used.length).allMatch(kind -> used[kind] <= room[kind]));
    }

    public boolean isFixed(int action) {
        return Arrays.binarySearch(fixed.actions, action) >= 0;
    }

    private static Placement plus(Placement placement, int action) {
        return Placement.of(IntStream.concat(Arrays.stream(placement.actions), IntStream.of(action)));
    }
}
