package dev.picket.study;

/** One figure from one instance of one of the paper's experiments. */
record Measurement(
        Experiment experiment,
        String setting,
        int instance,
        String variant,
        String method,
        String metric,
        double value) {
    enum Experiment {
        PURE_RESPONSE,
        ROUTE_GENERATORS,
        PURE_METHODS,
        RESTRICTED_GAMES,
        LARGER_GAMES,
        RELATIONS
    }
}
