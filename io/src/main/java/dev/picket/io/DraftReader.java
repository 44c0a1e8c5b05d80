package dev.picket.io;

import dev.picket.io.documents.LocatedNetwork;
import dev.picket.io.documents.ScenarioReader;
import dev.picket.io.importing.ImportRequest;
import dev.picket.io.importing.ImportedNetwork;
import dev.picket.io.importing.Importer;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.InputFile;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Problem;
import dev.picket.model.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a scenario again and again while it is edited. It reads the network's file only when that or its options change. Not thread-safe. */
public final class DraftReader {
    private final List<NetworkReader> plugins;
    private final List<String> fileWarnings = new ArrayList<>();
    private List<Object> lastKey = List.of();
    private @Nullable ImportedNetwork lastRead;

    /** A ground's outline needs the whole scenario, so the last one stands while an edit leaves that faulty. */
    private Network lastOutline = Network.of();

    /**
     * What could be made of a text.
     *
     * @param network with all its doubts, checked or not; empty if it could not be read
     * @param attributes by edge id, as the network's file gives them
     * @param scenario null if there are problems
     */
    public record Draft(
            Network network,
            Map<String, Map<String, String>> attributes,
            @Nullable Scenario scenario,
            List<Problem> problems,
            List<String> warnings) {}

    /** Uses the given plug-ins beside the built-in readers. */
    public DraftReader(List<NetworkReader> plugins) {
        this.plugins = List.copyOf(plugins);
    }

    /** Reads a text as if it were saved in a file, whose name tells YAML from JSON. */
    public Draft read(String text, Path file) {
        List<String> warnings = new ArrayList<>();
        LocatedNetwork network = new LocatedNetwork(lastOutline, null, false);
        try {
            Field root = Field.root(file, Field.parse(text, file));
            if (root.get("ground").isPresent()) {
                Scenario scenario = ScenarioReader.onGround(
                        root, warnings::add, drawing -> Importer.sketch(drawing, warnings::add, plugins));
                lastOutline = scenario.network();
                return new Draft(lastOutline, Map.of(), scenario, List.of(), warnings);
            }
            network = ScenarioReader.network(root, warnings::add, named -> locate(named, warnings));
            return new Draft(
                    network.network(),
                    network.attributes(),
                    ScenarioReader.read(root, warnings::add, network),
                    List.of(),
                    warnings);
        } catch (InvalidInputException e) {
            return new Draft(network.network(), network.attributes(), null, e.problems(), warnings);
        }
    }

    private ImportedNetwork locate(ImportRequest request, List<String> warnings) {
        NetworkFile file = request.file();
        List<Object> key = List.of(
                file.options(),
                file.rules(),
                request.passageRules(),
                Stream.concat(Stream.of(file.file()), file.nodesFile().stream())
                        .map(path -> List.of(
                                path,
                                InputFile.onDisk(InputFile.permitted(path))
                                        .toFile()
                                        .lastModified()))
                        .toList());
        if (lastRead == null || !key.equals(lastKey)) {
            lastRead = null;
            fileWarnings.clear();
            lastRead = Importer.read(request.keepingAttributes(), fileWarnings::add, plugins);
            lastKey = key;
        }
        warnings.addAll(fileWarnings);
        return lastRead;
    }
}
