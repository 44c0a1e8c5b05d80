package dev.picket.workbench;

import static java.util.Objects.requireNonNull;

import dev.picket.io.Plans;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.report.PlanExports;
import dev.picket.report.PlanPages;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Saves a site's scenario and, if asked, its plan with the page and the exports. */
final class Saving {
    private Saving() {}

    /** Returns the names of the files that were written. */
    static List<String> save(Site site, Folder folder, String name, boolean withPlan) {
        Document document = movedTo(site.document(), folder.resolve(name));
        Map<Path, String> files = new LinkedHashMap<>(Map.of(document.file(), document.text()));
        if (withPlan) {
            Scenario scenario = site.scenario();
            Plan plan = site.deployment().plan();
            String stem = String.valueOf(document.file().getFileName()).replaceFirst("\\.[^.]*$", "");
            // A scenario from outside the folder goes back to its own place, but nothing new may be made there.
            Function<String, Path> beside =
                    ending -> (document.file().startsWith(folder.root) ? document.file() : folder.root.resolve(stem))
                            .resolveSibling(stem + "-plan" + ending);
            String csv = PlanExports.csv(scenario, plan);
            files.put(beside.apply(".json"), Plans.toJson(plan));
            files.put(beside.apply(".html"), PlanPages.of(scenario.name().orElse(stem), scenario, plan));
            files.put(beside.apply(".csv"), (csv.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + csv);
            files.put(beside.apply(".svg"), PlanExports.svg(scenario, plan));
            Ground.of(scenario.network())
                    .ifPresent(ground -> files.put(
                            beside.apply(".geojson"),
                            ground.toWgs84().isPresent()
                                    ? PlanExports.geoJsonInWgs84(scenario, plan)
                                    : PlanExports.geoJson(scenario, plan)));
        }
        folder.write(files);
        site.saved(document);
        return files.keySet().stream().map(folder::shown).toList();
    }

    /** Keeps the network's paths right from another folder. */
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
        for (String field : from.equals(to) ? List.<String>of() : List.of("file", "nodesFile")) {
            if (Values.at(document.value(), List.of("network", field)) instanceof String path) {
                moved = moved.with(
                        List.of("network", field),
                        to.normalize()
                                .relativize(
                                        from.resolve(path.replace('\\', '/')).normalize())
                                .toString()
                                .replace(File.separatorChar, '/'));
            }
        }
        return moved;
    }
}
