package dev.picket.io.internal;

import static java.util.Objects.requireNonNull;

import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The one place where files are opened: it checks their size and works out their encoding. */
public final class InputFile {
    public static final long MOST_BYTES = 2L << 30;

    private final Path path;
    private final EncodingSurvey survey;

    private InputFile(Path path, EncodingSurvey survey) {
        this.path = path;
        this.survey = survey;
    }

    /** Reads through the file once, in constant memory, so that one past the limits is refused before any parsing. */
    public static InputFile open(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new InvalidInputException(path.toString(), whyNoFile(path));
        }
        try (InputStream in = bytes(path)) {
            if (Files.size(path) > MOST_BYTES) {
                throw new InvalidInputException(
                        path.toString(), "is larger than the limit of 2 GiB; cut it down to the area that matters");
            }
            EncodingSurvey survey = new EncodingSurvey();
            byte[] buffer = new byte[1 << 16];
            for (int count = in.readNBytes(buffer, 0, buffer.length);
                    count > 0;
                    count = in.readNBytes(buffer, 0, buffer.length)) {
                survey.accept(buffer, count);
            }
            if (survey.size() == 0) {
                throw new InvalidInputException(path + ":1", "is empty; save it again");
            }
            return new InputFile(path, survey);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    private static String whyNoFile(Path path) {
        if (Files.exists(path)) {
            return (Files.isDirectory(path) ? "is a folder" : "is not an ordinary file") + "; name a file";
        }
        String[] siblings =
                requireNonNull(path.toAbsolutePath().getParent()).toFile().list();
        return "no such file; "
                + Words.nearest(String.valueOf(path.getFileName()), siblings == null ? List.of() : List.of(siblings))
                        .map(name -> "did you mean \"" + name + "\"?")
                        .orElse("check the path");
    }

    public static InvalidInputException unreadable(Path path, IOException cause) {
        return new InvalidInputException(
                path.toString(),
                cause instanceof AccessDeniedException
                        ? "cannot be read; change its permissions"
                        : "cannot be read (" + cause.getMessage() + "); it may be damaged, so save or copy it again");
    }

    public Path path() {
        return path;
    }

    public long lineCount() {
        return survey.lines();
    }

    public boolean endsWithLineBreak() {
        return survey.endsWithLineBreak();
    }

    public InputStream bytes() throws IOException {
        return bytes(path);
    }

    private static InputStream bytes(Path path) throws IOException {
        return new BufferedInputStream(Files.newInputStream(path), 1 << 16);
    }

    /** Returns whether the encoding is a guess: the file is not Unicode, and no file says which code page it uses. */
    public boolean isLegacyEncoded() {
        return survey.unicode() == null;
    }

    /** Opens the text, past any byte-order mark. {@code codePage} applies if the file is not Unicode. */
    public Reader text(Charset codePage) throws IOException {
        BufferedReader reader = new BufferedReader(
                new InputStreamReader(bytes(), Objects.requireNonNullElse(survey.unicode(), codePage)), 1 << 16);
        do {
            reader.mark(1);
        } while (reader.read() == '\uFEFF');
        reader.reset();
        return reader;
    }

    /** Opens the text, as Windows-1252 if it is not Unicode. */
    public Reader text() throws IOException {
        return text(Charset.forName("windows-1252"));
    }
}
