package dev.picket.model;

import org.jspecify.annotations.Nullable;

/**
 * Something that was dropped, merged, joined or guessed in reading a network, and that could change who can reach what.
 * A certificate holds for the network as read, so it is only as good as these guesses.
 *
 * @param kind one word that doubts of the same cause share, such as "gap"
 * @param subject tells it from the others of its kind, and stays the same between readings: a position or an id
 * @param finding what was found and what was done with it, with its position or id
 * @param remedy how to get the other reading
 */
public record Doubt(String kind, String subject, @Nullable Position position, String finding, String remedy) {
    /** Returns the name by which a scenario marks this one doubt as checked. */
    public String id() {
        return kind + ":" + subject;
    }
}
