package dev.picket.io.documents;

import dev.picket.io.importing.Sketch;
import dev.picket.io.internal.YamlText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A rule that a first scenario offers for a drawing. Its delays are placeholders. */
record StarterRule(Map<String, List<String>> where, String settings, String remark) {
    private static final String FENCE = "kind: barrier, delay: 15";
    private static final String WALL = "kind: barrier, opaque: true, delay: 30";
    private static final String BUILDING = "kind: barrier, opaque: true, delay: 180, sensors: none";
    private static final String DOOR = "kind: opening, delay: 45";
    private static final String GATE = "kind: opening, delay: 10";
    private static final String WATER = "kind: surface, speed: 0.5";
    private static final String IGNORE = "kind: ignore";

    /** Buildings are barriers and water is slow, since an obstacle would hide a way in. */
    private static final List<StarterRule> FOR_MAPS = List.of(
            of("", IGNORE, "Whatever no later rule names."),
            of("natural=water shape=polygon", WATER, "PLACEHOLDER: swimming."),
            of("waterway=riverbank shape=polygon", WATER, "PLACEHOLDER: swimming."),
            of(
                    "waterway=river,canal shape=line",
                    "kind: barrier, delay: 60, sensors: none",
                    "PLACEHOLDER: swimming across."),
            of(
                    "waterway=* tunnel=culvert,yes,flooded shape=line",
                    "kind: passage, time: 120",
                    "PLACEHOLDER: crawling through a culvert."),
            of(
                    "barrier=fence,chain_link,wire_fence,railing,gate,sliding_gate shape=line",
                    FENCE,
                    "PLACEHOLDER: cutting or climbing a fence."),
            of("barrier=wall,city_wall,retaining_wall,hedge shape=line", WALL, "PLACEHOLDER: climbing a wall."),
            of("building=* shape=polygon", BUILDING, "PLACEHOLDER: breaking through a building's wall."),
            of("building=roof,carport,no", IGNORE, "These have no walls."),
            of("barrier=* shape=point", GATE, "PLACEHOLDER: forcing a gate."),
            of("entrance=* shape=point", DOOR, "PLACEHOLDER: forcing a door."),
            of("door=* shape=point", DOOR, "PLACEHOLDER: forcing a door."),
            of(
                    "barrier=entrance,bollard,lift_gate,kerb,block shape=point",
                    "kind: opening, delay: 0",
                    "These stop nobody on foot."));

    /** By the words in a layer's name. The first that fits holds. */
    private static final List<Map.Entry<String, String>> FOR_LAYERS = List.of(
            Map.entry("text|dim|anno|hatch|title|grid", IGNORE),
            Map.entry("bound|property|parcel|limit", "kind: boundary"),
            Map.entry("gate", GATE),
            Map.entry("door|entrance|opening", DOOR),
            Map.entry("fenc|perimeter|barrier", FENCE),
            Map.entry("build|bldg", BUILDING),
            Map.entry("wall", WALL),
            Map.entry("obstacle|tank|equipment", "kind: obstacle"),
            Map.entry("cam|cctv|post|mast|pole", "kind: post"),
            Map.entry("water|pond|lake", WATER),
            Map.entry("culvert|passage|tunnel", "kind: passage, time: 120"),
            Map.entry("place|target|asset", "kind: place"));

    private static StarterRule of(String conditions, String settings, String remark) {
        Map<String, List<String>> where = new LinkedHashMap<>();
        Stream.of(conditions.split(" ", -1))
                .filter(condition -> !condition.isEmpty())
                .map(condition -> List.of(condition.split("[=,]", -1)))
                .forEach(words -> where.put(words.get(0), words.subList(1, words.size())));
        return new StarterRule(where, settings, remark);
    }

    /** Returns the rules that some figure meets, given what rules can ask of each. */
    static List<StarterRule> suiting(Sketch sketch, List<Map<String, String>> figures) {
        Stream<StarterRule> rules = sketch.isMap()
                ? FOR_MAPS.stream()
                : figures.stream().anyMatch(values -> values.containsKey("kind"))
                        ? missingDelays(figures)
                        : byLayer(figures);
        return rules.filter(rule -> figures.stream().anyMatch(rule::fits)).toList();
    }

    private static Stream<StarterRule> missingDelays(List<Map<String, String>> figures) {
        return Stream.of(of("kind=barrier", FENCE, "PLACEHOLDER"), of("kind=opening", DOOR, "PLACEHOLDER"))
                .filter(rule -> figures.stream()
                        .filter(rule::fits)
                        .allMatch(values -> values.getOrDefault("delay", "").isBlank()));
    }

    /** A drawing with no layers is taken as one of fences and buildings. */
    private static Stream<StarterRule> byLayer(List<Map<String, String>> figures) {
        List<String> layers = figures.stream()
                .map(values -> values.get("layer"))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        return layers.isEmpty()
                ? Stream.of(
                        of("shape=point", DOOR, "PLACEHOLDER"),
                        of("shape=line", FENCE, "PLACEHOLDER"),
                        of("shape=polygon", BUILDING, "PLACEHOLDER"))
                : layers.stream()
                        .map(layer -> new StarterRule(
                                Map.of("layer", List.of(layer)),
                                FOR_LAYERS.stream()
                                        .filter(words -> Pattern.compile(words.getKey(), Pattern.CASE_INSENSITIVE)
                                                .matcher(layer)
                                                .find())
                                        .map(Map.Entry::getValue)
                                        .findFirst()
                                        .orElse(IGNORE),
                                "PLACEHOLDER: a guess from the layer's name."));
    }

    boolean fits(Map<String, String> values) {
        return GroundFeatures.meets(where, values);
    }

    String kind() {
        return settings.replaceFirst("kind: (\\w+).*", "$1");
    }

    String toYaml() {
        String conditions = where.entrySet().stream()
                .map(wanted -> wanted.getKey() + ": "
                        + wanted.getValue().stream()
                                .map(value -> value.matches("(?!yes$|no$|null$|true$|false$)[a-z_]+")
                                        ? value
                                        : YamlText.quoted(value))
                                .collect(Collectors.joining(
                                        ", ",
                                        wanted.getValue().size() > 1 ? "[" : "",
                                        wanted.getValue().size() > 1 ? "]" : "")))
                .collect(Collectors.joining(", "));
        return "    - {" + (where.isEmpty() ? "" : "where: {" + conditions + "}, ") + settings + "}  # " + remark
                + "\n";
    }
}
