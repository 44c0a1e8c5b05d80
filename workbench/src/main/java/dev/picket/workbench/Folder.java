package dev.picket.workbench;

import static java.util.Objects.requireNonNull;

import dev.picket.io.internal.AtomicFile;
import dev.picket.io.internal.InputFile;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Problem;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The files that the workbench may touch: those inside one folder, and those that its argument names. */
final class Folder {
    /** The chooser looks this many folders deep, and lists this many files, so that a home folder does not stall it. */
    private static final int DEPTH = 3;

    private static final int MOST_LISTED = 300;

    private static final String OUTSIDE =
            "is outside the workbench's folder; copy it there, or start the workbench on it";

    final Path root;

    private final Set<Path> named = new HashSet<>();
    private final Set<Path> inputs = new HashSet<>();
    /** The contents, by their hash, of the files that may be replaced while they stay as they are. */
    private final Map<Path, UUID> seen = new HashMap<>();

    Folder(Path root) {
        this.root = real(root);
    }

    /** Follows every link in as much of a path as exists. A link that leads nowhere is refused, since a write would follow it. */
    private static Path real(Path path) {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = requireNonNull(existing.getParent());
        }
        try {
            Path rest = existing.getNameCount() == path.toAbsolutePath().getNameCount()
                    ? Path.of("")
                    : path.toAbsolutePath()
                            .subpath(
                                    existing.getNameCount(),
                                    path.toAbsolutePath().getNameCount());
            if (!rest.equals(rest.normalize()) || rest.startsWith("..")) {
                throw outside(path);
            }
            return existing.toRealPath().resolve(rest);
        } catch (IOException e) {
            throw outside(path);
        }
    }

    private static InvalidInputException outside(Path path) {
        return new InvalidInputException(path.toString(), OUTSIDE);
    }

    static boolean isRefusal(Problem problem) {
        return problem.message().equals(OUTSIDE);
    }

    /** Returns the path of a name that the page sent. */
    Path resolve(String name) {
        try {
            return permitted(root.resolve(name));
        } catch (InvalidPathException e) {
            throw new InvalidInputException(name, "is not a file name; correct it");
        }
    }

    private Path permitted(Path path) {
        Path real = real(path);
        if (!real.startsWith(root) && named.stream().noneMatch(real::startsWith)) {
            throw outside(path);
        }
        return path;
    }

    /** Reads for the command's own argument, which may name files anywhere. They stay readable. */
    <T> T readingArgument(Supplier<T> reading) {
        return InputFile.guarded(
                path -> {
                    Path onDisk = InputFile.onDisk(path);
                    if (Files.isRegularFile(onDisk)) {
                        named.add(real(onDisk));
                        inputs.add(real(onDisk));
                    }
                },
                reading);
    }

    /** Reads for the page. */
    <T> T reading(Supplier<T> reading) {
        return InputFile.guarded(path -> inputs.add(real(InputFile.onDisk(permitted(path)))), reading);
    }

    /** Reads a scenario's text, which may then be saved over. */
    Document open(Path file) {
        InputFile input = InputFile.open(file);
        try (Reader reader = input.text()) {
            seen.put(real(file), contents(file));
            inputs.remove(real(file));
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return new Document(text.toString(), file);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /** Lets a file be saved over while it stays as it is now. */
    void allowReplacing(Path file) {
        if (Files.isRegularFile(permitted(file))) {
            seen.put(real(file), contents(file));
        }
    }

    boolean isInput(Path file) {
        return inputs.contains(real(file));
    }

    private static UUID contents(Path file) {
        try {
            return UUID.nameUUIDFromBytes(Files.readAllBytes(file));
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /** Writes all the files or, if one of them would replace an input, or without leave what the workbench has not seen, none. */
    void write(Map<Path, String> files, boolean replace) {
        files.keySet().forEach(file -> {
            Path real = real(permitted(file));
            if (replace && !seen.containsKey(real) && !inputs.contains(real)) {
                allowReplacing(file);
            }
            if (Files.exists(real) && (!seen.containsKey(real) || !Files.isRegularFile(real))) {
                throw new InvalidInputException(
                        shown(file),
                        (inputs.contains(real) ? "is also an input" : "already exists") + "; choose another name");
            }
            if (Files.exists(real) && !contents(real).equals(seen.get(real))) {
                throw new InvalidInputException(
                        shown(file),
                        "has changed on disk since it was opened; save under another name, or open it again");
            }
            AtomicFile.requireWritable(file);
        });
        files.forEach((file, text) -> {
            AtomicFile.write(file, text);
            seen.put(real(file), contents(file));
        });
    }

    /** Keeps a file that the page sent. */
    void add(String name, byte[] bytes) {
        Path file = resolve(name);
        if (name.startsWith(".") || !root.equals(file.getParent())) {
            throw new InvalidInputException(name, "is no plain file name; rename the file");
        }
        try {
            if (!Files.exists(file)) {
                Path draft = Files.write(Files.createTempFile(root, ".picket-", ".tmp"), bytes);
                Files.move(draft, file);
            } else if (!contents(file).equals(UUID.nameUUIDFromBytes(bytes))) {
                throw new InvalidInputException(
                        name, "is already in the folder, with other contents; rename one of the two");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(name + ": cannot be written (" + e.getMessage() + ")", e);
        }
    }

    String shown(Path file) {
        return (file.startsWith(root) ? root.relativize(file) : file).toString();
    }

    /** Lists the files whose names match, the shallowest first. */
    List<String> list(Predicate<String> wanted) {
        List<String> found = new ArrayList<>();
        List<File> level = List.of(root.toFile());
        for (int depth = 0; depth < DEPTH && found.size() < MOST_LISTED; depth++) {
            level = level.stream()
                    .flatMap(folder -> Stream.ofNullable(folder.listFiles()))
                    .flatMap(Stream::of)
                    .filter(file -> !file.getName().startsWith(".") && !Files.isSymbolicLink(file.toPath()))
                    .sorted()
                    .toList();
            level.stream()
                    .filter(file -> file.isFile() && wanted.test(InputFile.plainName(file.toPath())))
                    .limit((long) MOST_LISTED - found.size())
                    .forEach(file -> found.add(shown(file.toPath())));
        }
        return found;
    }
}
