package dev.picket.workbench;

import dev.picket.ground.Terrain;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.PictureFile;
import dev.picket.io.internal.WorldFile;
import dev.picket.io.internal.YamlText;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The first scenario of a site that the planner draws, on nothing or over a picture. */
record BlankSite(Catalogue catalogue, boolean isGround) {
    /** Until a distance is marked, a picture is as wide as a small site. */
    private static final double GUESSED_METRES = 200;

    /** The first budget buys this many of the catalogue's median sensor. */
    private static final int SENSORS_IN_BUDGET = 8;

    private static final String TEMPLATE = """
format: picket-scenario/1
name: %s
%s%s
%s
  crs: %s
  speed: 2  # the intruder's metres a second
  doubts:%s

drawing: {type: "FeatureCollection", features: []}

sensors:%s

sources: [%s]
targets: []

# The seconds from an alarm until the guards arrive, give or take the spread.
responseTime: 60
responseSpread: 18

limits:
  budget: %s
""";

    private static final String GROUND = """
ground:
  snap: 0.3  # nobody gets through a narrower gap, so a fence that is drawn by eye is closed
  posts: {every: 40, headings: 4}""";

    /** Returns the scenario's text for the folder in which the picture lies. */
    String text(String name, @Nullable Path picture) {
        List<Map<String, String>> doubts = new ArrayList<>();
        String placed = "";
        String system = "m";
        if (picture != null) {
            PictureFile size = PictureFile.read(picture);
            double height = GUESSED_METRES * (double) size.height() / (double) size.width();
            Optional<WorldFile> world = WorldFile.beside(picture, size);
            List<List<Double>> corners = world
                    .map(WorldFile::corners)
                    .orElse(List.of(new Position(0, height), new Position(GUESSED_METRES, height), new Position(0, 0)))
                    .stream()
                    .map(at -> List.of(at.x(), at.y()))
                    .toList();
            system = world.map(WorldFile::system).orElse(system);
            placed = "picture: "
                    + Values.inline(
                            JsonText.object(
                                    "file",
                                    String.valueOf(picture.getFileName()),
                                    "topLeft",
                                    corners.get(0),
                                    "topRight",
                                    corners.get(1),
                                    "bottomLeft",
                                    corners.get(2),
                                    "inPage",
                                    true),
                            "",
                            true)
                    + "\n";
            if (world.isEmpty()) {
                doubts.add(doubt(
                        "scale",
                        "the picture's scale is a guess, and so is every distance",
                        "mark a known distance on it"));
            } else if (world.get().isUnitGuessed()) {
                doubts.add(doubt(
                        "unit",
                        "the picture's world file has no .prj file beside it, so its unit is taken as a metre",
                        "measure something whose length you know, and then accept this"));
            }
        }
        if (!catalogue.isOwn()) {
            doubts.add(doubt(
                    "examples",
                    "the delays, sensors, prices and losses began as invented examples",
                    "replace them with your own figures, and then accept this"));
        }
        List<?> sensors = Values.items(catalogue.value(), "sensors").stream()
                .filter(sensor -> isGround || Values.child(sensor, "range") == null)
                .toList();
        double median = sensors.stream()
                .map(sensor -> String.valueOf(Values.child(sensor, "cost")))
                .filter(Numbers::isPlain)
                .mapToDouble(Double::parseDouble)
                .sorted()
                .skip(sensors.size() / 2)
                .findFirst()
                .orElse(1);
        return TEMPLATE.formatted(
                YamlText.quoted(name),
                Catalogue.unitsOf(catalogue.value()),
                placed,
                isGround ? GROUND : "network:\n  edges: []",
                YamlText.quoted(system),
                Catalogue.lines(doubts.stream()).replace("\n", "\n  "),
                Catalogue.lines(sensors.stream()),
                isGround ? Terrain.OUTSIDE : "",
                Words.number(SENSORS_IN_BUDGET * median));
    }

    private static Map<String, String> doubt(String kind, String finding, String remedy) {
        return new TreeMap<>(Map.of("kind", kind, "finding", finding, "remedy", remedy));
    }
}
