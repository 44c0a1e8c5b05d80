package dev.picket.io.internal;

import static java.util.Objects.requireNonNull;

import dev.picket.model.InvalidInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    private static final Pattern DESCRIPTOR = Pattern.compile("/(?:dev|proc/[^/]+)/fd/(\\d+)");
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    /** What goes into a file. */
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Refuses a path that cannot be written, so that a long run does not end with nowhere to go. */
    public static void requireWritable(Path file) {
        OverwriteGuard.noteOutput(file);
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
        write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    /** The same for contents that may be too large to hold. */
    public static void write(Path file, Contents contents) {
        requireWritable(file);
        try {
            Path target = followLinks(file);
            Matcher descriptor = DESCRIPTOR.matcher(target.toString());

            if (descriptor.matches() && descriptor.group(1).matches("[12]")) {
                // Opening it again would lose the stream's place in a file to which the shell has sent it.
                contents.writeTo(new FileOutputStream(
                        descriptor.group(1).equals("1") ? FileDescriptor.out : FileDescriptor.err));
            } else if (descriptor.matches() || (Files.exists(file) && !Files.isRegularFile(file))) {
                // Renaming over a pipe or a device would destroy it.
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    contents.writeTo(out);
                }
            } else {
                replace(target, contents);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot be written (" + e.getMessage() + ")", e);
        }
    }

    /** Follows links to a file, which need not exist, but stops at one of the process's open descriptors. */
    private static Path followLinks(Path file) throws IOException {
        Path at = file.toAbsolutePath();
        for (int step = 0; step < MOST_LINKS; step++) {
            Path folder = requireNonNull(at.getParent());
            at = Files.isDirectory(folder) ? folder.toRealPath().resolve(at.getFileName()) : at;
            if (DESCRIPTOR.matcher(at.toString()).matches() || !Files.isSymbolicLink(at)) {
                return at;
            }
            at = at.resolveSibling(Files.readSymbolicLink(at));
        }
        throw new IOException("its links go round in a circle");
    }

    /** Returns false if only a more privileged user could give the draft the file's owner and group. */
    private static boolean copyOwnership(Path file, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null || !Files.exists(file)) {
            return true;
        }
        PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
        view.setPermissions(old.permissions());
        try {
            if (!view.readAttributes().group().equals(old.group())) {
                view.setGroup(old.group());
            }
            if (!view.getOwner().equals(old.owner())) {
                view.setOwner(old.owner());
            }
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }

    private static void replace(Path file, Contents contents) throws IOException {
        Path folder = requireNonNull(file.getParent());
        createFolderOf(file);
        Path draft = folder.resolve(".picket-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        boolean keepDraft = false;
        try {
            boolean sameOwner;
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                sameOwner = copyOwnership(file, draft);
                contents.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            if (sameOwner) {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } else {
                // Someone else's file is written in place. Until that is done, the draft is a whole copy beside it.
                keepDraft = true;
                try (OutputStream out = Files.newOutputStream(
                        file,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.TRUNCATE_EXISTING,
                        StandardOpenOption.SYNC)) {
                    Files.copy(draft, out);
                }
                keepDraft = false;
            }
        } finally {
            if (!keepDraft) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** Gives CSV a byte-order mark if it needs one, without which Excel misreads names that are not ASCII. */
    public static String markedForExcel(String csv) {
        return csv.chars().allMatch(c -> c < 128) ? csv : '\uFEFF' + csv;
    }
}
