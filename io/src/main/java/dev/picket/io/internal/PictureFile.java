package dev.picket.io.internal;

import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A PNG or a JPEG. Its size comes from its header, so one past a limit is refused before anything decodes it.
 *
 * @param width in pixels as it is shown, which for a photograph may be turned
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PictureFile(String mediaType, byte[] bytes, long width, long height) {
    public static final List<String> ENDINGS = List.of("png", "jpg", "jpeg");

    /** A browser holds four bytes for each pixel, and draws no more than so many along a side. */
    public static final long MOST_PIXELS = 50_000_000;

    private static final int LONGEST_SIDE = 16_384;
    private static final int MOST_MEGABYTES = 32;

    private static final long PNG_START = 0x89504E470D0A1A0AL;
    private static final short JPEG_START = (short) 0xFFD8;
    private static final int JPEG_EXIF = 0xE1;
    private static final Set<Integer> JPEG_FRAMES = Set.of(0xC0, 0xC1, 0xC2);
    private static final int EXIF_START = 0x45786966;
    private static final short EXIF_ORIENTATION = 0x0112;

    /** Returns the bytes of a picture or a PDF, if they are within the limit. */
    public static byte[] bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(InputFile.permitted(file))) {
            byte[] bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
            if (bytes.length > MOST_MEGABYTES << 20) {
                throw new InvalidInputException(
                        file.toString(),
                        "is larger than the limit of " + MOST_MEGABYTES + " MB for a picture; save a smaller copy");
            }
            return bytes;
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    public static PictureFile read(Path file) {
        PictureFile picture = measure(bytesOf(file))
                .filter(found -> found.width > 0 && found.height > 0)
                .orElseThrow(() -> new InvalidInputException(
                        file.toString(), "is no PNG or JPEG picture, or is damaged; save it again as one of those"));
        if (Math.max(picture.width, picture.height) > LONGEST_SIDE || picture.width * picture.height > MOST_PIXELS) {
            throw new InvalidInputException(
                    file.toString(),
                    "has " + picture.width + " by " + picture.height + " pixels, and the limits are "
                            + Words.count(MOST_PIXELS, "pixel") + " in all and " + Words.count(LONGEST_SIDE, "pixel")
                            + " along a side; save a smaller copy");
        }
        return picture;
    }

    private static Optional<PictureFile> measure(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        try {
            if (data.getLong(0) == PNG_START) {
                return Optional.of(new PictureFile(
                        "image/png",
                        bytes,
                        Integer.toUnsignedLong(data.getInt(16)),
                        Integer.toUnsignedLong(data.getInt(20))));
            }
            return data.getShort(0) == JPEG_START ? measureJpeg(bytes, data) : Optional.empty();
        } catch (IndexOutOfBoundsException cutShort) {
            return Optional.empty();
        }
    }

    private static Optional<PictureFile> measureJpeg(byte[] bytes, ByteBuffer data) {
        boolean isTurned = false;
        for (int at = 2; data.get(at) == -1; at += data.get(at + 1) == -1 ? 1 : 2 + data.getChar(at + 2)) {
            int marker = Byte.toUnsignedInt(data.get(at + 1));
            if (JPEG_FRAMES.contains(marker)) {
                return Optional.of(new PictureFile(
                        "image/jpeg",
                        bytes,
                        data.getChar(at + (isTurned ? 5 : 7)),
                        data.getChar(at + (isTurned ? 7 : 5))));
            }
            isTurned |= marker == JPEG_EXIF
                    && data.getInt(at + 4) == EXIF_START
                    && isOnItsSide(data.slice(at + 10, data.limit() - at - 10));
        }
        return Optional.empty();
    }

    /** The orientations from 5 to 8 swap a photograph's width and height. */
    private static boolean isOnItsSide(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        return IntStream.range(0, tiff.getChar(directory))
                .map(entry -> directory + 2 + 12 * entry)
                .anyMatch(entry -> tiff.getShort(entry) == EXIF_ORIENTATION && tiff.getShort(entry + 8) >= 5);
    }
}
