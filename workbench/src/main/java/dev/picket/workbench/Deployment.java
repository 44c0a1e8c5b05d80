package dev.picket.workbench;

import dev.picket.engine.Evaluation;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.ground.Glimpse;
import dev.picket.model.Attack;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import dev.picket.oracles.AttackerOracle;
import dev.picket.report.internal.BestWays;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The sensors on the map, valued against the scenario as it now stands.
 *
 * @param isRough whether that took only a first look at open ground. Such a plan is shown, and never saved
 */
record Deployment(Plan plan, BestWays ways, List<String> faults, boolean isRough) {
    /** Valuing a large rota again can take long, and the page waits for it. */
    private static final SolveOptions VALUING =
            SolveOptions.of(Game.MIXED).withFragility(false).withTimeLimit(Duration.ofSeconds(20));

    /** Returns a defence with a change made to each of its configurations. */
    static Defence changed(Defence defence, Consumer<Map<String, String>> change) {
        Map<Configuration, Double> merged = new LinkedHashMap<>();
        for (Weighted<Configuration> entry : defence.configurations()) {
            Map<String, String> sensors = new LinkedHashMap<>(entry.value().sensors());
            change.accept(sensors);
            merged.merge(new Configuration(sensors), entry.probability(), Double::sum);
        }
        return new Defence(merged.entrySet().stream()
                .map(entry -> new Weighted<>(Math.min(1, entry.getValue()), entry.getKey()))
                .toList());
    }

    /** Returns a defence without what a scenario no longer allows, and with what it requires. */
    static Defence fitted(Defence defence, Scenario scenario) {
        return changed(defence, sensors -> {
            sensors.entrySet().removeIf(placed -> !allows(scenario, placed.getKey(), placed.getValue()));
            sensors.putAll(scenario.required());
        });
    }

    static boolean allows(Scenario scenario, String site, String sensor) {
        return scenario.hasSite(site)
                && !scenario.forbidden().contains(site)
                && !scenario.installed().containsKey(site)
                && scenario.sensorsOn(site).stream()
                        .anyMatch(supported -> supported.id().equals(sensor));
    }

    /** Takes a plan that was solved for this very scenario as it is. */
    static Deployment solved(Scenario scenario, Plan plan, Supplier<AttackerOracle> intruder) {
        return new Deployment(plan, BestWays.of(scenario, plan, intruder), List.of(), false);
    }

    /** Only a network asks for the intruder. */
    static Deployment of(
            Picket picket,
            Scenario scenario,
            Defence defence,
            Supplier<AttackerOracle> intruder,
            BooleanSupplier isStale) {
        Evaluation valued = picket.evaluate(scenario, defence, VALUING.withCancellation(isStale));
        return new Deployment(
                valued.recomputed(), BestWays.of(scenario, valued.recomputed(), intruder), valued.faults(), false);
    }

    static Deployment rough(Picket picket, Scenario ground, Defence defence) {
        Glimpse glimpse = Glimpse.of(ground, defence);
        Evaluation valued = picket.evaluate(glimpse.network().scenario, defence, VALUING);
        return new Deployment(valued.recomputed(), BestWays.of(ground, glimpse), valued.faults(), true);
    }

    /** Holds a defence that is still being improved, which is not worth the time to value. */
    static Deployment unvalued(Scenario scenario, Defence defence) {
        return new Deployment(
                Plan.builder(Game.MIXED, "auto", fitted(defence, scenario), new Attack(List.of()), new Utilities(0, 0))
                        .build(),
                BestWays.unknown(scenario),
                List.of(),
                true);
    }
}
