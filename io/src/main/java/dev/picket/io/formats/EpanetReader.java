package dev.picket.io.formats;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads an EPANET model. Pipes, pumps and valves are all edges, with the attribute "kind" to tell them apart. */
public final class EpanetReader extends BuiltInReader {
    private static final HydraulicModel.Dialect EPANET = new HydraulicModel.Dialect(
            Set.of("JUNCTIONS", "RESERVOIRS", "TANKS"),
            Map.of(
                    "PIPES",
                    List.of("length", "diameter", "roughness", "minorLoss", "status"),
                    "PUMPS",
                    List.of(),
                    "VALVES",
                    List.of("diameter", "type", "setting", "minorLoss")),
            true);

    @Override
    public String name() {
        return "epanet";
    }

    @Override
    public List<String> extensions() {
        return List.of("inp");
    }

    @Override
    public boolean recognises(String start) {
        return start.contains("[JUNCTIONS]");
    }

    /** SWMM's files have the same ending and the same syntax. */
    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        new HydraulicModel(source, SwmmReader.isSwmm(source) ? SwmmReader.SWMM : EPANET).read(sink);
    }
}
