package dev.picket.io.documents;

import static java.util.Objects.requireNonNull;

import dev.picket.ground.Feature;
import dev.picket.io.DraftReader;
import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkReader;
import dev.picket.io.importing.ImportedNetwork;
import dev.picket.io.importing.Importer;
import dev.picket.io.importing.Sketch;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Landmark;
import dev.picket.io.internal.Tree;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Network;
import dev.picket.model.Particulars;
import dev.picket.model.Problem;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Reads a scenario again and again while it is edited, with what a map can show of it even if it is faulty. It reads a file only when that or its options change. Not thread-safe. */
public final class WorkReader {
    /** A larger map is a region's, whose buildings would take long to read and hide its roads. */
    private static final long LARGEST_BACKDROP_BYTES = 16 << 20;

    private static final int MOST_LANDMARKS = 20_000;

    private final List<NetworkReader> plugins;
    private final Map<Object, Kept<ImportedNetwork>> networks = new HashMap<>();
    private final Map<Object, Kept<Sketch>> sketches = new HashMap<>();
    private final Map<Object, Kept<List<Landmark>>> backdrops = new HashMap<>();

    /** A ground's outline needs the whole scenario, so the last one stands while an edit leaves that faulty. */
    private Network lastOutline = Network.of();

    private record Kept<T>(List<Object> key, T value, List<String> warnings) {}

    /**
     * A feature that can be changed on the map.
     *
     * @param isImported whether it would still be there without the scenario's own drawing
     */
    public record Editable(
            String id, String kind, Geometry shape, Map<String, Object> properties, boolean isImported) {}

    /** What could be made of a text. The features of its ground leave out the candidate posts. */
    public record Work(
            DraftReader.Draft draft,
            Particulars particulars,
            List<Feature> ground,
            List<Editable> editables,
            List<Landmark> backdrop) {}

    public WorkReader(List<NetworkReader> plugins) {
        this.plugins = List.copyOf(plugins);
    }

    /** Reads a text as if it were saved in a file, whose name tells YAML from JSON. */
    public Work read(String text, Path file) {
        List<String> warnings = new ArrayList<>();
        LocatedNetwork network = new LocatedNetwork(lastOutline, null, false);
        Particulars particulars = Particulars.NONE;
        List<Feature> ground = List.of();
        List<Editable> editables = List.of();
        List<Landmark> backdrop = new ArrayList<>();
        Scenario scenario = null;
        List<Problem> problems = List.of();
        try {
            Tree tree = Field.parse(text, file);
            Field root = Field.root(file, tree);
            // What is shown is read apart, so that its faults are listed once.
            Field shown = Field.root(file, tree);
            particulars = ParticularsSection.read(shown);
            if (root.get("ground").isPresent()) {
                GroundFeatures features = ScenarioReader.groundFeatures(
                        root,
                        warnings::add,
                        drawing -> kept(
                                sketches,
                                drawing.file(),
                                drawing,
                                List.of(),
                                warnings,
                                warn -> Importer.sketch(drawing, warn, plugins)));
                ground = features.features;
                editables = ground.stream()
                        .map(feature -> editable(feature, features))
                        .toList();
                network = new LocatedNetwork(
                        lastOutline.withCoordinateSystem(features.system).withDoubts(List.of()), null, false);
                scenario = ScenarioReader.onGround(root, warnings::add, features);
                lastOutline = scenario.network();
                network = new LocatedNetwork(lastOutline, null, true);
            } else {
                editables = new DrawingSection(shown, warning -> {})
                        .features.stream()
                                .filter(feature -> !feature.figure.shape().isEmpty())
                                .map(WorkReader::editable)
                                .toList();
                network = ScenarioReader.network(root, warnings::add, request -> {
                    ImportedNetwork read = kept(
                            networks,
                            "network",
                            request.file(),
                            request.passageRules(),
                            warnings,
                            warn -> Importer.read(request.keepingAttributes(), warn, plugins));
                    backdrop.addAll(backdropOf(request.file().file()));
                    return read;
                });
                scenario = ScenarioReader.read(root, warnings::add, network);
            }
        } catch (InvalidInputException e) {
            problems = e.problems();
        }
        return new Work(
                new DraftReader.Draft(network.network(), network.attributes(), scenario, problems, warnings),
                particulars,
                ground,
                editables,
                backdrop);
    }

    private static Editable editable(Feature feature, GroundFeatures all) {
        Map<String, Object> properties = GroundWriter.properties(feature);
        Optional.ofNullable(requireNonNull(all.origins.get(feature)).get("type").textOrNull())
                .ifPresent(type -> properties.put("type", type));
        return new Editable(
                feature.id(),
                Words.of(feature.kind()),
                feature.shape(),
                properties,
                all.imported.contains(feature.id()));
    }

    private static Editable editable(FeatureSettings feature) {
        return new Editable(
                feature.get("id").text(""),
                feature.get("kind").text(""),
                feature.figure.shape(),
                JsonText.object(
                        "name",
                        feature.get("name").textOrNull(),
                        "time",
                        feature.get("time").textOrNull(),
                        "oneWay",
                        feature.get("oneWay").flag()),
                false);
    }

    private List<Landmark> backdropOf(Path map) {
        if (!InputFile.plainName(map).matches(".*\\.(osm|pbf)")
                || InputFile.onDisk(map).toFile().length() > LARGEST_BACKDROP_BYTES) {
            return List.of();
        }
        NetworkFile file = NetworkFile.of(map);
        return kept(backdrops, "backdrop", file, List.of(), new ArrayList<>(), warn -> {
            try {
                List<Landmark> all = Importer.sketch(file, warn, plugins).figures().stream()
                        .flatMap(figure -> Landmark.of(figure.attributes(), figure.shape()).stream())
                        .toList();
                return all.size() > MOST_LANDMARKS ? List.of() : all;
            } catch (InvalidInputException pastALimit) {
                // The network was read, and needs no background.
                return List.of();
            }
        });
    }

    private static <T> T kept(
            Map<Object, Kept<T>> store,
            Object slot,
            NetworkFile file,
            Object rules,
            List<String> warnings,
            Function<Consumer<String>, T> reading) {
        List<Object> key = List.of(
                file.options(),
                file.rules(),
                rules,
                Stream.concat(Stream.of(file.file()), file.nodesFile().stream())
                        .map(path -> List.of(
                                path,
                                InputFile.onDisk(InputFile.permitted(path))
                                        .toFile()
                                        .lastModified()))
                        .toList());
        // A stale one goes first, since two cities may not fit the heap.
        store.computeIfPresent(slot, (same, old) -> old.key.equals(key) ? old : null);
        Kept<T> kept = store.computeIfAbsent(slot, same -> {
            List<String> own = new ArrayList<>();
            return new Kept<>(key, reading.apply(own::add), own);
        });
        warnings.addAll(kept.warnings);
        return kept.value;
    }
}
