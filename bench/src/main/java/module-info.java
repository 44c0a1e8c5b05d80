import org.jspecify.annotations.NullMarked;

/** Benchmarks. JMH runs them on the class path. */
@NullMarked
module dev.picket.bench {
    requires dev.picket.certified;
    requires dev.picket.core;
    requires dev.picket.engine;
    requires dev.picket.io;
    requires dev.picket.oracles;
    requires dev.picket.radar;
    requires dev.picket.study;
    requires dev.picket.testkit;
    requires dev.picket.rgr;
    requires dev.picket.lp.dense;
    requires dev.picket.lp.ojalgo;
    requires dev.picket.lp.scip;
    requires java.management;
    requires jmh.core;
}
