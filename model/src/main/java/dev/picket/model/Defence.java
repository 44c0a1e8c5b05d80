package dev.picket.model;

import java.util.List;

/** A probability distribution over configurations (σ). */
public record Defence(List<Weighted<Configuration>> configurations) {
    public Defence {
        configurations = List.copyOf(configurations);
    }

    /** Returns the defence that always deploys the given configuration. */
    public static Defence of(Configuration configuration) {
        return new Defence(List.of(new Weighted<>(1, configuration)));
    }
}
