package dev.picket.workbench;

import dev.picket.engine.Picket;
import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkReader;
import dev.picket.io.Networks;
import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.io.StarterScenario;
import dev.picket.io.documents.StarterGround;
import dev.picket.io.documents.WorkReader;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.PictureFile;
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
import org.jspecify.annotations.Nullable;

/** Makes a site from a scenario, a network file or an example. */
record Opening(Picket picket, Folder folder, List<NetworkReader> readers) {
    static final List<String> EXAMPLES = List.of("substation.yaml", "facility.yaml", "harbour.json", "office.yaml");

    /** Returns the files in the folder that look like a scenario, a network or a picture. */
    List<String> files() {
        Set<String> endings = new HashSet<>(List.of("yaml", "yml", "json", "zip", "pdf"));
        endings.addAll(PictureFile.ENDINGS);
        Networks.readers(readers).forEach(reader -> endings.addAll(reader.extensions()));
        return folder.list(name -> !name.equals("pom.xml")
                && !name.equals(Catalogue.FILE)
                && !name.endsWith(OwnDrawing.ENDING)
                && endings.stream().anyMatch(ending -> name.endsWith("." + ending)));
    }

    /** How a file that is no scenario is read. By default a picture or a CAD file is open ground, and so is a file with no network in it. */
    enum Reading {
        USUAL,
        GROUND,
        NETWORK
    }

    /** Must be called while the folder guards the reading. */
    Site file(Path file, Reading reading) {
        if (PictureFile.ENDINGS.stream().anyMatch(ending -> hasEnding(file, ending))) {
            return drawn(file, reading);
        }
        if (isPlan(InputFile.permitted(file))) {
            return file(
                    scenarioOf(file)
                            .orElseThrow(() -> new InvalidInputException(
                                    file.toString(), "is a plan; open its scenario first, and then this")),
                    reading);
        }
        if (Scenarios.isScenario(file)) {
            return site(OwnDrawing.foldedIn(folder.open(file), folder), true);
        }
        if (reading == Reading.GROUND || (reading == Reading.USUAL && hasEnding(file, "dxf"))) {
            return ground(file);
        }
        try {
            return network(file);
        } catch (InvalidInputException noNetwork) {
            try {
                return Optional.of(file)
                        .filter(same -> reading == Reading.USUAL)
                        .map(this::ground)
                        .orElseThrow(() -> noNetwork);
            } catch (InvalidInputException noGroundEither) {
                throw noNetwork;
            }
        }
    }

    static boolean hasEnding(Path file, String ending) {
        return InputFile.plainName(file).endsWith("." + ending);
    }

    private Site ground(Path file) {
        return site(
                new Document(
                        new StarterGround(NetworkFile.of(file), warning -> {}, readers).textFor(folder.root),
                        unused(stemOf(file), ".yaml")),
                false);
    }

    /** The starter's guesses are for a command that must solve at once. Here the planner points at the map. */
    private Site network(Path file) {
        String yaml = new StarterScenario(NetworkFile.of(file), warning -> {}, readers).textFor(folder.root);
        return site(
                new Document(yaml, unused(stemOf(file), ".yaml"))
                        .with(List.of("sources"), List.of())
                        .with(List.of("targets"), List.of()),
                false);
    }

    private static String stemOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", "");
    }

    /** Starts a site to draw. A picture from elsewhere is copied, since it stays beside the scenario. */
    Site drawn(@Nullable Path picture, Reading reading) {
        String name = picture == null ? "site" : stemOf(picture);
        String text = new BlankSite(Catalogue.in(folder), reading != Reading.NETWORK).text(name, picture);
        if (picture != null) {
            folder.add(String.valueOf(picture.getFileName()), PictureFile.bytesOf(picture));
        }
        return site(new Document(text, unused(name, ".yaml")), false);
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
                    .map(left -> Files.exists(left.file()) ? file(left.file(), Reading.USUAL) : site(left, false));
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
        return site(new Document(Assets.text(name), unused(name.substring(0, dot), name.substring(dot))), false);
    }

    private Path unused(String stem, String ending) {
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> folder.root.resolve(stem + (count == 1 ? "" : "-" + count) + ending))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }

    private Site site(Document document, boolean saved) {
        WorkReader reader = new WorkReader(readers);
        WorkReader.Work work = reader.read(document.text(), document.file());
        boolean canBeShown =
                !work.draft().network().edges().isEmpty() || !work.editables().isEmpty();
        if (!canBeShown && !work.draft().problems().isEmpty() && Values.child(document.value(), "drawing") == null) {
            throw new InvalidInputException(work.draft().problems());
        }
        Site site = new Site(picket, folder, reader, document, work, saved);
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
