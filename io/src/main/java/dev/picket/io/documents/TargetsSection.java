package dev.picket.io.documents;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.internal.Field;
import dev.picket.io.internal.Unit;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Threat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a scenario's sources, its targets and their response times. */
final class TargetsSection {
    private final Whereabouts places;
    private final Scenario.Builder builder;

    TargetsSection(Whereabouts places, Scenario.Builder builder) {
        this.places = places;
        this.builder = builder;
    }

    void read(Field root) {
        builder.sources(places.sources(root.get("sources")))
                .responseTime(responseTime(root))
                .responseSpread(requireNonNullElse(root.get("responseSpread").quantityOrNull(Unit.Dimension.TIME), 0.0))
                .communication(root.get("communication").number(1));
        root.get("targets").items().forEach(target -> readTarget(target, root.get("sources")));
    }

    /** Returns the response time of a scenario or a target; 0 if it has none. */
    static double responseTime(Field holder) {
        return requireNonNullElse(holder.get("responseTime").quantityOrNull(Unit.Dimension.TIME), 0.0);
    }

    private void readTarget(Field field, Field sharedSources) {
        field.object(Stream.concat(
                        places.fields().stream(),
                        Stream.of(
                                "id",
                                "sources",
                                "responseTime",
                                "responseSpread",
                                "communication",
                                "defender",
                                "attacker"))
                .toArray(String[]::new));
        Whereabouts.Located located =
                places.locate(field, field.get("sources").isPresent() ? field.get("sources") : sharedSources);
        String id = located.id();
        builder.target(id, payoff(field.get("defender")), payoff(field.get("attacker")));
        Optional.ofNullable(field.get("responseSpread").quantityOrNull(Unit.Dimension.TIME))
                .ifPresent(spread -> builder.responseSpread(id, spread));
        Optional.ofNullable(field.get("communication").numberOrNull())
                .ifPresent(chance -> builder.communication(id, chance));

        Threat threat = new Threat(
                located.nodes().equals(List.of(id)) ? List.of() : located.nodes(),
                field.get("sources").isPresent() ? places.sources(field.get("sources")) : List.of(),
                field.get("responseTime").quantityOrNull(Unit.Dimension.TIME));

        if (!threat.equals(Threat.USUAL)) {
            builder.threat(id, threat);
        }
    }

    private static Payoff payoff(Field field) {
        field.object("detected", "undetected");
        return new Payoff(
                field.get("detected").number(), field.get("undetected").number());
    }
}
