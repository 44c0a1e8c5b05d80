package dev.picket.io.internal;

import dev.picket.model.InvalidInputException;
import dev.picket.model.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Adds to a refusal the cause that lies behind it, where a parser sees only the symptom. */
public final class Causes {
    private static final Pattern MISPLACED_SPACE =
            Pattern.compile("^[ -]*\\u00A0|^[^#\"']*[:,]\\u00A0|^[^#\"']*\\u00A0:");

    private Causes() {}

    /** Says that a file that failed to parse was decoded by a guess. */
    public static InvalidInputException withEncoding(Path file, InvalidInputException failure, String fix) {
        Problem first = failure.problems().get(0);
        return first.message().matches("(?s)(is not valid|has no header|is no whole|ends inside a string).*")
                ? before(
                        new Problem(
                                first.place(),
                                "is not Unicode, and its encoding may be the cause of the next error, since it was read as Windows-1252; "
                                        + fix),
                        failure)
                : failure;
    }

    /** Names a non-breaking space where a document's syntax needs a plain one, or a guessed encoding. */
    public static InvalidInputException explain(Path document, InvalidInputException failure) {
        if (!Files.isRegularFile(document) || OverwriteGuard.isItsRefusal(failure)) {
            return failure;
        }
        InputFile input = InputFile.open(document);
        try (BufferedReader lines = new BufferedReader(input.text())) {
            int number = 1;
            for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
                if (line.indexOf('\u00A0') >= 0 && MISPLACED_SPACE.matcher(line).find()) {
                    return before(
                            new Problem(
                                    document + ":" + number,
                                    "has a non-breaking space (U+00A0), as text copied from a web page often does; replace each with a plain space"),
                            failure);
                }
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
        return input.isLegacyEncoded() ? withEncoding(document, failure, "save it as UTF-8") : failure;
    }

    private static InvalidInputException before(Problem cause, InvalidInputException failure) {
        return failure.problems().contains(cause)
                ? failure
                : new InvalidInputException(Stream.concat(Stream.of(cause), failure.problems().stream())
                        .toList());
    }
}
