import org.jspecify.annotations.NullMarked;

/** LP and MILP problems, and the service through which backends solve them. */
@NullMarked
module dev.picket.lp {
    requires transitive org.jspecify;

    exports dev.picket.lp;
}
