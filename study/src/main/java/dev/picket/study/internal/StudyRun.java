package dev.picket.study.internal;

import dev.picket.study.TaskListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/** Fills in the rows that a study's results lack, wherever its cases are solved. */
public final class StudyRun {
    private StudyRun() {}

    /** The rows that were solved, that failed, and that were there already. */
    public record Counts(int solved, int failed, int resumed) {}

    /** Gets each missing row from {@code solver}, which is called from up to {@code threads} threads at once. */
    public static Counts complete(
            List<StudyCase> cases,
            Function<StudyCase, StudyCase.Row> solver,
            Path results,
            int threads,
            TaskListener listener) {
        Tasks.requireThreads(threads);
        try (Journal journal = new Journal(
                results, cases.stream().allMatch(each -> each.label().matches("\\p{ASCII}*")))) {
            List<Supplier<StudyCase.Row>> missing = cases.stream()
                    .filter(each -> !journal.has(each))
                    .<Supplier<StudyCase.Row>>map(each -> () -> solver.apply(each))
                    .toList();
            int resumed = cases.size() - missing.size();
            AtomicInteger done = new AtomicInteger(resumed);
            AtomicInteger failed = new AtomicInteger();
            Tasks.run(missing, threads, (index, row) -> {
                journal.append(row.line());
                failed.addAndGet(row.failed() ? 1 : 0);
                listener.finished(done.incrementAndGet(), cases.size());
            });
            return new Counts(missing.size() - failed.get(), failed.get(), resumed);
        } catch (IOException e) {
            throw new UncheckedIOException(results + ": cannot be written (" + e.getMessage() + ")", e);
        }
    }

    /** Says how a run went, in a line. */
    public static String describe(Path results, Counts outcome) {
        return results + ": " + outcome.solved() + " solved, " + outcome.failed() + " failed, " + outcome.resumed()
                + " already there.";
    }
}
