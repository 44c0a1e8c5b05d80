package dev.picket.radar;

import dev.picket.model.Configuration;

/** What a search maximises (F). It must be deterministic and defined on infeasible configurations too. */
@FunctionalInterface
public interface Objective {
    /** Returns the configuration's value, a finite number. */
    double value(Configuration configuration);
}
