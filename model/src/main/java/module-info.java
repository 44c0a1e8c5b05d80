import org.jspecify.annotations.NullMarked;

/** The game, its strategies and its plans, as immutable values. */
@NullMarked
module dev.picket.model {
    requires transitive org.jgrapht.core;
    requires transitive org.jspecify;
    requires org.apache.commons.numbers.gamma;

    exports dev.picket.model;
    exports dev.picket.model.internal to
            dev.picket.io,
            dev.picket.gis,
            dev.picket.ground,
            dev.picket.core,
            dev.picket.oracles,
            dev.picket.radar,
            dev.picket.rgr,
            dev.picket.certified,
            dev.picket.engine,
            dev.picket.report,
            dev.picket.study,
            dev.picket.study.spark,
            dev.picket.workbench,
            dev.picket.cli,
            dev.picket.bench;
}
