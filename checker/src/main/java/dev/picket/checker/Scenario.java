package dev.picket.checker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A flat scenario. Its numbers are the doubles that they round to. */
final class Scenario {
    /** The game's own tolerances: for a limit or a response time, and for the attacker's indifference. */
    static final double SLACK = 1e-9;

    static final Interval TIE = Interval.of(1e-7);

    final Network network;
    final List<Target> targets = new ArrayList<>();
    final Map<String, Target> targetById = new HashMap<>();
    final boolean isSingle;
    final Json uncertainty;
    final Sensors stated;

    /** The sensors at their weakest. Without an uncertainty they are the stated ones. */
    final Sensors weakened;

    Scenario(Json scenario) {
        scenario.only(
                "format name author currency falseAlarmPeriod picture network sensors posts sources targets attack limits "
                        + "responseTime responseSpread communication installed required forbidden uncertainty");
        scenario.get("format").oneOf("picket-scenario/1");
        network = new Network(scenario.get("network"));
        for (Json fields : scenario.get("targets").items()) {
            Target target = new Target(targets.size(), fields, scenario, network);
            targets.add(target);
            fields.require(targetById.put(target.id(), target) == null, "repeats an id");
        }
        scenario.get("targets").require(!targets.isEmpty(), "must name a target");
        isSingle = scenario.get("attack").isPresent()
                && scenario.get("attack").oneOf("single", "multi").equals("single");
        uncertainty = scenario.get("uncertainty").only("detection deterrence");
        stated = new Sensors(scenario, network, 1);
        weakened = uncertainty.isPresent()
                ? new Sensors(
                        scenario, network, 1 - uncertainty.get("detection").chanceOr(0))
                : stated;
    }

    /** Returns a player's span, from its difference of payoffs at each target. */
    Interval span(Function<Target, Interval> difference) {
        return targets.stream()
                .map(difference)
                .reduce(isSingle ? Interval::max : Interval::plus)
                .orElseThrow();
    }
}
