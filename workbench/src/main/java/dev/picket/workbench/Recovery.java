package dev.picket.workbench;

import dev.picket.io.documents.PlanReader;
import dev.picket.io.documents.PlanWriter;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.JsonText;
import dev.picket.model.InvalidInputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps a site's unsaved work in a hidden file that only its owner can read, so that ending the server loses none. */
record Recovery(Folder folder) {
    private static final String ENDING = ".picket-recovery";

    /** Scenarios in different subfolders may have one name. */
    private Path fileOf(Path scenario) {
        return folder.root.resolve("." + scenario.getFileName() + "-"
                + Integer.toHexString(folder.shown(scenario).hashCode()) + ENDING);
    }

    /** Writes the file, or removes it if nothing is unsaved. A site in a folder that cannot be written says so. */
    void keep(Site site) {
        Path file = fileOf(site.document().file());
        try {
            if (!site.hasUnsavedWork()) {
                Files.deleteIfExists(file);
                return;
            }
            // A temporary file is made for its owner alone, and keeps that mode when it is renamed.
            Path draft = Files.createTempFile(folder.root, ".picket-", ".tmp");
            try {
                Files.writeString(
                        draft,
                        JsonText.compact(JsonText.object(
                                "file", folder.shown(site.document().file()),
                                "savedText", site.savedText(),
                                "text", site.document().text(),
                                "defence", PlanWriter.defence(site.defence()),
                                "shown", site.run().map(Run::name).orElse(null),
                                "runs",
                                        site.runs.stream()
                                                .map(run -> JsonText.object(
                                                        "name",
                                                        run.name(),
                                                        "text",
                                                        run.document().text(),
                                                        "plan",
                                                        PlanWriter.toTree(run.plan())))
                                                .toList())));
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            site.news = "No recovery file can be kept in this folder, so save your work before you end the workbench.";
        }
    }

    void discard(Path scenario) {
        try {
            Files.deleteIfExists(fileOf(scenario));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the scenario that was left unsaved last in the folder, with its text as it was left. */
    Optional<Document> latest() {
        return Stream.ofNullable(folder.root.toFile().listFiles((parent, name) -> name.endsWith(ENDING)))
                .flatMap(Stream::of)
                .max(Comparator.comparingLong(File::lastModified))
                .map(File::toPath)
                .map(Recovery::read)
                .map(kept -> new Document(
                        kept.get("text").text(), folder.resolve(kept.get("file").text())));
    }

    private static Field read(Path file) {
        return Field.read(file, warning -> {});
    }

    /** Brings back what was unsaved, as a step that can be undone. */
    void restore(Site site) {
        Path scenario = site.document().file();
        if (!Files.exists(fileOf(scenario))) {
            return;
        }
        try {
            Field kept = read(fileOf(scenario));
            List<Run> runs = kept.get("runs").itemsIfPresent().stream()
                    .flatMap(run -> site
                            .runOf(
                                    run.get("name").text(),
                                    new Document(run.get("text").text(), scenario),
                                    PlanReader.plan(run.get("plan")))
                            .stream())
                    .toList();
            site.recover(
                    new Document(kept.get("text").text(), scenario),
                    PlanReader.defence(kept.get("defence")),
                    runs,
                    kept.get("shown").text(""));
            if (Objects.equals(kept.get("savedText").textOrNull(), site.savedText())) {
                site.news = "Your unsaved work is back.";
            } else {
                site.undo();
                site.news =
                        "The file has changed since you left unsaved work here. Redo brings that work back in its place.";
            }
        } catch (InvalidInputException e) {
            site.news = "Unsaved work could not be brought back: " + e.getMessage();
        }
    }
}
