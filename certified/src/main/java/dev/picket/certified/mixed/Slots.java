package dev.picket.certified.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A fixed number of places for distinct items, each with an amount. Once they are full, a new item replaces the idlest. */
final class Slots<T> {
    /** An item's use is a running average of its amount, with this weight on the past. */
    private static final double MEMORY = 0.85;
    /** It was used lately while its use is above this share of what a new item is credited with. */
    private static final double FADED = 0.02;

    /** By place. */
    final double[] amount;

    private final double[] use;
    private final List<T> items = new ArrayList<>();
    private final Set<T> known = new HashSet<>();

    Slots(int room) {
        amount = new double[room];
        use = new double[room];
    }

    int size() {
        return items.size();
    }

    T get(int place) {
        return items.get(place);
    }

    /** Returns the item's place, where its amount is 0; -1 if it is known or every place is in use. */
    int put(T item) {
        int place = items.size() < use.length ? items.size() : idlest();
        if (place < 0 || !known.add(item)) {
            return -1;
        }
        if (place == items.size()) {
            items.add(item);
        } else {
            known.remove(items.set(place, item));
        }
        use[place] = 1.0 / use.length;
        return place;
    }

    private int idlest() {
        int best = -1;
        for (int place = 0; place < use.length; place++) {
            if (amount[place] == 0 && (best < 0 || use[place] < use[best])) {
                best = place;
            }
        }
        return best;
    }

    void age() {
        Arrays.setAll(use, place -> MEMORY * use[place] + (1 - MEMORY) * amount[place]);
    }

    boolean wasUsedLately(int place) {
        return use[place] * use.length > FADED;
    }
}
