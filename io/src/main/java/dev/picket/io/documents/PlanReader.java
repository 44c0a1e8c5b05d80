package dev.picket.io.documents;

import dev.picket.io.internal.Field;
import dev.picket.model.Attack;
import dev.picket.model.Certificate;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Fragility;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Position;
import dev.picket.model.Progress;
import dev.picket.model.Provenance;
import dev.picket.model.Route;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.model.Trail;
import dev.picket.model.Uncertainty;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import dev.picket.model.internal.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a document into a plan. Unknown fields are skipped, since a later release may add some within format 1. */
public final class PlanReader {
    private PlanReader() {}

    public static Plan plan(Field root) {
        root.requireFormat("picket-plan");
        if (!root.get("game").isPresent()) {
            root.get("game").reject("is missing; give pure, nash or mixed");
        }
        Game game = root.get("game").choice(Game.MIXED);
        Attack attack = new Attack(
                root.get("attack").items().stream().map(PlanReader::route).toList());
        Utilities utilities = new Utilities(
                root.get("defenderUtility").number(),
                root.get("attackerUtility").number());
        Plan.Builder builder = Plan.builder(
                        game, root.get("method").text("unknown"), defence(root.get("defence")), attack, utilities)
                .tieBreaking(root.get("tieBreaking").choice(TieBreaking.STRONG))
                .certificate(certificate(game, root.get("certificate")))
                .detection(root.get("detection").map(Field::number))
                .history(root.get("history").itemsIfPresent().stream()
                        .map(step -> new Progress(
                                step.get("seconds").number(),
                                step.get("value").number(),
                                step.get("bound").number(),
                                step.get("gap").number()))
                        .toList())
                .trails(trails(root.get("attack")), trails(root.get("weakestPaths")))
                .seconds(root.get("seconds").number(0))
                .reading((int) root.get("reading").number(1))
                .provenance(provenance(root.get("provenance")));
        if (root.get("guarantee").isPresent()) {
            Field within = root.get("uncertainty");
            builder.guarantee(
                    new Uncertainty(
                            within.get("detection").number(0),
                            within.get("deterrence").number(0)),
                    root.get("guarantee").number());
        }
        Field fragility = root.get("fragility");
        if (fragility.isPresent()) {
            builder.fragility(new Fragility(
                    fragility.get("margins").map(Field::number),
                    values(
                            fragility.get("weakerSensors"),
                            item -> item.get("error").number()),
                    values(
                            fragility.get("lostSensors"),
                            item -> item.get("site").text()),
                    values(
                            fragility.get("slowerResponse"),
                            item -> item.get("delay").number())));
        }
        builder.smallerRotas(values(root.get("smallerRotas"), item ->
                (int) item.get("configurations").whole()));
        root.get("diagnostics").map(Field::number).forEach(builder::diagnostic);
        root.get("notes").itemsIfPresent().forEach(note -> builder.note(note.text()));
        Plan plan = builder.build();
        Status claimed = root.get("status").choice(plan.status());
        if (claimed.compareTo(plan.status()) < 0) {
            root.get("status")
                    .reject("\"" + Words.of(claimed) + "\" claims more than the certificate shows; it should be \""
                            + Words.of(plan.status()) + "\"");
        }
        root.problems().throwIfAny();
        return plan;
    }

    private static <K> Map<K, Double> values(Field list, Function<Field, K> key) {
        Map<K, Double> values = new LinkedHashMap<>();
        list.itemsIfPresent()
                .forEach(item -> values.put(key.apply(item), item.get("value").number()));
        return values;
    }

    public static Defence deployment(Field root) {
        root.requireFormat("picket-plan");
        if (!root.get("defence").isPresent()) {
            root.object("sensors", "defence", "format", "name", "description", "game", "tieBreaking");
            if (!root.get("sensors").isPresent()) {
                root.get("sensors")
                        .reject(
                                "is missing; give each watched edge's sensor, as in {\"sensors\": {\"e1\": \"radar\"}}");
            }
        }
        Defence defence = root.get("defence").isPresent()
                ? defence(root.get("defence"))
                : Defence.of(configuration(root.get("sensors")));
        root.problems().throwIfAny();
        return defence;
    }

    public static Defence defence(Field field) {
        List<Field> entries = field.items();
        if (field.isList() && entries.isEmpty()) {
            field.reject("is empty; list at least one configuration");
        }
        return new Defence(entries.stream()
                .map(entry -> new Weighted<>(
                        entries.size() == 1
                                ? entry.get("probability").number(1)
                                : entry.get("probability").number(),
                        configuration(entry.object("probability", "sensors").get("sensors"))))
                .toList());
    }

    private static Configuration configuration(Field sensors) {
        return new Configuration(sensors.map(Field::text));
    }

    private static Weighted<Route> route(Field field) {
        field.object("target", "probability", "edges", "path");
        return new Weighted<>(
                field.get("probability").number(1),
                new Route(
                        field.get("target").text(),
                        field.get("edges").items().stream().map(Field::text).toList()));
    }

    private static @Nullable Certificate certificate(Game game, Field field) {
        if (field.names().isEmpty()) {
            return null;
        }
        double gap = field.get("gap").number();
        return game == Game.NASH
                ? new Certificate.Nash(
                        field.get("defenderRegret").number(),
                        field.get("attackerRegret").number(),
                        gap)
                : new Certificate.Stackelberg(field.get("upperBound").number(), gap);
    }

    private static @Nullable Provenance provenance(Field field) {
        return field.names().isEmpty()
                ? null
                : new Provenance(
                        field.get("version").text(),
                        field.get("options").map(Field::text),
                        field.get("seed").whole(),
                        field.get("backend").text(),
                        field.get("scenarioDigest").text());
    }

    private static List<Trail> trails(Field routes) {
        return routes.itemsIfPresent().stream()
                .filter(route -> route.get("path").isPresent())
                .map(route -> new Trail(
                        route.get("target").text(),
                        route.get("path").items().stream()
                                .map(point -> new Trail.Waypoint(
                                        new Position(
                                                point.get("x").number(),
                                                point.get("y").number()),
                                        point.get("through").textOrNull()))
                                .toList()))
                .toList();
    }
}
