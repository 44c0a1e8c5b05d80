package dev.picket.io.internal;

import static java.util.Objects.requireNonNull;

import dev.picket.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Refuses a path that cannot be written, so that a long run does not end with nowhere to go. */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file.toString(), "is a folder; name a file");
        }
        Path existing = file.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        if (!Files.exists(file) && !Files.isDirectory(existing)) {
            throw new InvalidInputException(file.toString(), existing + " is not a folder; choose another path");
        }
        if (!Files.isWritable(existing)) {
            throw new InvalidInputException(
                    file.toString(), "cannot be written; choose another path or change its permissions");
        }
    }

    /** Creates the folders above a file, if they are missing. */
    public static void createFolderOf(Path file) {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(folder + ": cannot be created (" + e.getMessage() + ")", e);
        }
    }

    /** Writes UTF-8 text beside the file and then renames it into place. Creates missing folders. */
    public static void write(Path file, CharSequence text) {
        requireWritable(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // Renaming over a pipe or a device would destroy it.
                Files.writeString(file, text);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot be written (" + e.getMessage() + ")", e);
        }
    }

    private static void replace(Path file, CharSequence text) throws IOException {
        Path folder = requireNonNull(file.getParent());
        createFolderOf(file);
        Path draft = folder.resolve(".picket-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file)
                        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                ByteBuffer bytes = ByteBuffer.wrap(text.toString().getBytes(StandardCharsets.UTF_8));
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
