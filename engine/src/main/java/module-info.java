import org.jspecify.annotations.NullMarked;

/** The library's front door: it finds the plug-ins and picks a solver. */
@NullMarked
module dev.picket.engine {
    requires dev.picket.ground;
    requires dev.picket.core;
    requires transitive com.google.guice;
    requires transitive dev.picket.lp;
    requires transitive dev.picket.oracles;
    requires com.google.common;
    requires jakarta.inject;
    requires transitive dev.picket.certified;
    requires transitive dev.picket.checker;
    requires dev.picket.radar;
    requires dev.picket.rgr;

    exports dev.picket.engine;

    opens dev.picket.engine to
            com.google.guice;

    uses dev.picket.lp.LpBackend;
    uses dev.picket.oracles.RouteGenerator;
}
