package dev.picket.model;

/**
 * The drawing of a site on which an intruder may walk anywhere that is not blocked. It comes from reading a scenario that has
 * a {@code ground}, and programs do not implement it. That scenario's network only outlines the fastest attacks, so the
 * solvers for networks refuse it; {@code Picket} solves it.
 */
public interface OpenGround {
    /** Returns a digest of all in the drawing that affects the game. It does not depend on any mesh. */
    String digest();

    /** Says in words where one of its sites is, such as "Outer fence, stretch 3". */
    String describe(String site);
}
