import org.jspecify.annotations.NullMarked;

/** The command line: arguments and printing. */
@NullMarked
module dev.picket.cli {
    requires dev.picket.ground;
    requires dev.picket.engine;
    requires dev.picket.io;
    requires dev.picket.rgr;
    requires dev.picket.report;
    requires dev.picket.study;
    requires dev.picket.workbench;
    requires info.picocli;
    requires java.logging;

    opens dev.picket.cli to
            info.picocli;
}
