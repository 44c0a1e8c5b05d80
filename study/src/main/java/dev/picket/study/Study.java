package dev.picket.study;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.io.internal.Field;
import dev.picket.model.Game;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every combination of some scenarios, games, methods, tie rules, limits and seeds. */
public record Study(List<StudyCase> cases) {
    /** How a run went. Rows that were already there count as resumed, whatever their status. */
    public record Outcome(int solved, int failed, int resumed) {}

    public Study {
        cases = cases.stream().distinct().toList();
    }

    /** Reads a study file. A method is left out of the games that it does not solve. */
    public static Study read(Path file) {
        Field root = Field.read(file, warning -> {});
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
        double timeLimit = root.get("timeLimit").number(60);
        double gap = root.get("gap").number(Status.OPTIMAL_GAP);
        if (!(timeLimit > 0)) {
            root.get("timeLimit").reject(Words.number(timeLimit) + " is out of range; use a number of seconds above 0");
        }
        if (gap < 0 || gap > 1) {
            root.get("gap").reject(Words.number(gap) + " is out of range; use a share from 0 to 1");
        }
        List<Game> games = each(root.get("games"), field -> field.choice(Game.MIXED), Game.MIXED);
        List<Method> methods = each(root.get("methods"), field -> field.choice(Method.AUTO), Method.AUTO);
        List<TieBreaking> ties = each(root.get("ties"), field -> field.choice(TieBreaking.STRONG), TieBreaking.STRONG);
        List<Map<Resource, Double>> limits = each(root.get("limits"), Study::limits, Map.of());
        List<Long> seeds = each(root.get("seeds"), Field::whole, 0L);
        List<StudyCase> cases = new ArrayList<>();
        for (String label : root.get("scenarios").oneOrMore().stream()
                .flatMap(Study::scenarios)
                .toList()) {
            String path = file.toAbsolutePath().resolveSibling(label).toString();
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
        return new Study(cases);
    }

    private static <T> List<T> each(Field field, Function<Field, T> reader, T absent) {
        return field.isPresent() ? field.oneOrMore().stream().map(reader).toList() : List.of(absent);
    }

    private static Map<Resource, Double> limits(Field field) {
        field.object("budget", "serverCapacity", "falseAlarm");
        return Stream.of(Resource.values())
                .filter(resource -> field.get(resource.field).isPresent())
                .collect(Collectors.toMap(
                        resource -> resource,
                        resource -> field.get(resource.field).number()));
    }

    private static Stream<String> scenarios(Field entry) {
        String name = entry.text().replace('\\', '/');
        File given = new File(name).isAbsolute()
                ? new File(name)
                : new File(entry.file().toAbsolutePath().toFile().getParentFile(), name);
        if (!given.exists()) {
            entry.reject("\"" + name + "\" does not exist; give a path relative to the study file");
        }
        String[] inside = given.list((folder, child) -> child.matches("(?i).*\\.(json|ya?ml)"));
        return inside == null
                ? Stream.of(name)
                : Stream.of(inside).sorted().map(child -> name.replaceFirst("/?$", "/") + child);
    }

    /** Solves the cases that have no row in the file yet, on this machine. */
    public Outcome run(Picket picket, Path results, int threads, TaskListener listener) {
        return run(each -> each.solve(picket), results, threads, listener);
    }

    /** Gets each missing row from {@code solver}, which is called from up to {@code threads} threads at once. */
    public Outcome run(Function<StudyCase, String> solver, Path results, int threads, TaskListener listener) {
        try (Journal journal = new Journal(results)) {
            List<Supplier<String>> missing = cases.stream()
                    .filter(each -> !journal.has(each))
                    .<Supplier<String>>map(each -> () -> solver.apply(each))
                    .toList();
            int resumed = cases.size() - missing.size();
            AtomicInteger done = new AtomicInteger(resumed);
            AtomicInteger failed = new AtomicInteger();
            Tasks.run(missing, threads, (index, row) -> {
                journal.append(row);
                // Only a failed row has no seconds, in its last cell.
                failed.addAndGet(row.endsWith(",\r\n") ? 1 : 0);
                listener.finished(done.incrementAndGet(), cases.size());
            });
            return new Outcome(missing.size() - failed.get(), failed.get(), resumed);
        } catch (IOException e) {
            throw new UncheckedIOException(results + ": cannot be written (" + e.getMessage() + ")", e);
        }
    }
}
