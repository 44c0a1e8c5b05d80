package dev.picket.gis;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.Correction;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a layer of lines from a GeoPackage. */
public final class GeoPackageReader extends BuiltInReader {
    public GeoPackageReader() {}

    @Override
    public String name() {
        return "geopackage";
    }

    @Override
    public List<String> extensions() {
        return List.of("gpkg");
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        if (InputFile.isPlain(source.path())) {
            GeoPackage.read(source.path(), source, sink);
            return;
        }
        // SQLite reads only from the disk.
        Path folder = Files.createTempDirectory("picket");
        Path unpacked = folder.resolve("network.gpkg");
        try {
            unpack(source, unpacked);
            Path log = InputFile.sibling(source.path(), source.path().getFileName() + GeoPackage.LOG)
                    .filter(InputFile::hasContent)
                    .orElse(null);
            if (log != null) {
                unpack(source.beside(log), Path.of(unpacked + GeoPackage.LOG));
                source.corrected(Correction.LEFT_OUT_PARTS);
            }
            GeoPackage.read(unpacked, source, sink);
        } finally {
            for (String ending : List.of("", GeoPackage.LOG, "-shm")) {
                Files.deleteIfExists(Path.of(unpacked + ending));
            }
            Files.delete(folder);
        }
    }

    private static void unpack(SourceFile file, Path destination) throws IOException {
        try (InputStream bytes = file.bytes()) {
            Files.copy(bytes, destination);
        }
    }
}
