package dev.picket.io.formats;

import dev.picket.io.importing.SourceFile;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The records of a .shp file, in the order of its table's rows. A GIS that edits a shape in place may leave the old one
 * behind and put the new one at the end, and only the .shx index then tells which counts.
 */
final class ShapeRecords implements Closeable {
    static final int HEADER_BYTES = 100;
    private static final int MAGIC = 9994;
    private static final int RECORD_HEADER_BYTES = 8;

    private final DataInputStream in;
    private long left;

    /** The records as the index finds them; null if they simply follow one another. */
    private @Nullable Iterator<ByteBuffer> indexed;

    ShapeRecords(SourceFile source, @Nullable Path index) throws IOException {
        in = new DataInputStream(source.bytes());
        ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
        if (header.limit() < HEADER_BYTES || header.getInt(0) != MAGIC) {
            in.close();
            throw source.failure(1, "is not a Shapefile; export it again");
        }
        left = bytesOf(header.getInt(24)) - HEADER_BYTES;
        ByteBuffer entries = index == null ? ByteBuffer.allocate(0) : whole(source.optional(index));
        if (entries.limit() > HEADER_BYTES && !isContiguous(entries)) {
            indexed = locate(entries, whole(source));
        }
    }

    /** The format counts in words of 16 bits. */
    private static long bytesOf(int words) {
        return 2 * Integer.toUnsignedLong(words);
    }

    private static ByteBuffer whole(SourceFile file) throws IOException {
        try (InputStream bytes = file.bytes()) {
            return ByteBuffer.wrap(bytes.readAllBytes());
        }
    }

    private boolean isContiguous(ByteBuffer entries) {
        long next = HEADER_BYTES;
        for (int at = HEADER_BYTES; at + RECORD_HEADER_BYTES <= entries.limit(); at += RECORD_HEADER_BYTES) {
            if (bytesOf(entries.getInt(at)) != next) {
                return false;
            }
            next += RECORD_HEADER_BYTES + bytesOf(entries.getInt(at + 4));
        }
        return next == HEADER_BYTES + left;
    }

    /** Returns null if the index is not this file's, or is itself cut short. */
    private static @Nullable Iterator<ByteBuffer> locate(ByteBuffer entries, ByteBuffer file) {
        List<ByteBuffer> records = new ArrayList<>();
        for (int at = HEADER_BYTES; at + RECORD_HEADER_BYTES <= entries.limit(); at += RECORD_HEADER_BYTES) {
            long start = bytesOf(entries.getInt(at)) + RECORD_HEADER_BYTES;
            long length = bytesOf(entries.getInt(at + 4));
            if (start <= HEADER_BYTES
                    || start + length > file.limit()
                    || file.getInt((int) start - 4) != entries.getInt(at + 4)) {
                return null;
            }
            records.add(file.slice((int) start, (int) length));
        }
        return bytesOf(entries.getInt(24)) == entries.limit() ? records.iterator() : null;
    }

    boolean hasNext() {
        return indexed == null ? left > 0 : indexed.hasNext();
    }

    ByteBuffer next() throws IOException {
        if (indexed != null) {
            return indexed.next().order(ByteOrder.LITTLE_ENDIAN);
        }
        in.readInt();
        long length = bytesOf(in.readInt());
        left -= RECORD_HEADER_BYTES + length;
        byte[] record = in.readNBytes((int) Math.min(length, Integer.MAX_VALUE));
        if (record.length < length || left < 0) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
