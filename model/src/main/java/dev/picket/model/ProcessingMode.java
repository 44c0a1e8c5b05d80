package dev.picket.model;

/** Where a sensor's signal is processed (m in the report). */
public enum ProcessingMode {
    LOCAL,
    /** On the edge server, whose capacity the sensor's load then uses. */
    OFFLOADED
}
