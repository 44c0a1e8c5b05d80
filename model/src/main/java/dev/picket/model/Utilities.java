package dev.picket.model;

/** Each player's expected payoff. */
public record Utilities(double defender, double attacker) {}
