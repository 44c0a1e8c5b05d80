package dev.picket.io.importing;

import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Problems;
import dev.picket.io.internal.Projections;
import dev.picket.model.internal.Extent;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Settles the coordinate system of a network, from the user's option, its file, or else its positions. */
public final class Frame {
    /** As degrees, a typical edge of this size would be 50 km long. */
    private static final double LONG_IN_DEGREES = 0.5;

    private final SourceFile source;
    private final boolean isMeasured;
    private @Nullable String system;
    private boolean isSchematic;

    Frame(SourceFile source, boolean isMeasured) {
        this.source = source;
        this.isMeasured = isMeasured;
        system = source.option("crs").orElse(null);
    }

    /** The user's "crs" option overrides what a file states. */
    void state(String definition) {
        system = source.option("crs").orElse(definition.strip());
    }

    /** Says that the format's positions are usually those of a diagram. */
    public void markAsSchematic() {
        isSchematic = true;
    }

    /** Returns whether any time or base detection comes from a length. */
    public boolean isMeasured() {
        return isMeasured;
    }

    public @Nullable String system() {
        return system;
    }

    /**
     * Returns the ground. Positions that could be degrees or a small drawing are taken as a drawing in a diagram's format,
     * and wherever times are measured on them, since degrees would then promise days to respond.
     *
     * @param lengths of the lines, in the positions' own unit
     */
    public Ground settle(Extent extent, Supplier<DoubleStream> lengths) {
        if (system == null && extent.isGeographic() && !source.findings().namesDegrees && (isSchematic || isMeasured)) {
            double[] sorted =
                    lengths.get().filter(length -> length > 0).sorted().toArray();
            boolean holdsOrigin =
                    extent.west() <= 0 && extent.east() >= 0 && extent.south() <= 0 && extent.north() >= 0;
            if (holdsOrigin || (sorted.length > 0 && sorted[sorted.length / 2] >= LONG_IN_DEGREES)) {
                system = Ground.LOCAL;
            }
        }
        Ground ground = Ground.of(system, extent);
        if (ground.projection()
                .map(Projections.Projection::isCorrected)
                .orElseGet(() -> system != null && (extent.isGeographic() || system.contains("VERT")))) {
            source.corrected(Correction.SYSTEM);
        }
        return ground;
    }

    /** Warns if the system cannot place the positions on the globe, or not closely. */
    void review(Ground ground) {
        if (system == null || Ground.isLocal(system)) {
            return;
        }
        String name = Problems.shorten(system.replaceFirst("(?s)^\\w+\\[\"([^\"]*)\".*", "$1"));
        if (ground.projection().isEmpty()) {
            source.warn("its positions cannot be placed on the globe by the coordinate system " + name
                    + "; to settle that, set the \"crs\" option to a code such as EPSG:25832");
        } else if (!ground.projection().orElseThrow().isAccurate()) {
            source.warn("longitudes and latitudes that are converted from or to the coordinate system " + name
                    + " may be more than 20 m off; where that matters, export the file in WGS 84 or UTM from a GIS");
        }
    }
}
