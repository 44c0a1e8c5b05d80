package dev.picket.ground;

/** What a feature of a drawing is. */
public enum Kind {
    BOUNDARY,
    OBSTACLE,
    BARRIER,
    OPENING,
    PASSAGE,
    SURFACE,
    POST,
    PLACE
}
