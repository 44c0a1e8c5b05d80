import org.jspecify.annotations.NullMarked;

/** LP backends on SCIP and Glop. OR-Tools' platform jar belongs on the class path, since its name is no module name. */
@NullMarked
module dev.picket.lp.scip {
    requires transitive dev.picket.lp;
    requires ortools.java;

    exports dev.picket.lp.scip;

    provides dev.picket.lp.LpBackend with
            dev.picket.lp.scip.ScipBackend,
            dev.picket.lp.scip.GlopBackend;
}
