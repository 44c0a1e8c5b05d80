package dev.picket.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.io.internal.PictureFile;
import dev.picket.io.internal.WorldFile;
import dev.picket.model.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFileTest {
    @TempDir
    Path folder;

    /** A header with no pixels after it, so that whatever passes was not decoded. */
    private Path png(long width, long height) throws IOException {
        return Files.write(
                folder.resolve("site.png"),
                HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452%08x%08x".formatted(width, height)));
    }

    @ParameterizedTest
    @CsvSource({"10000, 5001", "16385, 10", "4294967295, 4294967295"})
    void tooManyPixelsAreRefusedByTheHeader(long width, long height) throws IOException {
        Path file = png(width, height);
        assertThatThrownBy(() -> PictureFile.read(file))
                .hasMessageContainingAll("site.png", width + " by " + height, "save a smaller copy");
    }

    @Test
    void tooManyBytesAreRefused() throws IOException {
        Path file = Files.write(folder.resolve("big.png"), new byte[(32 << 20) + 1]);
        assertThatThrownBy(() -> PictureFile.read(file)).hasMessageContaining("limit of 32 MB");
    }

    @ParameterizedTest
    @CsvSource({"1, 300, 200", "6, 200, 300"})
    void aPhotographIsMeasuredAsItIsShown(int orientation, long width, long height) throws IOException {
        byte[] jpeg = HexFormat.of()
                .parseHex("ffd8" + "ffe1001e457869660000" + "4d4d002a00000008" + "0001"
                        + "011200030000000100%02x0000".formatted(orientation) + "ffc2000b0800c8012c");
        PictureFile picture = PictureFile.read(Files.write(folder.resolve("site.jpg"), jpeg));
        assertThat(List.of(picture.mediaType(), picture.width(), picture.height()))
                .containsExactly("image/jpeg", width, height);
        for (int length = 0; length < jpeg.length; length++) {
            Path cut = Files.write(folder.resolve("cut.jpg"), Arrays.copyOf(jpeg, length));
            assertThatThrownBy(() -> PictureFile.read(cut)).hasMessageContaining("is no PNG or JPEG");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5\n0\n0\n-0.5\n500000.25\n5999999.75\n",
                "\uFEFF  0,5\r\n0,0\r\n0\r\n-5E-1\r\n500000,25\r\n5999999,75"
            })
    void aWorldFilePlacesTheMiddleOfTheFirstPixel(String text) throws IOException {
        Path file = png(200, 100);
        Files.writeString(folder.resolve("SITE.PGW"), text);
        assertThat(WorldFile.beside(file, PictureFile.read(file)))
                .contains(new WorldFile(
                        List.of(
                                new Position(500_000, 6_000_000),
                                new Position(500_100, 6_000_000),
                                new Position(500_000, 5_999_950)),
                        "m"));
        Files.writeString(folder.resolve("SITE.PGW"), "0.5\n0\n0\n");
        assertThatThrownBy(() -> WorldFile.beside(file, PictureFile.read(file)))
                .hasMessageContainingAll("SITE.PGW", "six numbers");
    }
}
