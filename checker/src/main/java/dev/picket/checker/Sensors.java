package dev.picket.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What the defender may put where, and what stands under every plan. */
final class Sensors {
    /** By site and sensor. An installed or a forbidden site has none, and a required one only its own. */
    final Map<String, Map<String, Action>> actions = new LinkedHashMap<>();

    final Map<String, Integer> kinds = new HashMap<>();
    final List<Action> required = new ArrayList<>();
    final Limits limits;

    /** The actions that a plan is free to add, that detect anything, and that are within the limits on their own. */
    final List<Action> usable = new ArrayList<>();

    /** By place: what those actions see of it, the weakest first; the weight that is always there; and the chance of passing that. */
    final List<List<Sight>> sights = new ArrayList<>();

    final Interval[] standing;
    final Interval[] passing;
    int actionCount;

    private final Json catalogue;
    private final Network network;
    private final double strength;

    /** One sensor at one site, with its use of the three limits: as it is, and as a share of what is left of each. */
    static final class Action {
        final int index;
        final int site;
        final int kind;
        final Interval[] use;
        final List<Sight> view = new ArrayList<>();
        double[] share = {};

        Action(int index, int site, int kind, Interval... use) {
            this.index = index;
            this.site = site;
            this.kind = kind;
            this.use = use;
        }
    }

    record Sight(Action action, int place, Interval weight, Interval miss) {}

    /** Each sensor has the share {@code strength} of its detection. */
    Sensors(Json scenario, Network network, double strength) {
        this.network = network;
        this.strength = strength;
        catalogue = scenario.get("sensors");
        for (Json sensor : catalogue.items()) {
            sensor.only("id type mode detection falseAlarm cost load downgrade range fieldOfView dwell");
            sensor.require(kinds.put(sensor.get("id").text(), kinds.size()) == null, "repeats an id");
        }
        network.places.forEach((site, place) -> addSite(site, network.fields.get(place), place));
        for (Json post : scenario.get("posts").items()) {
            addSite(
                    "post:"
                            + post.only("id x y heading watches sensors detectionShift costFactor")
                                    .get("id")
                                    .text(),
                    post,
                    -1);
        }
        List<Action> fixed = new ArrayList<>();
        for (String site : scenario.get("installed").names()) {
            Action installed = only(scenario.get("installed").get(site), site);
            installed.use[0] = Interval.ZERO;
            fixed.add(installed);
            actions.put(site, Map.of());
        }
        scenario.get("required")
                .names()
                .forEach(site -> required.add(only(scenario.get("required").get(site), site)));
        scenario.get("forbidden").items().forEach(site -> actions.put(site.text(), Map.of()));
        fixed.addAll(required);
        limits = new Limits(scenario.get("limits"), fixed);
        standing = network.fields.stream()
                .map(place -> Interval.weightOf(place.get("baseDetection").chanceOr(0)))
                .toArray(Interval[]::new);
        fixed.forEach(action ->
                action.view.forEach(sight -> standing[sight.place] = standing[sight.place].plus(sight.weight)));
        passing = Arrays.stream(standing)
                .map(weight -> weight.hi() == 0 ? Interval.ONE : weight.survival())
                .toArray(Interval[]::new);
        network.fields.forEach(place -> sights.add(new ArrayList<>()));
        actions.values().forEach(here -> here.values().forEach(this::offer));
        sights.forEach(here -> here.sort(Comparator.comparingDouble(sight -> sight.weight.hi())));
    }

    private Action only(Json sensor, String site) {
        Action action = sensor.in(sensor.in(actions, site));
        actions.put(site, Map.of(sensor.text(), action));
        return action;
    }

    private void offer(Action action) {
        action.share = limits.shares(action);
        if (!action.view.isEmpty()
                && !required.contains(action)
                && Arrays.stream(action.share).allMatch(share -> share <= 1)) {
            usable.add(action);
            action.view.forEach(sight -> sights.get(sight.place).add(sight));
        }
    }

    /** A post has no place of its own. */
    private void addSite(String name, Json site, int place) {
        Json named = site.get("sensors");
        Map<String, Action> here = new LinkedHashMap<>();
        if (named.value() instanceof Map) {
            named.names().forEach(id -> here.put(id, action(site, place, named.in(kinds, id), named.get(id))));
        } else {
            Json none = new Json(null, site, "sensors");
            (named.isPresent()
                            ? named.items().stream()
                            : catalogue.items().stream()
                                    .filter(sensor ->
                                            place < 0 || !sensor.get("range").isPresent())
                                    .map(sensor -> sensor.get("id")))
                    .forEach(id -> here.put(id.text(), action(site, place, id.in(kinds), none)));
        }
        site.require(actions.put(name, here) == null, "repeats the site \"" + name + "\"");
    }

    private Action action(Json site, int place, int kind, Json own) {
        own.only("type mode detection falseAlarm cost load downgrade" + (place < 0 ? " watches" : ""));
        Function<String, Json> field =
                name -> own.get(name).or(catalogue.get(kind).get(name));
        boolean isOffloaded = field.apply("mode").isPresent()
                && field.apply("mode").oneOf("local", "offloaded").equals("offloaded");
        Action action = new Action(
                actionCount++,
                actions.size(),
                kind,
                Interval.of(
                        field.apply("cost").amount() * site.get("costFactor").amountOr(1)),
                Interval.of(isOffloaded ? field.apply("load").amountOr(0) : 0),
                Interval.weightOf(field.apply("falseAlarm").chanceOr(0)));
        double detection = field.apply("detection").number()
                + (site.get("detectionShift").isPresent()
                        ? site.get("detectionShift").number()
                        : 0);
        Interval weight = Interval.weightOf(strength * Math.max(0, Math.min(1, detection)));
        if (place >= 0 && weight.hi() > 0) {
            action.view.add(new Sight(action, place, weight, weight.survival()));
        } else if (weight.hi() > 0) {
            Json watches = own.get("watches").or(site.get("watches"));
            watches.require(
                    watches.isPresent(),
                    "must list what the post sees; `picket export SCENARIO --format scenario` works that out");
            for (String edge : watches.names()) {
                Interval seen =
                        weight.times(Interval.of(watches.get(edge).number(Double.MIN_NORMAL, Double.MAX_VALUE)));
                action.view.add(new Sight(action, watches.in(network.places, edge), seen, seen.survival()));
            }
        }
        return action;
    }

    /** Returns, by place that some actions see, the chance of passing them and all that stands there. */
    Map<Integer, Interval> passing(List<Action> placed) {
        Map<Integer, Interval> chances = new HashMap<>();
        placed.forEach(action -> action.view.forEach(sight -> chances.put(
                sight.place,
                chances.getOrDefault(sight.place, passing[sight.place]).times(sight.miss))));
        return chances;
    }
}
