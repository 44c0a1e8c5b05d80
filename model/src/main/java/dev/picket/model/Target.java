package dev.picket.model;

/** A node worth attacking, with each player's payoffs there. */
public record Target(String node, Payoff defender, Payoff attacker) {}
