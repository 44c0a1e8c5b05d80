package dev.picket.checker;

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

    /** Returns the defender's payoff against a best response, or else the guarantee. */
    Worth worth(boolean isGuarantee) {
        if (!scenario.isSingle) {
            return new SeparateAttacks(scenario, tie.equals("strong"), isGuarantee);
        }
        return isGuarantee ? new WorstTarget(scenario) : new SingleAttack(scenario, tie.equals("strong"));
    }
}
