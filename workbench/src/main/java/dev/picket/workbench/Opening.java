package dev.picket.workbench;

import dev.picket.engine.Picket;
import dev.picket.io.DraftReader;
import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkReader;
import dev.picket.io.Networks;
import dev.picket.io.Scenarios;
import dev.picket.io.StarterScenario;
import dev.picket.io.internal.InputFile;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes a site from a scenario, a network file or an example. */
record Opening(Picket picket, Folder folder, List<NetworkReader> readers) {
    static final List<String> EXAMPLES = List.of("facility.yaml", "harbour.json", "office.yaml");

    /** Returns the files in the folder that look like a scenario or a network. */
    List<String> files() {
        Set<String> endings = new HashSet<>(List.of("yaml", "yml", "json", "zip"));
        Networks.readers(readers).forEach(reader -> endings.addAll(reader.extensions()));
        return folder.list(
                name -> !name.equals("pom.xml") && endings.stream().anyMatch(ending -> name.endsWith("." + ending)));
    }

    /** Must be called while the folder guards the reading. */
    Site file(Path file) {
        if (Scenarios.isScenario(InputFile.permitted(file))) {
            return site(folder.open(file), true);
        }
        String yaml = new StarterScenario(NetworkFile.of(file), warning -> {}, readers).textFor(folder.root);
        // The starter's guesses are for a command that must solve at once. Here the planner points at the map.
        return site(
                new Document(yaml, unused(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", ""), ".yaml"))
                        .with(List.of("sources"), List.of())
                        .with(List.of("targets"), List.of()),
                false);
    }

    Site example(String name) {
        if (!EXAMPLES.contains(name)) {
            throw new InvalidInputException("", Words.unknown("example", name, EXAMPLES));
        }
        int dot = name.indexOf('.');
        return site(
                new Document(Assets.text(name).orElseThrow(), unused(name.substring(0, dot), name.substring(dot))),
                false);
    }

    private Path unused(String stem, String ending) {
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> folder.root.resolve(stem + (count == 1 ? "" : "-" + count) + ending))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }

    private Site site(Document document, boolean saved) {
        DraftReader reader = new DraftReader(readers);
        DraftReader.Draft draft = reader.read(document.text(), document.file());
        if (draft.network().edges().isEmpty() && !draft.problems().isEmpty()) {
            throw new InvalidInputException(draft.problems());
        }
        return new Site(picket, folder, reader, document, draft, saved);
    }
}
