package dev.picket.core.objective;

import dev.picket.model.AttackMode;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Decides which targets the attacker goes for, given the best non-detection probability to each. */
public final class TargetChoice {
    private final Payoff[] defender;
    private final Payoff[] attacker;
    private final double[] breakEven;
    private final boolean single;
    private final boolean strong;
    private final double payoffTolerance;

    public TargetChoice(Scenario scenario, TieBreaking tie) {
        defender = scenario.targets().stream().map(Target::defender).toArray(Payoff[]::new);
        attacker = scenario.targets().stream().map(Target::attacker).toArray(Payoff[]::new);
        breakEven = Arrays.stream(attacker).mapToDouble(Payoff::breakEven).toArray();
        single = scenario.attackMode() == AttackMode.SINGLE;
        strong = tie == TieBreaking.STRONG;
        payoffTolerance = TieBreaking.TOLERANCE * scenario.attackerSpan();
    }

    /** Returns a number that two targets share if one attack cannot go for both. */
    public int slotOf(int target) {
        return single ? 0 : target;
    }

    /** Returns the defender's value (V<sub>D</sub>). */
    public double defenderValue(double[] nonDetection) {
        if (single) {
            int target = onlyTarget(nonDetection);
            return target < 0 ? 0 : defender[target].expected(nonDetection[target]);
        }
        double value = 0;
        for (int target = 0; target < defender.length; target++) {
            if (attacksSeparately(target, nonDetection[target])) {
                value += defender[target].expected(nonDetection[target]);
            }
        }
        return value;
    }

    /** Returns the most that the attacker can get, whatever the tie rule. */
    public double attackerValue(double[] nonDetection) {
        double value = 0;
        for (int target = 0; target < attacker.length; target++) {
            double gain = attacker[target].expected(nonDetection[target]);
            if (single ? gain > value : gain > 0) {
                value = single ? gain : value + gain;
            }
        }
        return value;
    }

    /** Returns the targets that the attacker goes for. */
    public int[] attacked(double[] nonDetection) {
        int only = single ? onlyTarget(nonDetection) : -1;
        return IntStream.range(0, defender.length)
                .filter(target -> single ? target == only : attacksSeparately(target, nonDetection[target]))
                .toArray();
    }

    /** Returns the non-detection probability below which a target plays no part in any choice. */
    public double ignoredBelow(int target) {
        return breakEven[target] - (single ? payoffTolerance / attacker[target].span() : TieBreaking.TOLERANCE);
    }

    private boolean attacksSeparately(int target, double nonDetection) {
        if (nonDetection > breakEven[target] + TieBreaking.TOLERANCE) {
            return true;
        }
        return nonDetection >= breakEven[target] - TieBreaking.TOLERANCE
                && prefers(defender[target].expected(nonDetection), 0);
    }

    private int onlyTarget(double[] nonDetection) {
        double enough = attackerValue(nonDetection) - payoffTolerance;
        boolean hasAnswer = enough <= 0;
        int chosen = -1;
        double chosenValue = 0;
        for (int target = 0; target < defender.length; target++) {
            double value = defender[target].expected(nonDetection[target]);
            if (attacker[target].expected(nonDetection[target]) >= enough
                    && (!hasAnswer || prefers(value, chosenValue))) {
                hasAnswer = true;
                chosen = target;
                chosenValue = value;
            }
        }
        return chosen;
    }

    private boolean prefers(double value, double other) {
        return strong ? value > other : value < other;
    }
}
