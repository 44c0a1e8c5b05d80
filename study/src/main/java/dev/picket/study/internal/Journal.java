package dev.picket.study.internal;

import dev.picket.io.internal.AtomicFile;
import dev.picket.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** A study's CSV file, to which each row is added and synced as it finishes. One run at a time holds it. */
final class Journal implements AutoCloseable {
    /** Each byte is read as one character, and these are the bytes of a byte-order mark, or its start. */
    private static final Pattern MARK = Pattern.compile("^\\xEF(\\xBB\\xBF?)?");

    private final FileChannel channel;
    private final Set<String> keys = new HashSet<>();

    /** A new file whose names are not all ASCII gets a byte-order mark, without which Excel misreads them. */
    Journal(Path file, boolean ascii) throws IOException {
        AtomicFile.requireWritable(file);
        AtomicFile.createFolderOf(file);
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            resume(file, ascii);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private void resume(Path file, boolean ascii) throws IOException {
        if (!tryLock()) {
            throw new InvalidInputException(
                    file.toString(), "is being written by another run; wait for it, or choose another file");
        }
        // Closing a second handle on the file would release the lock, so this one reads it too.
        String bytes = new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.ISO_8859_1);
        String text = MARK.matcher(bytes).replaceFirst("");
        if (!StudyCase.HEADER.startsWith(text) && !plain(text).startsWith(plain(StudyCase.HEADER))) {
            throw new InvalidInputException(
                    file.toString(),
                    "is not the results of a study as Picket writes them, and is left as it is; choose another file");
        }
        String whole = bytes.substring(0, bytes.lastIndexOf('\n') + 1);
        plain(whole).lines().skip(1).forEach(line -> keys.add(line.replaceFirst("(?s),.*", "")));
        channel.truncate(whole.length()).position(whole.length());
        if (whole.isEmpty()) {
            append((ascii ? "" : "\uFEFF") + StudyCase.HEADER);
        }
    }

    /** An editor or a spreadsheet may have added quotes, or changed the line ends. */
    private static String plain(String csv) {
        return csv.replace("\"", "").replace("\r", "");
    }

    private boolean tryLock() throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    boolean has(StudyCase each) {
        return keys.contains(each.key());
    }

    void append(String row) {
        try {
            for (ByteBuffer bytes = StandardCharsets.UTF_8.encode(row); bytes.hasRemaining(); ) {
                channel.write(bytes);
            }
            channel.force(false);
        } catch (IOException e) {
            throw new UncheckedIOException("a row could not be saved (" + e.getMessage() + ")", e);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
