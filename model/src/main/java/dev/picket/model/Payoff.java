package dev.picket.model;

/** What one player gets when an attack on a target is detected (U<sup>d</sup>) and when it is not (U<sup>u</sup>). */
public record Payoff(double detected, double undetected) {
    /** Returns the expected payoff of an attack that goes undetected with the given probability. */
    public double expected(double nonDetection) {
        return detected + (undetected - detected) * nonDetection;
    }

    /** Returns how far apart the two outcomes are (Δ). */
    public double span() {
        return Math.abs(detected - undetected);
    }

    /** Returns the non-detection probability at which an attack is worth 0 (τ, for the attacker). */
    public double breakEven() {
        return detected / (detected - undetected);
    }
}
