import org.jspecify.annotations.NullMarked;

/** An LP backend on ojAlgo, in pure Java. */
@NullMarked
module dev.picket.lp.ojalgo {
    requires transitive dev.picket.lp;
    requires ojalgo;

    exports dev.picket.lp.ojalgo;

    provides dev.picket.lp.LpBackend with
            dev.picket.lp.ojalgo.OjAlgoBackend;
}
