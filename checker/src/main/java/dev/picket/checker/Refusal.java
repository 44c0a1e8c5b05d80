package dev.picket.checker;

/** A file that is damaged, or a step that does not follow. */
final class Refusal extends IllegalArgumentException {
    Refusal(String message) {
        super(message);
    }
}
