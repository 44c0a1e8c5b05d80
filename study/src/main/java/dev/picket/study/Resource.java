package dev.picket.study;

import dev.picket.model.InvalidInputException;
import dev.picket.model.Limits;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import java.util.stream.Stream;

/** One of the three limits. */
public enum Resource {
    BUDGET("budget", "Budget"),
    SERVER_CAPACITY("serverCapacity", "Server capacity"),
    FALSE_ALARM("falseAlarm", "False-alarm limit");

    private final String field;
    final String label;

    Resource(String field, String label) {
        this.field = field;
        this.label = label;
    }

    /** Returns this limit's name in a scenario file. */
    public String field() {
        return field;
    }

    /** Returns the limit with this name, as in a scenario file or with hyphens. */
    public static Resource named(String name) {
        return Stream.of(values())
                .filter(resource -> resource.field.equalsIgnoreCase(name.replaceAll("[-_]", "")))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        Words.unknown(
                                "limit",
                                name,
                                Stream.of(values())
                                        .map(resource -> resource.field)
                                        .toList())));
    }

    /** Returns this limit's value. */
    public double in(Limits limits) {
        return switch (this) {
            case BUDGET -> limits.budget();
            case SERVER_CAPACITY -> limits.serverCapacity();
            case FALSE_ALARM -> limits.falseAlarm();
        };
    }

    /** Returns the scenario with this limit changed. */
    public Scenario set(Scenario scenario, double value) {
        Limits limits = scenario.limits();
        return scenario.toBuilder()
                .limits(
                        switch (this) {
                            case BUDGET -> new Limits(value, limits.serverCapacity(), limits.falseAlarm());
                            case SERVER_CAPACITY -> limits.withServerCapacity(value);
                            case FALSE_ALARM -> limits.withFalseAlarm(value);
                        })
                .build();
    }
}
