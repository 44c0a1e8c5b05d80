package dev.picket.study.internal;

import dev.picket.engine.Method;
import dev.picket.engine.SolveOptions;
import dev.picket.io.internal.Field;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import dev.picket.study.Resource;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a study file into its cases. */
public final class StudyFile {
    private static final int MOST_CASES = 1_000_000;

    private StudyFile() {}

    public static List<StudyCase> read(Path file) {
        return Field.read(file, warning -> {}, root -> cases(file, root));
    }

    private static List<StudyCase> cases(Path file, Field root) {
        root.requireFormat("picket-study");
        root.object(
                "format",
                "description",
                "scenarios",
                "games",
                "methods",
                "ties",
                "limits",
                "seeds",
                "timeLimit",
                "gap");
        SolveOptions defaults = SolveOptions.of(Game.MIXED);
        double timeLimit = timeLimit(root.get("timeLimit"), defaults);
        double gap = gap(root.get("gap"), defaults);
        List<Game> games = each(root.get("games"), field -> field.choice(Game.MIXED), Game.MIXED);
        List<Method> methods = each(root.get("methods"), field -> field.choice(Method.AUTO), Method.AUTO);
        List<TieBreaking> ties = each(root.get("ties"), field -> field.choice(TieBreaking.STRONG), TieBreaking.STRONG);
        List<Map<Resource, Double>> limits = each(root.get("limits"), StudyFile::limits, Map.of());
        List<Long> seeds = each(root.get("seeds"), Field::whole, 0L);
        List<String> labels = root.get("scenarios").oneOrMore().stream()
                .flatMap(StudyFile::scenarios)
                .distinct()
                .toList();
        if (Stream.of(labels, games, methods, ties, limits, seeds)
                        .mapToDouble(List::size)
                        .reduce(1, (a, b) -> a * b)
                > MOST_CASES) {
            root.reject("has more than the limit of " + Words.count(MOST_CASES, "combination")
                    + "; split it into several studies");
        }
        root.problems().throwIfAny();
        List<StudyCase> cases = new ArrayList<>();
        for (String label : labels) {
            String path = file.resolveSibling(label).toString();
            games.forEach(game -> methods.stream()
                    .filter(method -> method.solves(game))
                    .forEach(method -> ties.forEach(tie -> limits.forEach(limit -> seeds.forEach(seed ->
                            cases.add(new StudyCase(label, path, game, method, tie, limit, seed, timeLimit, gap)))))));
        }
        if (cases.isEmpty()) {
            root.get("scenarios")
                    .reject("gives no case; list scenario files or folders, and a method that solves one of the games");
        }
        root.problems().throwIfAny();
        return List.copyOf(cases);
    }

    private static double timeLimit(Field field, SolveOptions defaults) {
        double seconds = field.number((double) defaults.timeLimit().toSeconds());
        if (seconds <= 0) {
            field.reject(Words.number(seconds) + " is out of range; use a number of seconds above 0");
        }
        return seconds;
    }

    private static double gap(Field field, SolveOptions defaults) {
        try {
            return defaults.withGap(field.number(defaults.gap())).gap();
        } catch (InvalidInputException e) {
            field.reject(e.problems().get(0).message());
            return defaults.gap();
        }
    }

    private static <T> List<T> each(Field field, Function<Field, T> reader, T absent) {
        if (field.isList() && field.items().isEmpty()) {
            field.reject("is empty; list at least one, or remove it to take the default");
        }
        return field.isPresent()
                ? field.oneOrMore().stream().map(reader).distinct().toList()
                : List.of(absent);
    }

    private static Map<Resource, Double> limits(Field field) {
        field.object(Stream.of(Resource.values()).map(Resource::field).toArray(String[]::new));
        return Stream.of(Resource.values())
                .filter(resource -> field.get(resource.field()).isPresent())
                .collect(Collectors.toMap(
                        resource -> resource,
                        resource -> field.get(resource.field()).number()));
    }

    private static Stream<String> scenarios(Field entry) {
        String name = entry.text().replace('\\', '/');
        File study = entry.file().toAbsolutePath().normalize().toFile();
        File given = new File(name).isAbsolute() ? new File(name) : new File(study.getParentFile(), name);
        if (!given.exists()) {
            entry.reject("\"" + name + "\" does not exist; give a path relative to the study file");
        }
        String[] inside = given.list((folder, child) -> child.matches("(?i)[^.].*\\.(json|ya?ml)")
                && !new File(folder, child).toPath().normalize().equals(study.toPath()));
        return inside == null
                ? Stream.of(name)
                : Stream.of(inside).sorted().map(child -> name.replaceFirst("/?$", "/") + child);
    }
}
