import org.jspecify.annotations.NullMarked;

/** The library's front door: it finds the plug-ins and picks a solver. */
@NullMarked
module dev.picket.engine {
    requires transitive dev.picket.model;
    requires dev.picket.radar;

    exports dev.picket.engine;
}
