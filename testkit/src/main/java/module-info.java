import org.jspecify.annotations.NullMarked;

/** Random games and plain reference algorithms, for tests and benchmarks. */
@NullMarked
module dev.picket.testkit {
    requires transitive dev.picket.model;

    exports dev.picket.testkit to
            dev.picket.bench;
}
