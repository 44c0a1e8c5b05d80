package dev.picket.io.formats;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a SWMM model of a sewer. Conduits, pumps, orifices, weirs and outlets are edges, told apart by the attribute "kind". */
public final class SwmmReader extends BuiltInReader {
    static final HydraulicModel.Dialect SWMM = new HydraulicModel.Dialect(
            Set.of("JUNCTIONS", "OUTFALLS", "DIVIDERS", "STORAGE"),
            Map.of(
                    "CONDUITS",
                    List.of("length", "roughness"),
                    "PUMPS",
                    List.of("curve", "status"),
                    "ORIFICES",
                    List.of("type"),
                    "WEIRS",
                    List.of("type"),
                    "OUTLETS",
                    List.of()),
            false);
    private static final Pattern OWN_SECTION =
            Pattern.compile("(?im)^\\s*\\[(CONDUIT|OUTFALL|ORIFICE|WEIR|OUTLET|SUBCATCHMENT)S?]");

    @Override
    public String name() {
        return "swmm";
    }

    @Override
    public List<String> extensions() {
        return List.of("inp");
    }

    @Override
    public boolean recognises(String start) {
        return OWN_SECTION.matcher(start).find() || start.contains("FLOW_ROUTING");
    }

    static boolean isSwmm(SourceFile source) throws IOException {
        boolean[] found = {false};
        source.forEachLine((line, number) ->
                found[0] |= line.indexOf('[') >= 0 && OWN_SECTION.matcher(line).lookingAt());
        return found[0];
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        new HydraulicModel(source, SWMM).read(sink);
    }
}
