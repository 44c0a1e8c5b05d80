package dev.picket.checker;

import dev.picket.checker.Graph.Arc;
import dev.picket.checker.Sensors.Sight;
import java.util.List;
import java.util.stream.Stream;

/** The game that a proof's first line names, on a scenario. */
final class Game {
    final Scenario scenario;
    final String name;
    final String tie;
    final boolean isFixed;

    /** Whether the defender maximises the guarantee, and the sensors with which it then plans. */
    final boolean isCautious;

    final Sensors sensors;

    Game(Scenario scenario, Json heading) {
        this.scenario = scenario;
        heading.get("format").oneOf("picket-proof/1");
        name = heading.get("game").oneOf("pure", "mixed", "nash");
        tie = heading.get("tieBreaking").oneOf("strong", "pessimistic");
        isFixed = name.equals("pure");
        isCautious = scenario.uncertainty.isPresent() && !name.equals("nash");
        sensors = isCautious ? scenario.weakened : scenario.stated;
    }

    /** Returns the weight of each usable action and each standing one, for a rule that needs a route's weight to be a sum of those. */
    List<Interval> plainWeights(Json line) {
        line.require(
                isFixed
                        && scenario.targets.stream().allMatch(Target::isPlain)
                        && sensors.usable.stream().allMatch(action -> action.site < sensors.standing.length),
                "has a rule that needs a fixed plan, an exact response and no posts");
        return scenario.network.graph.out.stream()
                .flatMap(List::stream)
                .map(Arc::place)
                .filter(place -> place >= 0)
                .distinct()
                .flatMap(place -> Stream.concat(
                        Stream.of(sensors.standing[place]),
                        sensors.sights.get(place).stream().map(Sight::weight)))
                .filter(weight -> weight.hi() > 0)
                .toList();
    }

    /** Returns the defender's payoff against a best response, or else the guarantee. */
    Worth worth(boolean isGuarantee) {
        if (!scenario.isSingle) {
            return new SeparateAttacks(scenario, tie.equals("strong"), isGuarantee);
        }
        return isGuarantee ? new WorstTarget(scenario) : new SingleAttack(scenario, tie.equals("strong"));
    }
}
