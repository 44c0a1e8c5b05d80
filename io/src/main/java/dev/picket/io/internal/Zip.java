package dev.picket.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Opens the members of zip archives, each by a path that treats the archive as a folder. */
public final class Zip {
    private Zip() {}

    /** Returns the archive that a path leads through, if it does. */
    static Optional<Path> holding(Path member) {
        Path above = member.getParent();
        while (above != null && !Files.exists(above)) {
            above = above.getParent();
        }
        return Optional.ofNullable(above)
                .filter(file ->
                        Files.isRegularFile(file) && InputFile.plainName(file).matches(".*\\.(zip|kmz)"));
    }

    /** Lists an archive's files, without those that macOS adds. */
    public static List<Path> members(Path archive) {
        OverwriteGuard.noteInput(archive);
        try (ZipFile zip = open(archive)) {
            return Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().matches("(.*/)?(__MACOSX/.*|\\.[^/]*)"))
                    .map(entry -> pathOf(archive, entry))
                    .toList();
        } catch (IOException e) {
            throw InputFile.unreadable(archive, e);
        }
    }

    /** Returns the member that a relative address in another member names, from that one's folder or from the top. */
    public static Optional<Path> linked(Path archive, Path from, String address) {
        Set<Path> wanted = new LinkedHashSet<>();
        try {
            String name = address.replace('\\', '/').replace("%20", " ");
            Stream.of(from.resolveSibling(name), archive.resolve(name))
                    .map(Path::normalize)
                    .forEach(wanted::add);
        } catch (InvalidPathException noFileName) {
            return Optional.empty();
        }
        List<Path> members = members(archive);
        return wanted.stream()
                .flatMap(path ->
                        members.stream().filter(member -> member.normalize().equals(path)))
                .findFirst();
    }

    private static Path pathOf(Path archive, ZipArchiveEntry entry) {
        return archive.resolve(entry.getName().replaceAll("^/+|(?<![^/])\\.\\.?/|[\\p{Cc}:*?\"<>|]", ""));
    }

    private static ZipFile open(Path archive) throws IOException {
        return ZipFile.builder().setPath(archive).get();
    }

    /** Opens a member, and checks it against its checksum once it is read to the end. */
    static InputStream read(Path archive, Path member) throws IOException {
        ZipFile zip = open(archive);
        try {
            ZipArchiveEntry entry = Collections.list(zip.getEntries()).stream()
                    .filter(each -> pathOf(archive, each).equals(member))
                    .findFirst()
                    .orElseThrow(() -> new IOException("the archive has no such file"));
            InputFile.requireWithinLimits(member, entry.getCompressedSize(), entry.getSize());
            return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int count = super.read(buffer, offset, length);
                    if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException("its checksum is wrong");
                    }
                    return count;
                }

                @Override
                public void close() throws IOException {
                    zip.close();
                }
            };
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }
}
