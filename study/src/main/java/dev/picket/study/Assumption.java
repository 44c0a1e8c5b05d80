package dev.picket.study;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Uncertainty;
import java.util.Optional;
import java.util.stream.Stream;

/** A number in a scenario that is no limit. A larger value makes the defender's task harder. */
public enum Assumption {
    /** Of every target, also those that have their own. */
    RESPONSE_TIME("responseTime", "Response time"),
    DETECTION_ERROR("detectionError", "Detection error"),
    DETERRENCE_ERROR("deterrenceError", "Deterrence error");

    private final String field;
    final String label;

    Assumption(String field, String label) {
        this.field = field;
        this.label = label;
    }

    /** Returns the name of its column in a sweep. */
    public String field() {
        return field;
    }

    /** Returns the one with this name, which may have hyphens. */
    public static Optional<Assumption> named(String name) {
        return Stream.of(values())
                .filter(each -> each.field.equalsIgnoreCase(name.replaceAll("[-_]", "")))
                .findFirst();
    }

    /** Returns its value in a scenario; of several response times, the longest. */
    public double in(Scenario scenario) {
        Uncertainty uncertainty = scenario.uncertainty().orElse(Uncertainty.ZERO);
        return switch (this) {
            case RESPONSE_TIME ->
                scenario.targets().stream()
                        .mapToDouble(scenario::responseTimeOf)
                        .max()
                        .orElseThrow();
            case DETECTION_ERROR -> uncertainty.detection();
            case DETERRENCE_ERROR -> uncertainty.deterrence();
        };
    }

    Plan solve(Picket picket, Scenario scenario, SolveOptions options, double value) {
        return picket.solve(
                set(scenario, value),
                this == RESPONSE_TIME
                        ? options
                        : this == DETECTION_ERROR
                                ? options.withDetectionError(value)
                                : options.withDeterrenceError(value));
    }

    Scenario set(Scenario scenario, double value) {
        if (this != RESPONSE_TIME) {
            return scenario;
        }
        Scenario.Builder changed = scenario.toBuilder().responseTime(value);
        scenario.targets().stream()
                .filter(target -> scenario.threatTo(target).responseTime() != null)
                .forEach(target ->
                        changed.threat(target.id(), scenario.threatTo(target).withResponseTime(value)));
        return changed.build();
    }
}
