package dev.picket.model.internal;

import dev.picket.model.Limits;
import dev.picket.model.ResourceUse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says which limits are broken. */
public final class Excess {
    private Excess() {}

    /** Returns a phrase for each, such as "the budget: it uses 5 of 4". */
    public static List<String> of(ResourceUse use, Limits limits) {
        return Stream.of(
                        of("budget", use.cost(), limits.budget()),
                        of("server capacity", use.serverLoad(), limits.serverCapacity()),
                        of("false-alarm limit", use.falseAlarm(), limits.falseAlarm()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> of(String name, double used, double limit) {
        return used > limit * (1 + Limits.TOLERANCE)
                ? Optional.of("the " + name + ": it uses " + Words.number(used) + " of " + Words.number(limit))
                : Optional.empty();
    }
}
