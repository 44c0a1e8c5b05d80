import org.jspecify.annotations.NullMarked;

/** Turns a drawing of open ground into routes and posts, so that no solver sees a coordinate. None of it is API. */
@NullMarked
module dev.picket.ground {
    requires transitive dev.picket.model;
    requires transitive org.locationtech.jts;

    exports dev.picket.ground to
            dev.picket.io,
            dev.picket.engine,
            dev.picket.report,
            dev.picket.study,
            dev.picket.workbench,
            dev.picket.cli;
}
