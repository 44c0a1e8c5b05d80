package dev.picket.model;

/**
 * What every deployed configuration must stay within.
 *
 * @param serverCapacity infinite when it does not bind
 * @param falseAlarm the largest chance that any sensor raises a false alarm; 1 when it does not bind
 */
public record Limits(double budget, double serverCapacity, double falseAlarm) {
    /** A limit holds within this relative tolerance. */
    public static final double TOLERANCE = 1e-9;

    /** Returns limits in which only the budget binds. */
    public static Limits ofBudget(double budget) {
        return new Limits(budget, Double.POSITIVE_INFINITY, 1);
    }

    public Limits withServerCapacity(double capacity) {
        return new Limits(budget, capacity, falseAlarm);
    }

    public Limits withFalseAlarm(double limit) {
        return new Limits(budget, serverCapacity, limit);
    }

    /** Returns whether all three limits hold. */
    public boolean allow(ResourceUse use) {
        return use.cost() <= budget * (1 + TOLERANCE)
                && use.serverLoad() <= serverCapacity * (1 + TOLERANCE)
                && use.falseAlarm() <= falseAlarm * (1 + TOLERANCE);
    }
}
