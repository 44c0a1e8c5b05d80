package dev.picket.io.documents;

import static dev.picket.io.internal.JsonText.object;

import dev.picket.model.Certificate;
import dev.picket.model.Defence;
import dev.picket.model.Fragility;
import dev.picket.model.Plan;
import dev.picket.model.Provenance;
import dev.picket.model.Route;
import dev.picket.model.Trail;
import dev.picket.model.Uncertainty;
import dev.picket.model.Weighted;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns a plan into a document. */
public final class PlanWriter {
    private PlanWriter() {}

    public static Map<String, Object> toTree(Plan plan) {
        return object(
                "format",
                "picket-plan/1",
                "game",
                plan.game(),
                "method",
                plan.method(),
                "tieBreaking",
                plan.tieBreaking(),
                "status",
                plan.status(),
                "defenderUtility",
                plan.defenderUtility(),
                "attackerUtility",
                plan.attackerUtility(),
                "guarantee",
                plan.guarantee().isPresent() ? plan.guarantee().getAsDouble() : null,
                "uncertainty",
                plan.uncertainty().map(PlanWriter::uncertainty).orElse(null),
                "defence",
                defence(plan.defence()),
                "attack",
                attack(plan),
                "weakestPaths",
                plan.weakestTrails().isEmpty()
                        ? null
                        : plan.weakestTrails().stream()
                                .map(trail -> object("target", trail.target(), "path", path(trail)))
                                .toList(),
                "certificate",
                plan.certificate().map(PlanWriter::certificate).orElse(null),
                "detection",
                plan.detection().isEmpty() ? null : plan.detection(),
                "fragility",
                plan.fragility().map(PlanWriter::fragility).orElse(null),
                "smallerRotas",
                plan.smallerRotas().isEmpty() ? null : pairs(plan.smallerRotas(), "configurations"),
                "diagnostics",
                plan.diagnostics().isEmpty() ? null : plan.diagnostics(),
                "notes",
                plan.notes().isEmpty() ? null : plan.notes(),
                "history",
                plan.history().isEmpty()
                        ? null
                        : plan.history().stream()
                                .map(step -> object(
                                        "seconds",
                                        step.seconds(),
                                        "value",
                                        step.value(),
                                        "bound",
                                        step.bound(),
                                        "gap",
                                        step.gap()))
                                .toList(),
                "seconds",
                plan.seconds(),
                "reading",
                plan.reading() == 1 ? null : plan.reading(),
                "provenance",
                plan.provenance().map(PlanWriter::provenance).orElse(null));
    }

    public static Object defence(Defence defence) {
        return defence.configurations().stream()
                .map(entry -> object(
                        "probability",
                        entry.probability(),
                        "sensors",
                        entry.value().sensors()))
                .toList();
    }

    public static Object uncertainty(Uncertainty uncertainty) {
        return object("detection", uncertainty.detection(), "deterrence", uncertainty.deterrence());
    }

    public static Object fragility(Fragility fragility) {
        return object(
                "margins",
                fragility.margins(),
                "weakerSensors",
                pairs(fragility.weakerSensors(), "error"),
                "lostSensors",
                pairs(fragility.lostSensors(), "site"),
                "slowerResponse",
                fragility.slowerResponse().isEmpty() ? null : pairs(fragility.slowerResponse(), "delay"));
    }

    private static Object pairs(Map<?, Double> values, String key) {
        return values.entrySet().stream()
                .map(entry -> object(key, entry.getKey(), "value", entry.getValue()))
                .toList();
    }

    public static List<Map<String, Object>> attack(Plan plan) {
        List<Weighted<Route>> routes = plan.attack().routes();
        return IntStream.range(0, routes.size())
                .mapToObj(i -> object(
                        "target",
                        routes.get(i).value().target(),
                        "probability",
                        routes.get(i).probability(),
                        "edges",
                        routes.get(i).value().edges(),
                        "path",
                        i < plan.attackTrails().size()
                                ? path(plan.attackTrails().get(i))
                                : null))
                .toList();
    }

    private static Object path(Trail trail) {
        return trail.points().stream()
                .map(point -> object("x", point.at().x(), "y", point.at().y(), "through", point.through()))
                .toList();
    }

    private static Object certificate(Certificate certificate) {
        if (certificate instanceof Certificate.Nash nash) {
            return object(
                    "defenderRegret",
                    nash.defenderRegret(),
                    "attackerRegret",
                    nash.attackerRegret(),
                    "gap",
                    nash.gap());
        }
        return object("upperBound", ((Certificate.Stackelberg) certificate).upperBound(), "gap", certificate.gap());
    }

    private static Object provenance(Provenance run) {
        return object(
                "version",
                run.version(),
                "options",
                run.options(),
                "seed",
                run.seed(),
                "backend",
                run.backend(),
                "scenarioDigest",
                run.scenarioDigest());
    }
}
