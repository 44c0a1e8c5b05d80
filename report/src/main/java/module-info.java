import org.jspecify.annotations.NullMarked;

/** Pages, charts and exports of a plan. */
@NullMarked
module dev.picket.report {
    requires dev.picket.ground;
    requires transitive dev.picket.model;
    requires dev.picket.io;
    requires dev.picket.oracles;
    requires de.siegmar.fastcsv;
    requires org.locationtech.jts;

    exports dev.picket.report;
    exports dev.picket.report.internal to
            dev.picket.cli,
            dev.picket.workbench,
            dev.picket.study;
}
