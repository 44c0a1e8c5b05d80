import org.jspecify.annotations.NullMarked;

/** Work that takes many solves: comparisons, sweeps, generated instances and the paper's experiments. */
@NullMarked
module dev.picket.study {
    requires dev.picket.ground;
    requires transitive dev.picket.engine;
    requires dev.picket.io;
    requires dev.picket.radar;
    requires dev.picket.report;
    requires dev.picket.rgr;

    exports dev.picket.study;
    exports dev.picket.study.internal to
            dev.picket.bench,
            dev.picket.cli,
            dev.picket.workbench,
            dev.picket.study.spark;
}
