package dev.picket.io.importing;

import java.util.function.Supplier;

/** Counts the cases of one kind, and keeps the first for a message. */
final class Tally {
    long count;
    String first = "";

    void add(Supplier<String> example) {
        if (count++ == 0) {
            first = example.get();
        }
    }

    boolean any() {
        return count > 0;
    }
}
