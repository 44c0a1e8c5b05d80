import org.jspecify.annotations.NullMarked;

/** The test suite that every LP backend must pass. */
@NullMarked
module dev.picket.lp.contract {
    requires transitive dev.picket.lp;
    requires transitive org.junit.jupiter.api;
    requires org.assertj.core;

    exports dev.picket.lp.contract;
}
