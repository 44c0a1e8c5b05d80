import org.jspecify.annotations.NullMarked;

/** The compiled game, and the algorithms that the paper's methods and the certified solver share. None of it is API. */
@NullMarked
module dev.picket.core {
    requires transitive dev.picket.model;

    exports dev.picket.core to
            dev.picket.oracles,
            dev.picket.radar,
            dev.picket.rgr,
            dev.picket.certified,
            dev.picket.engine,
            dev.picket.bench;
    exports dev.picket.core.game to
            dev.picket.oracles,
            dev.picket.radar,
            dev.picket.rgr,
            dev.picket.certified,
            dev.picket.engine,
            dev.picket.bench;
    exports dev.picket.core.graph to
            dev.picket.oracles,
            dev.picket.radar,
            dev.picket.rgr,
            dev.picket.certified,
            dev.picket.engine,
            dev.picket.bench;
    exports dev.picket.core.local to
            dev.picket.radar,
            dev.picket.rgr,
            dev.picket.certified,
            dev.picket.bench;
    exports dev.picket.core.objective to
            dev.picket.oracles,
            dev.picket.radar,
            dev.picket.rgr,
            dev.picket.certified,
            dev.picket.engine,
            dev.picket.bench;
    exports dev.picket.core.response to
            dev.picket.oracles,
            dev.picket.radar,
            dev.picket.rgr,
            dev.picket.certified,
            dev.picket.engine,
            dev.picket.bench;
}
