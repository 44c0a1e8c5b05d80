package dev.picket.io.importing;

import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkReader;
import dev.picket.io.formats.ShapefileReader;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Zip;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the network among the files of a zip archive. */
final class ArchivedNetwork {
    private ArchivedNetwork() {}

    /** Returns the file to read: the one given, or the member that the "layer" option names, or the only network inside. */
    static Path content(NetworkFile network, List<NetworkReader> readers, Consumer<String> warnings) {
        Path file = network.file();
        if (!InputFile.plainName(file).matches(".*\\.(zip|kmz)") || !Files.isRegularFile(file)) {
            return file;
        }
        List<Path> known = Zip.members(file).stream()
                .filter(member -> readers.stream()
                        .flatMap(reader -> reader.extensions().stream())
                        .anyMatch(ending -> InputFile.plainName(member).endsWith("." + ending)))
                .toList();
        Function<Path, String> name =
                member -> file.relativize(member).toString().replace('\\', '/');
        String layer = network.options().get("layer");
        List<Path> chosen = known.stream()
                .filter(member -> Stream.of(name.apply(member), String.valueOf(member.getFileName()))
                        .anyMatch(own -> own.equals(layer)
                                || own.replaceFirst("\\.[^.]*$", "").equals(layer)))
                .toList();
        if (chosen.isEmpty() && layer != null && known.size() > 1) {
            throw new InvalidInputException(
                    file + ": layer",
                    Words.unknown("layer", layer, known.stream().map(name).toList()));
        }
        List<Path> candidates = chosen.isEmpty() ? likeliest(file, known) : chosen;
        if (candidates.size() != 1) {
            throw new InvalidInputException(
                    file.toString(),
                    candidates.isEmpty()
                            ? "holds no network file of a known format; check that it is the right archive"
                            : "holds " + candidates.stream().map(name).collect(Collectors.joining(", "))
                                    + "; choose one with the \"layer\" option");
        }
        if (known.size() > 1) {
            warnings.accept(file + ": " + name.apply(candidates.get(0)) + " is the network, of "
                    + Words.count(known.size(), "file") + " inside");
        }
        return candidates.get(0);
    }

    /** KMZ, GMNS and TNTP name their main file, and Shapefiles of points hold no network. */
    private static List<Path> likeliest(Path archive, List<Path> known) {
        if (InputFile.plainName(archive).endsWith(".kmz") && known.contains(archive.resolve("doc.kml"))) {
            return List.of(archive.resolve("doc.kml"));
        }
        List<Path> links = known.stream()
                .filter(member -> InputFile.plainName(member).matches("link\\.csv|.*_net\\.tntp"))
                .toList();
        return !links.isEmpty()
                ? links
                : known.size() == 1
                        ? known
                        : known.stream()
                                .filter(member -> !ShapefileReader.holdsOnlyPoints(member))
                                .toList();
    }
}
