package dev.picket.io.internal;

import static dev.picket.io.internal.JsonText.object;

import dev.picket.model.Certificate;
import dev.picket.model.Plan;
import dev.picket.model.Provenance;
import dev.picket.model.Route;
import dev.picket.model.Weighted;
import java.util.Map;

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
                "defence",
                plan.defence().configurations().stream()
                        .map(entry -> object(
                                "probability",
                                entry.probability(),
                                "sensors",
                                entry.value().sensors()))
                        .toList(),
                "attack",
                plan.attack().routes().stream().map(PlanWriter::route).toList(),
                "certificate",
                plan.certificate().map(PlanWriter::certificate).orElse(null),
                "detection",
                plan.detection().isEmpty() ? null : plan.detection(),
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
                "provenance",
                plan.provenance().map(PlanWriter::provenance).orElse(null));
    }

    public static Object route(Weighted<Route> route) {
        return object(
                "target",
                route.value().target(),
                "probability",
                route.probability(),
                "edges",
                route.value().edges());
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
