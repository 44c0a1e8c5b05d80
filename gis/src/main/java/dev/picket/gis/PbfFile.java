package dev.picket.gis;

import com.google.protobuf.ByteString;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Problems;
import dev.picket.io.osm.OsmElement;
import dev.picket.model.internal.Extent;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.InflaterInputStream;

/** The blocks of a PBF file. Field numbers are those of the format's fileformat.proto, and a fault's line is its block's number. */
final class PbfFile implements OsmElement.Source {
    /** The format's own limits on a block's header and on its data. */
    private static final int LONGEST_HEADER = 64 << 10;

    private static final int LONGEST_BLOCK = 32 << 20;
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

    private final SourceFile source;

    private final Consumer<Extent> bounds;

    PbfFile(SourceFile source, Consumer<Extent> bounds) {
        this.bounds = bounds;
        this.source = source;
    }

    @Override
    public void forEach(Set<OsmElement.Kind> kinds, Consumer<OsmElement> visitor) throws IOException {
        long number = 1;
        long packed = 0;
        long unpacked = 0;
        try (DataInputStream in = new DataInputStream(source.bytes())) {
            for (byte[] size = in.readNBytes(4); size.length > 0; size = in.readNBytes(4), number++) {
                PbfMessage header =
                        PbfMessage.parse(take(in, ByteBuffer.wrap(size).getInt(), LONGEST_HEADER));
                ByteString data = unpack(PbfMessage.parse(take(in, header.number(3, -1), LONGEST_BLOCK)), number);
                packed += header.number(3, 0);
                unpacked += data.size();
                InputFile.requireWithinLimits(source.path(), packed, unpacked);
                String type = header.bytes(1).toStringUtf8();
                if (type.equals("OSMHeader")) {
                    readHeader(PbfMessage.parse(data), number);
                } else if (type.equals("OSMData")) {
                    new PbfBlock(PbfMessage.parse(data), number, visitor).read(kinds);
                }
            }
        } catch (IOException | BufferUnderflowException | IndexOutOfBoundsException e) {
            throw source.failure(
                    number,
                    "is cut short or damaged in this block, or is no OpenStreetMap PBF file; download it again");
        }
    }

    private static ByteString take(InputStream in, long count, int most) throws IOException {
        byte[] bytes = in.readNBytes((int) Objects.checkIndex(count, most + 1L));
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteString.copyFrom(bytes);
    }

    private ByteString unpack(PbfMessage blob, long number) throws IOException {
        if (!blob.allBytes(1).isEmpty()) {
            return blob.bytes(1);
        }
        if (blob.allBytes(3).isEmpty()) {
            throw source.failure(
                    number, "is compressed by another method than zlib; save it again with the default one");
        }
        try (InputStream in = new InflaterInputStream(blob.bytes(3).newInput())) {
            ByteString data = take(in, blob.number(2, -1), LONGEST_BLOCK);
            // Reading past the end also checks zlib's checksum.
            if (in.read() >= 0) {
                throw new IOException("longer than it says");
            }
            return data;
        }
    }

    private void readHeader(PbfMessage header, long number) throws IOException {
        for (ByteString bytes : header.allBytes(1)) {
            PbfMessage box = PbfMessage.parse(bytes);
            bounds.accept(new Extent(
                    (double) box.signed(1) / 1e9,
                    (double) box.signed(4) / 1e9,
                    (double) box.signed(2) / 1e9,
                    (double) box.signed(3) / 1e9));
        }
        header.allBytes(4).stream()
                .map(ByteString::toStringUtf8)
                .filter(feature -> !KNOWN_FEATURES.contains(feature))
                .findFirst()
                .ifPresent(feature -> {
                    throw source.failure(
                            number,
                            "needs the feature \"" + Problems.shorten(feature)
                                    + "\"; give an ordinary extract, without history");
                });
    }
}
