package dev.picket.model.internal;

import dev.picket.model.Scenario;
import dev.picket.model.Target;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The chance that an alarm stops an intruder (F), by the time that its route still takes. The response time is normal, as
 * in the EASI model.
 *
 * @param communication the chance that the alarm gets through
 */
public record Interruption(double mean, double spread, double communication) {
    /** Beyond this many deviations the normal's tail is about 1e-12, and is taken as 0. */
    private static final double DEVIATIONS = 7;

    public static Interruption of(Scenario scenario, Target target) {
        return new Interruption(
                scenario.responseTimeOf(target), scenario.responseSpreadOf(target), scenario.communicationOf(target));
    }

    /** Returns whether any target's alarms count in part. */
    public static boolean variesIn(Scenario scenario) {
        return scenario.targets().stream()
                .anyMatch(target -> scenario.responseSpreadOf(target) > 0 || scenario.communicationOf(target) < 1);
    }

    public double chance(double remaining) {
        if (spread == 0) {
            return Journey.isInTime(remaining, mean) ? communication : 0;
        }
        return remaining >= surelyInTime()
                ? communication
                : communication / 2 * Erfc.value((mean - remaining) / (spread * Math.sqrt(2)));
    }

    /** Returns the time beyond which more makes no difference. */
    public double surelyInTime() {
        return mean + DEVIATIONS * spread;
    }
}
