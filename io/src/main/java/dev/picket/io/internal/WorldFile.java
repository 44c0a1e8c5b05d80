package dev.picket.io.internal;

import dev.picket.model.InvalidInputException;
import dev.picket.model.Position;
import dev.picket.model.internal.Extent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a GIS says that a picture lies, in the files beside it.
 *
 * @param corners top left, top right and bottom left
 * @param system from the .prj file, or else degrees or metres, by what the numbers look like
 */
public record WorldFile(List<Position> corners, String system) {
    private static final int TERMS = 6;
    private static final String METRES = "m";

    public boolean isUnitGuessed() {
        return system.equals(METRES);
    }

    public static Optional<WorldFile> beside(Path picture, PictureFile size) {
        String name = String.valueOf(picture.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        return Stream.of(stem + ".pgw", stem + ".jgw", name + "w", stem + ".wld")
                .filter(each -> !each.equals(stem + (size.mediaType().endsWith("png") ? ".jgw" : ".pgw")))
                .flatMap(each -> InputFile.sibling(picture, each).stream())
                .findFirst()
                .map(file -> {
                    double[] terms = termsOf(file);
                    // The file places the middle of the first pixel.
                    List<Position> corners = Stream.of(
                                    new Position(-0.5, -0.5),
                                    new Position((double) size.width() - 0.5, -0.5),
                                    new Position(-0.5, (double) size.height() - 0.5))
                            .map(at -> new Position(
                                    terms[4] + terms[0] * at.x() + terms[2] * at.y(),
                                    terms[5] + terms[1] * at.x() + terms[3] * at.y()))
                            .toList();
                    return new WorldFile(
                            corners,
                            InputFile.sibling(picture, stem + ".prj")
                                    .map(prj -> InputFile.open(prj).start().strip())
                                    .orElse(
                                            Ground.forViews(null, Extent.around(corners))
                                                            .projection()
                                                            .isPresent()
                                                    ? "EPSG:4326"
                                                    : METRES));
                });
    }

    private static double[] termsOf(Path file) {
        List<String> words =
                List.of(InputFile.open(file).start().strip().replace(',', '.').split("\\s+", -1));
        double[] terms = words.stream()
                .takeWhile(Numbers::isPlain)
                .mapToDouble(Double::parseDouble)
                .filter(Double::isFinite)
                .toArray();
        if (terms.length != TERMS || terms[0] * terms[3] == terms[1] * terms[2]) {
            throw new InvalidInputException(
                    file.toString(),
                    "is no world file, which has six numbers that give each pixel a size and a place; export it again, or remove it and mark a distance on the picture");
        }
        return terms;
    }
}
