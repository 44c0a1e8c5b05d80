package dev.picket.model.internal;

import dev.picket.model.InvalidInputException;

/** Refuses an option's value that is out of range. */
public final class Ranges {
    private Ranges() {}

    public static void require(boolean holds, String option, Object value, String fix) {
        if (!holds) {
            throw new InvalidInputException(option, value + " is out of range; use " + fix);
        }
    }
}
