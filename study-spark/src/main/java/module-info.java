import org.jspecify.annotations.NullMarked;

/** Studies on a Spark cluster. Spark's jars are no modules, so they are read from the class path. */
@NullMarked
module dev.picket.study.spark {
    requires dev.picket.io;
    requires dev.picket.study;
    requires info.picocli;
}
