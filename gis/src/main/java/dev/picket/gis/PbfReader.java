package dev.picket.gis;

import dev.picket.io.NetworkReader;
import dev.picket.io.NetworkSink;
import dev.picket.io.NetworkSource;
import dev.picket.io.osm.OsmNetwork;
import java.io.IOException;
import java.util.List;

/** Reads OpenStreetMap's binary format. */
public final class PbfReader implements NetworkReader {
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
    public void read(NetworkSource source, NetworkSink sink) throws IOException {
        OsmNetwork.read(source, sink, new PbfFile(source), false);
    }
}
