package dev.picket.gis;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.NetworkReader;
import dev.picket.io.internal.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
        Path unpacked = Files.createTempFile("picket", ".gpkg");
        try (InputStream bytes = source.bytes();
                OutputStream copy = Files.newOutputStream(unpacked)) {
            bytes.transferTo(copy);
            GeoPackage.read(unpacked, source, sink);
        } finally {
            Files.deleteIfExists(unpacked);
        }
    }
}
