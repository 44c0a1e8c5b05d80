import org.jspecify.annotations.NullMarked;

/** Checks proofs. It shares no code with the rest of Picket. */
@NullMarked
module dev.picket.checker {
    requires com.fasterxml.jackson.core;
    requires static transitive org.jspecify;

    exports dev.picket.checker;
}
