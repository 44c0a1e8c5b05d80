import org.jspecify.annotations.NullMarked;

/** Restricted and enumerated normal-form games, and RGR. */
@NullMarked
module dev.picket.rgr {
    requires dev.picket.core;
    requires transitive dev.picket.lp;
    requires transitive dev.picket.oracles;
    requires dev.picket.radar;

    exports dev.picket.rgr;
}
