package dev.picket.io.internal;

import static java.util.Objects.requireNonNullElse;

import dev.picket.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps a command from writing over a file that it reads, by whatever path or link. It holds for the whole process,
 * so only the command line turns it on: a program may well read a file in order to save it again.
 */
public final class OverwriteGuard {
    private static final Map<Object, Path> OUTPUTS = new HashMap<>();
    private static final Set<Object> INPUTS = new HashSet<>();
    private static final String REFUSAL = "is also an input; write to another path";
    private static boolean isOn;

    private OverwriteGuard() {}

    public static synchronized void turnOn() {
        isOn = true;
    }

    /** For a command whose job is to save what it read, and that guards its files itself. */
    public static synchronized void turnOff() {
        isOn = false;
    }

    public static synchronized void noteInput(Path file) {
        identity(file).ifPresent(key -> {
            INPUTS.add(key);
            requireApart(key);
        });
    }

    public static synchronized void noteOutput(Path file) {
        identity(file).ifPresent(key -> {
            OUTPUTS.put(key, file);
            requireApart(key);
        });
    }

    public static boolean isItsRefusal(InvalidInputException failure) {
        return failure.problems().stream().anyMatch(problem -> problem.message().equals(REFUSAL));
    }

    private static void requireApart(Object key) {
        if (INPUTS.contains(key) && OUTPUTS.containsKey(key)) {
            throw new InvalidInputException(String.valueOf(OUTPUTS.get(key)), REFUSAL);
        }
    }

    private static Optional<Object> identity(Path file) {
        if (!isOn || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file.toRealPath()));
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }
}
