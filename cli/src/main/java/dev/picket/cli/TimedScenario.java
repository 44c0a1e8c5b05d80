package dev.picket.cli;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.NetworkReader;
import dev.picket.io.Scenarios;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scenario file that is read on first use, so that its reading counts against the time limit. */
final class TimedScenario implements Supplier<Scenario> {
    private final Path file;
    private final List<NetworkReader> readers;
    private final Consumer<String> warnings;
    private @Nullable Scenario scenario;

    TimedScenario(Path file, Consumer<String> warnings, List<NetworkReader> readers) {
        this.readers = readers;
        this.file = file;
        this.warnings = warnings;
    }

    @Override
    public Scenario get() {
        if (scenario == null) {
            scenario = Scenarios.read(file, warnings, readers);
        }
        return scenario;
    }

    Plan solve(Picket picket, SolveOptions options) {
        try {
            return picket.solve(this, options);
        } catch (InvalidInputException e) {
            throw scenario != null && e.problems().get(0).place().isEmpty()
                    ? new InvalidInputException(file.toString(), String.valueOf(e.getMessage()))
                    : e;
        }
    }

    String title() {
        return get().name().orElse(String.valueOf(file.getFileName()));
    }
}
