package dev.picket.workbench;

import static java.util.Objects.requireNonNull;

import dev.picket.io.Plans;
import dev.picket.io.internal.AtomicFile;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.report.PlanExports;
import dev.picket.report.internal.PlanDocument;
import dev.picket.study.internal.Proofs;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Saves a site's scenario and, if asked, its plan with the page and the exports. */
final class Saving {
    /** What follows a scenario's stem in the names of its plan's files. */
    static final String PLAN = "-plan";

    static final List<String> PLAN_ENDINGS =
            List.of(".json", ".html", ".csv", ".svg", ".geojson", Proofs.ENDING, Proofs.ENDING + Proofs.NETWORK_ENDING);

    private static final List<List<String>> PATHS = List.of(
            List.of("network", "file"),
            List.of("network", "nodesFile"),
            List.of("ground", "file"),
            List.of("picture", "file"));

    private Saving() {}

    static Path planFile(Path scenario, Folder folder, String ending) {
        return beside(scenario, folder, PLAN + ending);
    }

    /** A scenario from outside the folder goes back to its own place, but nothing new may be made there. */
    static Path beside(Path scenario, Folder folder, String ending) {
        String name = stemOf(scenario) + ending;
        return scenario.startsWith(folder.root) ? scenario.resolveSibling(name) : folder.root.resolve(name);
    }

    /** Returns how a scenario names another file. */
    static String pathFrom(Path scenario, Path other) {
        return requireNonNull(scenario.getParent())
                .normalize()
                .relativize(other.normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }

    static String page(Site site, Path file) {
        return PlanDocument.of(
                site.scenario().name().orElse(stemOf(file)),
                site.scenario(),
                site.closeDeployment().plan(),
                site.work().backdrop());
    }

    private static String stemOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** Returns the names of the files that were written. */
    static List<String> save(Site site, Folder folder, String name, boolean withPlan, boolean replace) {
        Map<Path, String> files = new LinkedHashMap<>();
        Document document = OwnDrawing.save(
                movedTo(site.document(), folder.resolve(name)),
                site.draft().network().coordinateSystem().orElse(null),
                folder,
                files);
        if (withPlan) {
            Scenario scenario = site.scenario();
            Plan plan = site.closeDeployment().plan();

            Function<String, Path> beside = ending -> planFile(document.file(), folder, ending);

            files.put(beside.apply(".json"), Plans.toJson(plan));
            files.put(beside.apply(".html"), page(site, document.file()));
            files.put(beside.apply(".csv"), AtomicFile.markedForExcel(PlanExports.csv(scenario, plan)));
            files.put(beside.apply(".svg"), PlanExports.svg(scenario, plan));
            KeptProof proof = site.proof;
            if (proof != null
                    && site.currentRun()
                            .filter(run -> run.plan().equals(proof.plan()))
                            .isPresent()) {
                proof.files().forEach((ending, text) -> files.put(beside.apply(ending), text));
            }
            Ground.of(scenario.network())
                    .ifPresent(ground -> files.put(
                            beside.apply(".geojson"),
                            ground.toWgs84().isPresent()
                                    ? PlanExports.geoJsonInWgs84(scenario, plan)
                                    : PlanExports.geoJson(scenario, plan)));
        }
        folder.write(files, replace);
        site.saved(document, withPlan);
        return files.keySet().stream().map(folder::shown).toList();
    }

    /** Keeps the paths of the files that it names right from another folder. */
    private static Document movedTo(Document document, Path file) {
        boolean yaml = Field.isYaml(document.file());
        if (!String.valueOf(file.getFileName()).matches(yaml ? "(?i)[^.].*\\.ya?ml" : "(?i)[^.].*\\.json")) {
            throw new InvalidInputException(
                    String.valueOf(file.getFileName()),
                    "is no name for this scenario; end it with " + (yaml ? ".yaml" : ".json"));
        }
        Document moved = new Document(document.text(), file);
        Path from = requireNonNull(document.file().getParent());
        Path to = requireNonNull(file.getParent());
        UnaryOperator<Object> rebased =
                path -> pathFrom(file, from.resolve(String.valueOf(path).replace('\\', '/')));
        for (List<String> field : from.equals(to) ? List.<List<String>>of() : PATHS) {
            Object paths = Values.at(document.value(), field);
            moved = paths == null
                    ? moved
                    : moved.with(
                            field,
                            paths instanceof List<?> list
                                    ? list.stream().map(rebased).toList()
                                    : rebased.apply(paths));
        }
        return moved;
    }
}
