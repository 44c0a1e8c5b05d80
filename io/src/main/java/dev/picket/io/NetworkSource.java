package dev.picket.io;

import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Problems;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A network file as a reader sees it: its contents, the user's options, and somewhere to report faults. */
public final class NetworkSource {
    private static final List<String> ROLES = List.of(
            "id", "from", "to", "name", "detectionShift", "costFactor", "sensors", "node", "nodeName", "x", "y");

    private final InputFile input;
    private final Map<String, String> options;
    private final Consumer<String> warnings;
    private final Problems problems;
    private Numbers.Mark decimalMark = Numbers.Mark.UNKNOWN;
    private boolean warnedOfEncoding;

    NetworkSource(Path file, Map<String, String> options, Consumer<String> warnings) {
        this(file, options, warnings, new Problems());
        for (String option : options.keySet()) {
            String role = option.replaceFirst("^columns\\.", "");
            if (!role.equals(option) && !ROLES.contains(role)) {
                throw new InvalidInputException(file + ": columns", Words.unknown("role", role, ROLES));
            }
        }
    }

    private NetworkSource(Path file, Map<String, String> options, Consumer<String> warnings, Problems problems) {
        this.input = InputFile.open(file);
        this.options = options;
        this.warnings = warnings;
        this.problems = problems;
    }

    /** Opens another file of the same network. */
    NetworkSource beside(Path file) {
        return new NetworkSource(file, options, warnings, problems);
    }

    InputFile input() {
        return input;
    }

    Problems problems() {
        return problems;
    }

    public Path path() {
        return input.path();
    }

    /** Opens the file's bytes. */
    public InputStream bytes() throws IOException {
        return input.bytes();
    }

    /** Opens the file's text, decoded and past any byte-order mark. */
    public Reader text() throws IOException {
        Optional<String> encoding = option("encoding");
        if (encoding.isPresent()) {
            return input.text(charset(encoding.get()));
        }
        if (input.isLegacyEncoded() && !warnedOfEncoding) {
            warnedOfEncoding = true;
            warn("is not Unicode, so it was read as Windows-1252; if names look wrong, set the \"encoding\" option");
        }
        return input.text();
    }

    Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    path() + ": encoding",
                    "\"" + name + "\" is not a known encoding; use one such as windows-1250 or Shift_JIS");
        }
    }

    /** Returns an option that the user set. */
    public Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    /** Returns an option that is true or false. */
    public boolean flag(String name, boolean absent) {
        return oneOf(name, List.of("true", "yes", "false", "no"))
                .map(value -> value.equals("true") || value.equals("yes"))
                .orElse(absent);
    }

    private Optional<String> oneOf(String name, List<String> choices) {
        Optional<String> value = option(name).map(text -> text.toLowerCase(Locale.ROOT));
        if (value.isPresent() && !choices.contains(value.get())) {
            throw new InvalidInputException(path() + ": " + name, Words.unknown("choice", value.get(), choices));
        }
        return value;
    }

    /** Sets the decimal mark that the file's numbers suggest. */
    void assume(Numbers.Mark mark) {
        decimalMark = mark;
    }

    /** Reads a number as people type it. If the text is none, it records the fault and returns 0. */
    public double number(String text, String field, long line) {
        Optional<String> chosen = oneOf("decimal", List.of("point", "comma"));
        try {
            if (chosen.isPresent()) {
                return Numbers.parseStrictly(
                        text, chosen.get().equals("comma") ? Numbers.Mark.COMMA : Numbers.Mark.POINT);
            }
            return Numbers.parse(text, decimalMark);
        } catch (NumberFormatException e) {
            problems.add(place(line) + ": " + field, String.valueOf(e.getMessage()));
            return 0;
        }
    }

    /** Records a fault and lets reading go on. The message should give the value and the fix. */
    public void reject(long line, String message) {
        problems.add(place(line), message);
    }

    /** Returns the exception to throw for a fault past which reading cannot go on. */
    public InvalidInputException failure(long line, String message) {
        reject(line, message);
        return problems.toException();
    }

    /** Tells the user of something that is legal but suspect. */
    public void warn(String message) {
        warnings.accept(path() + ": " + message);
    }

    String place(long line) {
        return line > 0 ? path() + ":" + line : path().toString();
    }
}
