import org.jspecify.annotations.NullMarked;

/** Best responses, and the route-generator service. */
@NullMarked
module dev.picket.oracles {
    requires dev.picket.core;
    requires transitive dev.picket.model;

    exports dev.picket.oracles;

    provides dev.picket.oracles.RouteGenerator with
            dev.picket.oracles.SupportRoutes,
            dev.picket.oracles.SurrogateRoutes,
            dev.picket.oracles.CombinedRoutes,
            dev.picket.oracles.ExactRoutes;
}
