package dev.picket.io;

import dev.picket.io.documents.PlanReader;
import dev.picket.io.documents.PlanWriter;
import dev.picket.io.internal.AtomicFile;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Defence;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import java.nio.file.Path;

/** Reads and writes plan files. */
public final class Plans {
    private Plans() {}

    /**
     * Reads a plan as it was saved. Its claims are not checked.
     *
     * @throws InvalidInputException with every problem found, each with its file and line
     */
    public static Plan read(Path file) {
        return Field.read(file, warning -> {}, PlanReader::plan);
    }

    /** Returns whether a file holds a solver's plan, with its claims, rather than a bare deployment. */
    public static boolean isPlan(Path file) {
        return Field.read(file, warning -> {}).get("defenderUtility").isPresent();
    }

    /**
     * Reads the defence of a plan, or a deployment written by hand: {@code {"sensors": {"edge": "sensor"}}}, or a
     * {@code "defence"} list as in a plan.
     */
    public static Defence readDefence(Path file) {
        return Field.read(file, warning -> {}, PlanReader::deployment);
    }

    /** Writes the plan as JSON, atomically. */
    public static void write(Plan plan, Path file) {
        AtomicFile.write(file, toJson(plan));
    }

    /** Returns the plan as JSON. */
    public static String toJson(Plan plan) {
        return JsonText.write(PlanWriter.toTree(plan));
    }
}
