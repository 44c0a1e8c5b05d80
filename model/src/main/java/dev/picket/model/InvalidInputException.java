package dev.picket.model;

import java.util.List;
import java.util.stream.Collectors;

/** A scenario, file or request that cannot be used, with everything that is wrong with it. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int SHOWN = 50;

    private final transient List<Problem> problems;

    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().limit(SHOWN).map(Problem::toString).collect(Collectors.joining("\n"))
                + (problems.size() > SHOWN ? "\n... and " + (problems.size() - SHOWN) + " more problems" : ""));
        this.problems = List.copyOf(problems);
    }

    public InvalidInputException(String place, String message) {
        this(List.of(new Problem(place, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
