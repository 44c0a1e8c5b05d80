package dev.picket.gis;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.osm.OsmNetwork;
import java.io.IOException;
import java.util.List;

/** Reads OpenStreetMap's binary format. */
public final class PbfReader extends BuiltInReader {
    public PbfReader() {}

    @Override
    public String name() {
        return "pbf";
    }

    @Override
    public List<String> extensions() {
        return List.of("pbf");
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        OsmNetwork.read(source, sink, new PbfFile(source, sink::cutTo), false);
    }
}
