import org.jspecify.annotations.NullMarked;

/** GeoPackage, OSM PBF and coordinate systems. Its libraries are loaded only when a file needs them. */
@NullMarked
module dev.picket.gis {
    requires dev.picket.io;
    requires com.google.protobuf;
    requires org.locationtech.jts;
    requires org.xerial.sqlitejdbc;
    requires proj4j;

    provides dev.picket.io.NetworkReader with
            dev.picket.gis.GeoPackageReader,
            dev.picket.gis.PbfReader;
    provides dev.picket.io.internal.Projections with
            dev.picket.gis.Proj4Projections;
}
