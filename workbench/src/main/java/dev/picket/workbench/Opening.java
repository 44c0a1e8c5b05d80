package dev.picket.workbench;

import dev.picket.engine.Picket;
import dev.picket.io.DraftReader;
import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkReader;
import dev.picket.io.Networks;
import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.io.StarterScenario;
import dev.picket.io.internal.InputFile;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a site from a scenario, a network file or an example. */
record Opening(Picket picket, Folder folder, List<NetworkReader> readers) {
    static final List<String> EXAMPLES = List.of("substation.yaml", "facility.yaml", "harbour.json", "office.yaml");

    /** Returns the files in the folder that look like a scenario or a network. */
    List<String> files() {
        Set<String> endings = new HashSet<>(List.of("yaml", "yml", "json", "zip"));
        Networks.readers(readers).forEach(reader -> endings.addAll(reader.extensions()));
        return folder.list(
                name -> !name.equals("pom.xml") && endings.stream().anyMatch(ending -> name.endsWith("." + ending)));
    }

    /** Must be called while the folder guards the reading. */
    Site file(Path file) {
        if (isPlan(InputFile.permitted(file))) {
            return file(scenarioOf(file)
                    .orElseThrow(() -> new InvalidInputException(
                            file.toString(), "is a plan; open its scenario first, and then this")));
        }
        if (Scenarios.isScenario(file)) {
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

    static boolean isPlan(Path file) {
        return InputFile.plainName(file).endsWith(".json")
                && InputFile.open(file).start().contains("\"picket-plan/");
    }

    /** Returns the scenario that the workbench saved a plan beside. */
    static Optional<Path> scenarioOf(Path plan) {
        String stem = String.valueOf(plan.getFileName()).replaceFirst(Saving.PLAN + "\\.json$", "");
        return Stream.of(".yaml", ".yml", ".json")
                .map(ending -> plan.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Returns the site that was left unsaved last, if there is one and it can be opened. */
    Optional<Site> recovered() {
        try {
            return new Recovery(folder)
                    .latest()
                    .map(left -> Files.exists(left.file()) ? file(left.file()) : site(left, false));
        } catch (InvalidInputException unreadable) {
            // The chooser shows instead, and opening the same site from there says what is wrong.
            return Optional.empty();
        }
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
        Site site = new Site(picket, folder, reader, document, draft, saved);
        if (saved) {
            reopenPlan(site);
        }
        new Recovery(folder).restore(site);
        return site;
    }

    /** The plan that was saved beside a scenario comes back with it, and its files may be saved over. */
    private void reopenPlan(Site site) {
        Path plan = Saving.planFile(site.document().file(), folder, ".json");
        try {
            if (Files.isRegularFile(plan)) {
                site.reopen(folder.shown(plan), Plans.read(folder.resolve(plan.toString())));
                Saving.PLAN_ENDINGS.stream()
                        .map(ending -> Saving.planFile(site.document().file(), folder, ending))
                        .filter(file -> file.equals(plan) || !folder.isInput(file))
                        .forEach(folder::allowReplacing);
            }
        } catch (InvalidInputException e) {
            site.news = "The saved plan could not be opened: " + e.getMessage();
        }
    }
}
