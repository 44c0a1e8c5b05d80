import org.jspecify.annotations.NullMarked;

/** Scenarios, networks and plans in files. */
@NullMarked
module dev.picket.io {
    requires dev.picket.ground;
    requires transitive dev.picket.model;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.commons.io;
    requires org.apache.commons.text;
    requires org.locationtech.jts;
    requires org.dhatim.fastexcel.reader;
    requires org.snakeyaml.engine.v2;

    exports dev.picket.io;
    exports dev.picket.io.internal to
            dev.picket.cli,
            dev.picket.gis,
            dev.picket.workbench,
            dev.picket.report,
            dev.picket.study;
    exports dev.picket.io.documents to
            dev.picket.cli,
            dev.picket.workbench,
            dev.picket.study;
    exports dev.picket.io.importing to
            dev.picket.gis;
    exports dev.picket.io.drawing to
            dev.picket.gis;
    exports dev.picket.io.osm to
            dev.picket.gis;

    uses dev.picket.io.NetworkReader;
    uses dev.picket.io.internal.Projections;
}
