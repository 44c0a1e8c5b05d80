import org.jspecify.annotations.NullMarked;

/** RAD, RADAR and the pure baselines, over any objective. */
@NullMarked
module dev.picket.radar {
    requires transitive dev.picket.model;
    requires dev.picket.core;

    exports dev.picket.radar;
    exports dev.picket.radar.internal to
            dev.picket.rgr,
            dev.picket.bench;
}
