import org.jspecify.annotations.NullMarked;

/** The workbench: a local server, and the page on which a planner describes a site and tries plans. */
@NullMarked
module dev.picket.workbench {
    requires dev.picket.ground;
    requires transitive dev.picket.engine;
    requires dev.picket.io;
    requires dev.picket.report;
    requires dev.picket.study;
    requires com.fasterxml.jackson.core;
    // A JRE that was cut down for an earlier release lacks it, and must still run the other commands.
    requires static jdk.httpserver;
    requires org.snakeyaml.engine.v2;

    exports dev.picket.workbench to
            dev.picket.cli;
}
