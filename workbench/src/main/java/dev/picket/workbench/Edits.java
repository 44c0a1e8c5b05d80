package dev.picket.workbench;

import dev.picket.io.internal.Field;
import dev.picket.model.Defence;
import dev.picket.model.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the page's edits to a site, together with what must follow from them. */
final class Edits {
    private static final List<String> REMOVED_LINKS = List.of("network", "edits", "remove", "-");

    private Document document;
    private Defence defence;

    private Edits(Site site) {
        document = site.document();
        defence = site.defence();
    }

    /** A request may change drawn features and fields, and move or place one sensor. It is one step to undo. */
    static void apply(Field request, Site site) {
        Edits edits = new Edits(site);
        List<Field> features = request.get("features").itemsIfPresent();
        if (!features.isEmpty()) {
            edits.document =
                    OwnDrawing.changed(edits.document, features, site.work().editables());
            features.stream()
                    .filter(feature -> feature.get("remove").flag())
                    .forEach(feature -> edits.freeSitesOf(feature.get("id").text()));
        }
        request.get("edits").itemsIfPresent().forEach(edits::apply);
        Field move = request.get("move");
        if (move.isPresent()) {
            edits.move(
                    move.get("from").text(""),
                    move.get("to").text(),
                    move.get("sensor").textOrNull());
        }
        site.edit(edits.document, edits.defence);
    }

    /** What is required or installed at a site goes with it. */
    private void move(String from, String to, @Nullable String sensor) {
        defence = Deployment.changed(
                defence,
                sensors -> Optional.ofNullable(sensor == null ? sensors.remove(from) : sensor)
                        .ifPresent(placed -> sensors.put(to, placed)));
        for (String list : List.of("installed", "required")) {
            Object fixed = Values.at(document.value(), List.of(list, from));
            document = fixed == null
                    ? document
                    : document.with(List.of(list, to), fixed).with(List.of(list, from), null);
        }
    }

    private void freeSitesOf(String feature) {
        Object scenario = document.value();
        Stream.of("installed", "required", "forbidden")
                .flatMap(list -> Values.child(scenario, list) instanceof Map<?, ?> map
                        ? map.keySet().stream()
                        : Values.items(scenario, list).stream())
                .map(String::valueOf)
                .filter(site -> site.matches("(post:|node:)?" + Pattern.quote(feature) + "([:~]\\d+)?"))
                .forEach(this::freeSite);
    }

    /** Takes a sensor out of the lists of the drawn features. */
    private void unlist(String sensor) {
        List<String> path = List.of("drawing", "features");
        List<String> list = List.of("properties", "sensors");
        if (Values.at(document.value(), path) instanceof List<?> features) {
            document = document.with(
                    path,
                    features.stream()
                            .map(feature -> Values.at(feature, list) instanceof List<?> ids
                                    ? Values.with(
                                            feature,
                                            list,
                                            ids.stream()
                                                    .filter(id -> !id.equals(sensor))
                                                    .toList())
                                    : feature)
                            .toList());
        }
    }

    private void apply(Field edit) {
        List<String> path = edit.get("path").items().stream().map(Field::text).toList();
        Object value = edit.get("value").tree().map(Values::of).orElse(null);
        Object old = Values.at(document.value(), path);
        // A second click can arrive after the first has moved another item into its place.
        if (edit.get("was")
                .tree()
                .map(Values::of)
                .filter(expected -> old != null && !expected.equals(old))
                .isPresent()) {
            throw new Refusal(Refusal.STALE, "That has already been removed.");
        }
        if (path.size() == 3
                && path.get(0).equals("sensors")
                && path.get(2).equals("id")
                && old instanceof String name
                && !old.equals(value)) {
            renameSensor(name, value);
        } else if (path.size() == 2
                && path.get(0).equals("sensors")
                && value == null
                && Values.child(old, "id") instanceof String removed) {
            unlist(removed);
        } else if (path.equals(REMOVED_LINKS) && value instanceof String link) {
            freeSite(link);
            unwatch(List.of("posts"), Values.child(document.value(), "posts"), link);
        }
        document = document.with(path, value);
    }

    private void renameSensor(String old, @Nullable Object wanted) {
        if (!(wanted instanceof String name)
                || (Values.child(document.value(), "sensors") instanceof List<?> catalogue
                        && catalogue.stream().anyMatch(sensor -> name.equals(Values.child(sensor, "id"))))) {
            throw new InvalidInputException("", "Each sensor needs a name of its own; choose another.");
        }
        renameBelow(List.of(), document.value(), old, name);
        defence = Deployment.changed(
                defence, sensors -> sensors.replaceAll((site, sensor) -> sensor.equals(old) ? name : sensor));
    }

    private void renameBelow(List<String> path, Object value, String old, String name) {
        String field = path.isEmpty() ? "" : path.get(path.size() - 1);
        String parent = path.size() < 2 ? "" : path.get(path.size() - 2);
        if (value.equals(old)
                && (field.equals("downgrade")
                        || List.of("sensors", "installed", "required").contains(parent))) {
            document = document.with(path, name);
        } else if (value instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(i -> renameBelow(below(path, i), list.get(i), old, name));
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, child) -> renameBelow(below(path, key), child, old, name));
            if (field.equals("sensors") && map.containsKey(old)) {
                document = document.with(below(path, name), Values.at(document.value(), below(path, old)))
                        .with(below(path, old), null);
            }
        }
    }

    private static List<String> below(List<String> path, Object step) {
        return Stream.concat(path.stream(), Stream.of(step.toString())).toList();
    }

    private void freeSite(String site) {
        document = document.with(List.of("installed", site), null).with(List.of("required", site), null);
        Object forbidden = Values.child(document.value(), "forbidden");
        int index = forbidden instanceof List<?> list ? list.indexOf(site) : site.equals(forbidden) ? 0 : -1;
        document = index < 0 ? document : document.with(List.of("forbidden", Integer.toString(index)), null);
    }

    /** Takes a link out of every view that lists it. */
    private void unwatch(List<String> path, @Nullable Object value, String link) {
        if (value instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(i -> unwatch(below(path, i), list.get(i), link));
        } else if (value instanceof Map<?, ?> map && path.get(path.size() - 1).equals("watches")) {
            document = map.containsKey(link) ? document.with(below(path, link), null) : document;
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, child) -> unwatch(below(path, key), child, link));
        }
    }
}
