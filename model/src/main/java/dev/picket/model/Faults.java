package dev.picket.model;

import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The problems found in a scenario so far, with the checks on single numbers. */
final class Faults {
    /** Sums of amounts below this cannot overflow. */
    private static final double LARGEST_AMOUNT = 1e100;

    final List<Problem> problems = new ArrayList<>();

    void add(String place, String message) {
        problems.add(new Problem(place, message));
    }

    int count() {
        return problems.size();
    }

    void payoff(String place, double value, int sign, String reason) {
        if (!(Math.abs(value) <= LARGEST_AMOUNT)) {
            add(place, value + " is not a usable number; use one no larger than 1e100");
        } else if (value * sign <= 0) {
            add(
                    place,
                    Words.number(value) + " has the wrong sign; use a " + (sign > 0 ? "positive" : "negative")
                            + " number, since " + reason);
        }
    }

    void probability(String place, @Nullable Double value) {
        if (value != null && !(value >= 0 && value <= 1)) {
            add(
                    place,
                    Words.number(value) + " is not a probability; use a number from 0 to 1"
                            + (value >= 2 && value <= 100 ? ", such as " + Words.number(value / 100) : ""));
        }
    }

    void amount(String place, @Nullable Double value) {
        if (value != null && !(value >= 0 && value <= LARGEST_AMOUNT)) {
            add(place, Words.number(value) + " is out of range; use a number from 0 to 1e100");
        }
    }

    void time(String place, @Nullable Double value) {
        if (value != null && !(value >= 0 && value <= LARGEST_AMOUNT)) {
            add(
                    place,
                    (value < 0 ? Words.number(value) + " is a negative time" : "is not a usable time")
                            + "; use one of 0 or more, such as 90 or 90 s");
        }
    }

    void duplicate(String place, String kind, String id) {
        add(place, "\"" + id + "\" is a duplicate id; give each " + kind + " its own");
    }
}
