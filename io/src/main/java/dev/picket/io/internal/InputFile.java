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
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** The one place where files are opened: it unpacks them, checks their size and works out their encoding. */
public final class InputFile {
    private static final long MOST_BYTES = 2L << 30;
    private static final long ALWAYS_UNPACKED = 16L << 20;
    private static final int MOST_RATIO = 200;

    private static final ThreadLocal<Consumer<Path>> GUARD = ThreadLocal.withInitial(() -> path -> {});

    private final Path path;
    private final EncodingSurvey survey;

    private InputFile(Path path, EncodingSurvey survey) {
        this.path = path;
        this.survey = survey;
    }

    /** Reads through the file once, in constant memory, so that one past the limits is refused before any parsing. */
    public static InputFile open(Path path) {
        Path onDisk = onDisk(permitted(path));
        if (!Files.isRegularFile(onDisk)) {
            throw new InvalidInputException(path.toString(), whyNoFile(path));
        }
        OverwriteGuard.noteInput(onDisk);
        EncodingSurvey survey = new EncodingSurvey();
        try (InputStream in = bytes(path)) {
            long packed = Files.size(onDisk);
            requireWithinLimits(path, packed, packed);
            byte[] buffer = new byte[1 << 16];
            for (int count = in.readNBytes(buffer, 0, buffer.length);
                    count > 0;
                    count = in.readNBytes(buffer, 0, buffer.length)) {
                survey.accept(buffer, count);
                requireWithinLimits(path, packed, survey.size());
            }
        } catch (IOException e) {
            throw unreadable(path, survey.lines() + 1, e);
        }
        if (survey.size() == 0) {
            throw new InvalidInputException(path + ":1", "is empty; save it again");
        }
        return new InputFile(path, survey);
    }

    /** Does some reading in which a guard sees, and may refuse, each file before it is opened. */
    public static <T> T guarded(Consumer<Path> guard, Supplier<T> reading) {
        GUARD.set(guard);
        try {
            return reading.get();
        } finally {
            GUARD.remove();
        }
    }

    /** Returns a path once any guard has passed it. */
    public static Path permitted(Path path) {
        GUARD.get().accept(path);
        return path;
    }

    /** Refuses a file that is too large, or that unpacks to far more than any real network does. */
    public static void requireWithinLimits(Path path, long packed, long unpacked) {
        if (unpacked > MOST_BYTES) {
            throw new InvalidInputException(
                    path.toString(), "is larger than the limit of 2 GiB; cut it down to the area that matters");
        }
        if (unpacked > ALWAYS_UNPACKED && unpacked > MOST_RATIO * packed) {
            throw new InvalidInputException(
                    path.toString(),
                    "unpacks to more than the limit of " + MOST_RATIO
                            + " times its size; if it is a real network, unpack it yourself");
        }
    }

    /** Returns a file's name in lower case, without the ending of its compression. */
    public static String plainName(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2)$", "");
    }

    /** Returns the first few thousand characters, by which a format can be recognised. */
    public String start() {
        char[] start = new char[8192];
        try (Reader text = text()) {
            return new String(start, 0, Math.max(0, text.read(start)));
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** Returns whether a file, on the disk or in an archive, has at least one byte. */
    public static boolean hasContent(Path file) {
        try (InputStream in = bytes(permitted(file))) {
            return in.read() >= 0;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Returns the archive that holds a file, or else the file. */
    public static Path onDisk(Path file) {
        return Zip.holding(file).orElse(file);
    }

    /** Finds a file in the same folder or archive, by its name in any letter case. */
    public static Optional<Path> sibling(Path file, String name) {
        String[] onDisk =
                requireNonNull(file.toAbsolutePath().getParent()).toFile().list();
        return Zip.holding(file)
                .map(archive -> Zip.members(archive).stream()
                        .filter(member -> Objects.equals(member.getParent(), file.getParent())))
                .orElseGet(() -> Stream.of(onDisk == null ? new String[0] : onDisk)
                        .sorted()
                        .filter(name::equalsIgnoreCase)
                        .map(file::resolveSibling)
                        .filter(Files::isRegularFile))
                .filter(other -> String.valueOf(other.getFileName()).equalsIgnoreCase(name))
                .findFirst();
    }

    /** Returns whether the file's bytes are those on the disk, in no archive and not compressed. */
    public static boolean isPlain(Path file) {
        return Files.isRegularFile(file) && String.valueOf(file.getFileName()).equalsIgnoreCase(plainName(file));
    }

    public long longestLineNumber() {
        return survey.longestLineNumber();
    }

    public long longestLine() {
        return survey.longestLine();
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
        return unreadable(path, 0, cause);
    }

    private static InvalidInputException unreadable(Path path, long line, IOException cause) {
        return new InvalidInputException(
                line > 0 ? path + ":" + line : path.toString(),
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
        Path archive = Zip.holding(path).orElse(null);
        InputStream in = new BufferedInputStream(
                archive == null ? Files.newInputStream(path) : Zip.read(archive, path), 1 << 16);
        try {
            in.mark(4);
            String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            in.reset();
            if (magic.startsWith("\037\213")) {
                return new GZIPInputStream(in, 1 << 16);
            }
            return magic.matches("BZh[1-9]") ? new BZip2CompressorInputStream(in, true) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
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
