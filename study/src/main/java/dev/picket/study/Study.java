package dev.picket.study;

import dev.picket.engine.Picket;
import dev.picket.io.NetworkReader;
import dev.picket.model.InvalidInputException;
import dev.picket.study.internal.StudyCase;
import dev.picket.study.internal.StudyFile;
import dev.picket.study.internal.StudyRun;
import java.nio.file.Path;
import java.util.List;

/** Every combination of some scenarios, games, methods, tie rules, limits and seeds. */
public final class Study {
    private final List<StudyCase> cases;

    /** How a run went. Rows that were already there count as resumed, whatever their status. */
    public record Outcome(int solved, int failed, int resumed) {}

    private Study(List<StudyCase> cases) {
        this.cases = cases;
    }

    /**
     * Reads a study file. A method is left out of the games that it does not solve.
     *
     * @throws InvalidInputException with every problem found, each with its file and line
     */
    public static Study read(Path file) {
        return new Study(StudyFile.read(file));
    }

    /** Solves the cases that have no row in the CSV file yet, and adds each row as it finishes. */
    public Outcome run(Picket picket, Path results, int threads, TaskListener listener) {
        List<NetworkReader> readers = picket.plugins().load(NetworkReader.class, NetworkReader::name);
        StudyRun.Counts counts = StudyRun.complete(
                cases, each -> each.solve(picket, () -> each.load(readers)), results, threads, listener);
        return new Outcome(counts.solved(), counts.failed(), counts.resumed());
    }
}
