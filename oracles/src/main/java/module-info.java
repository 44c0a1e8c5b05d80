import org.jspecify.annotations.NullMarked;

/** Best responses, and the route-generator service. */
@NullMarked
module dev.picket.oracles {
    requires transitive dev.picket.model;

    exports dev.picket.oracles;
    exports dev.picket.oracles.internal to
            dev.picket.radar,
            dev.picket.rgr,
            dev.picket.certified,
            dev.picket.engine,
            dev.picket.bench;

    provides dev.picket.oracles.RouteGenerator with
            dev.picket.oracles.SupportRoutes,
            dev.picket.oracles.SurrogateRoutes,
            dev.picket.oracles.CombinedRoutes,
            dev.picket.oracles.ExactRoutes;
}
