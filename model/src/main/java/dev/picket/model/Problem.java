package dev.picket.model;

/**
 * One fault in the input.
 *
 * @param place the field, and for a file also its name and line
 * @param message the offending value and the fix
 */
public record Problem(String place, String message) {
    @Override
    public String toString() {
        return place.isEmpty() ? message : place + ": " + message;
    }
}
