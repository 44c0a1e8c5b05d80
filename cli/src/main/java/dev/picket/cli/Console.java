package dev.picket.cli;

import dev.picket.io.internal.HeapTooSmall;
import dev.picket.model.InvalidInputException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Results go to standard output; warnings and errors go to standard error. */
final class Console {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]");

    private final CommandLine command;

    Console(CommandLine command) {
        this.command = command;
    }

    /** Keeps names from users' files from acting as terminal commands. */
    static String harmless(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }

    /** Prints text for people. */
    void show(String text) {
        emit(harmless(text));
    }

    /** Prints data for programs, unchanged. */
    void emit(String data) {
        command.getOut().print(data);
        command.getOut().flush();
    }

    void inform(String message) {
        command.getErr().println(harmless(message));
    }

    /** Replaces the terminal's current line. */
    void overwrite(String line) {
        command.getErr().print("\r" + line + "\033[K");
        command.getErr().flush();
    }

    void warn(String message) {
        inform("warning: " + new FlagNames(command.getCommandSpec()).addTo(message));
    }

    /** Reports a failure and returns its exit status. */
    int fail(Throwable failure) {
        boolean verbose = ((Main) command.getCommandSpec().root().userObject()).verbose;
        boolean badInput = failure instanceof InvalidInputException;
        if (failure instanceof OutOfMemoryError) {
            inform("error: out of memory; allow more, for example with PICKET_JAVA_OPTS=-Xmx8g");
        } else if (badInput || failure instanceof UncheckedIOException || failure instanceof HeapTooSmall) {
            String.valueOf(failure.getMessage())
                    .lines()
                    .forEach(line -> inform("error: " + new FlagNames(command.getCommandSpec()).addTo(line)));
        } else {
            inform("error: " + Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                    + (verbose ? "" : " (--verbose shows where)"));
        }
        if (verbose) {
            failure.printStackTrace(command.getErr());
        }
        return badInput ? 2 : 1;
    }
}
