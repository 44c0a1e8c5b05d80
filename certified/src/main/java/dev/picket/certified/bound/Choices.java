package dev.picket.certified.bound;

import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.Usage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a branch has settled about the sensors themselves. The fixed ones are within the limits and the counts. */
public record Choices(Placement fixed, Placement banned, Counts counts) {
    public static Choices none(FlatGame game) {
        return new Choices(Placement.EMPTY, Placement.EMPTY, Counts.of(game));
    }

    /** Returns these choices with one more sensor placed; null if the limits forbid it. */
    public @Nullable Choices fix(FlatGame game, int action) {
        Placement more = plus(fixed, action);
        Usage usage = new Usage(game);
        Arrays.stream(more.actions).forEach(usage::add);
        int kind = game.sensorOf[action];
        Choices narrower = new Choices(more, banned, counts)
                .count(
                        kind,
                        (int) Arrays.stream(more.actions)
                                .filter(placed -> game.sensorOf[placed] == kind)
                                .count(),
                        Integer.MAX_VALUE);
        return usage.isFeasible() ? narrower : null;
    }

    public Choices ban(int action) {
        return new Choices(fixed, plus(banned, action), counts);
    }

    /** Returns these choices with the room for one kind of sensor in a range; null if there is no such split of the limits. */
    public @Nullable Choices count(int kind, int from, int to) {
        Counts remaining = counts.where(kind, from, to);
        return remaining.isEmpty() ? null : new Choices(fixed, banned, remaining);
    }

    public boolean isFixed(int action) {
        return Arrays.binarySearch(fixed.actions, action) >= 0;
    }

    private static Placement plus(Placement placement, int action) {
        return Placement.of(IntStream.concat(Arrays.stream(placement.actions), IntStream.of(action)));
    }
}
