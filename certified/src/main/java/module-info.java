import org.jspecify.annotations.NullMarked;

/** Solvers that prove a bound. */
@NullMarked
module dev.picket.certified {
    requires transitive dev.picket.lp;
    requires transitive dev.picket.model;
    requires dev.picket.core;

    exports dev.picket.certified;
    exports dev.picket.certified.run to
            dev.picket.bench;
    exports dev.picket.certified.search to
            dev.picket.bench;
}
