package dev.picket.io;

import dev.picket.io.documents.ScenarioReader;
import dev.picket.io.documents.ScenarioWriter;
import dev.picket.io.formats.GeoJsonReader;
import dev.picket.io.formats.OverpassReader;
import dev.picket.io.importing.Importer;
import dev.picket.io.internal.AtomicFile;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Tree;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Scenario;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads and writes scenario files. */
public final class Scenarios {
    private Scenarios() {}

    /**
     * Reads a scenario in JSON or YAML, with the network files that it names.
     *
     * @throws InvalidInputException with every problem found, each with its file and line
     */
    public static Scenario read(Path file) {
        return read(file, warning -> {});
    }

    /** Reads a scenario as {@link #read(Path)} does, and passes on warnings about what is legal but suspect. */
    public static Scenario read(Path file, Consumer<String> warnings) {
        return read(file, warnings, Importer.installedReaders());
    }

    /** Reads a scenario as {@link #read(Path, Consumer)} does, with the given plug-ins beside the built-in readers. */
    public static Scenario read(Path file, Consumer<String> warnings, List<NetworkReader> plugins) {
        return Field.read(file, warnings, root -> ScenarioReader.read(root, warnings, plugins));
    }

    /** Returns the scenario as JSON, with its network or its ground inline. */
    public static String toJson(Scenario scenario) {
        return JsonText.write(ScenarioWriter.toTree(scenario));
    }

    /**
     * Reads a scenario from JSON text. Any network file that it names is looked for in the working folder.
     *
     * @throws InvalidInputException with every problem found, each with its line
     */
    public static Scenario fromJson(String json) {
        Path name = Path.of("scenario");
        try {
            Tree tree = JsonText.parse(new StringReader(json), name.toString(), JsonText::tree);
            return ScenarioReader.read(Field.root(name, tree), warning -> {}, Importer.installedReaders());
        } catch (IOException e) {
            throw InputFile.unreadable(name, e);
        }
    }

    /** Writes the scenario as JSON, atomically. */
    public static void write(Scenario scenario, Path file) {
        AtomicFile.write(file, toJson(scenario));
    }

    /** Returns whether a file is meant as a scenario rather than as a network. */
    public static boolean isScenario(Path file) {
        if (Field.isYaml(file)) {
            return true;
        }
        String start = InputFile.plainName(file).endsWith(".json")
                ? InputFile.open(file).start()
                : null;
        return start != null
                && (start.contains("picket-")
                        || !(new GeoJsonReader().recognises(start) || new OverpassReader().recognises(start)));
    }
}
