package dev.picket.io.internal;

import dev.picket.model.InvalidInputException;
import dev.picket.model.Problem;
import java.util.ArrayList;
import java.util.List;

/** Collects the faults of a reading, so that the user sees all of them at once. */
public final class Problems {
    private static final int MOST = 1000;

    private final List<Problem> found = new ArrayList<>();

    /** Records a fault. After a thousand it gives up, since the file is then probably of another kind. */
    public void add(String place, String message) {
        found.add(new Problem(place, message));
        if (found.size() >= MOST) {
            throwIfAny();
        }
    }

    public void addAll(InvalidInputException failure) {
        found.addAll(failure.problems());
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public InvalidInputException toException() {
        return new InvalidInputException(found);
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw toException();
        }
    }

    /** Cuts a value down to a length that suits a message. */
    public static String shorten(String text) {
        return text.length() <= 60 ? text : text.substring(0, 57) + "...";
    }
}
