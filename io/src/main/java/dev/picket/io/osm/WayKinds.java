package dev.picket.io.osm;

import dev.picket.io.importing.SourceFile;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses ways by their tags, as the "ways" option says. */
final class WayKinds {
    /** Not there on the ground. Abandoned roads and those being built can still be walked. */
    private static final Set<String> UNBUILT =
            Set.of("proposed", "planned", "razed", "demolished", "dismantled", "removed", "destroyed", "no");

    /** Each kind with its tags, as key=value or as a key alone. */
    private static final Map<String, List<String>> KINDS = new TreeMap<>(Map.of(
            "roads", List.of("highway"),
            "squares", List.of("place=square"),
            "piers", List.of("man_made=pier", "man_made=quay", "man_made=breakwater"),
            "ferries", List.of("route=ferry"),
            "taxiways",
                    List.of(
                            "aeroway=taxiway",
                            "aeroway=taxilane",
                            "aeroway=runway",
                            "aeroway=apron",
                            "aeroway=parking_position"),
            "railways",
                    List.of(
                            "railway=rail",
                            "railway=light_rail",
                            "railway=subway",
                            "railway=tram",
                            "railway=narrow_gauge",
                            "railway=funicular",
                            "railway=monorail",
                            "railway=preserved",
                            "railway=disused"),
            "platforms", List.of("railway=platform", "public_transport=platform"),
            "corridors", List.of("indoor=corridor"),
            "pipelines", List.of("man_made=pipeline")));

    /** In front of a kind that can be buried, this leaves out the ways that are. */
    static final String SURFACE = "surface-";

    private static final Set<String> CAN_BE_BURIED = Set.of("railways", "pipelines");

    /** Empty without the option, when every way with a highway tag is taken, built or not. */
    final List<String> chosen;

    WayKinds(SourceFile source) {
        chosen = source.option("ways").stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .toList();
        for (String kind : chosen) {
            if (!KINDS.containsKey(kind) && surfaceKind(kind) == null && !kind.contains("=")) {
                throw new InvalidInputException(
                        source.path() + ": ways",
                        Words.unknown("kind of way", kind, KINDS.keySet())
                                + " (or give a tag, such as waterway=canal or waterway=*)");
            }
        }
    }

    static boolean isUnbuilt(OsmElement way) {
        return UNBUILT.contains(way.tags().getOrDefault("highway", ""));
    }

    boolean takes(OsmElement element) {
        if (chosen.isEmpty()) {
            return element.kind() == OsmElement.Kind.WAY && element.tags().containsKey("highway");
        }
        return chosen.stream().anyMatch(kind -> {
            String onSurface = surfaceKind(kind);
            return onSurface != null
                    ? isOf(onSurface, element) && !isBuried(element)
                    : KINDS.containsKey(kind) ? isOf(kind, element) : has(element, kind);
        });
    }

    private static @Nullable String surfaceKind(String choice) {
        return choice.startsWith(SURFACE) && CAN_BE_BURIED.contains(choice.substring(SURFACE.length()))
                ? choice.substring(SURFACE.length())
                : null;
    }

    /** Returns whether a way is a pipe or a railway below the ground. A road's tunnel is a road like any other. */
    static boolean isBuried(OsmElement way) {
        Map<String, String> tags = way.tags();
        return kindOf(way).filter(CAN_BE_BURIED::contains).isPresent()
                && (tags.getOrDefault("location", "").matches("underground|underwater|buried")
                        || !tags.getOrDefault("tunnel", "no").matches("no|building_passage")
                        // A railway in a cutting has a negative layer too.
                        || (has(way, "man_made=pipeline")
                                && !tags.containsKey("location")
                                && tags.getOrDefault("layer", "").startsWith("-")));
    }

    /** Returns the kind of way that an element is, if it is one along which someone could pass. */
    static Optional<String> kindOf(OsmElement element) {
        return KINDS.keySet().stream().filter(kind -> isOf(kind, element)).findFirst();
    }

    /** Returns the tag that makes an element of its kind. */
    static String tagOf(OsmElement element) {
        return KINDS.values().stream()
                .flatMap(List::stream)
                .filter(tag -> has(element, tag))
                .findFirst()
                .map(tag -> tag.contains("=") ? tag : tag + "=" + element.tags().get(tag))
                .orElse("");
    }

    /** A road that is mapped as a relation is a square. */
    private static boolean isOf(String kind, OsmElement element) {
        if (element.tags().containsKey("highway") && (kind.equals("roads") || kind.equals("squares"))) {
            return !isUnbuilt(element) && kind.equals(element.kind() == OsmElement.Kind.WAY ? "roads" : "squares");
        }
        return KINDS.getOrDefault(kind, List.of()).stream().anyMatch(tag -> has(element, tag));
    }

    private static boolean has(OsmElement element, String tag) {
        int sign = tag.indexOf('=');
        String value = element.tags().get(sign < 0 ? tag : tag.substring(0, sign));
        return value != null
                && (sign < 0 || tag.endsWith("=*") || tag.substring(sign + 1).equals(value));
    }
}
