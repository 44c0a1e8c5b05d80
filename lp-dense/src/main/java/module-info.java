import org.jspecify.annotations.NullMarked;

/** A warm-started simplex for small, dense LPs. */
@NullMarked
module dev.picket.lp.dense {
    requires transitive dev.picket.lp;

    exports dev.picket.lp.dense;

    provides dev.picket.lp.LpBackend with
            dev.picket.lp.dense.DenseBackend;
}
