package dev.picket.model;

/**
 * The state of a search at one moment.
 *
 * @param value what the best plan so far is worth to the defender
 * @param bound the proven upper bound; in the Nash game, the value plus the defender's proven regret
 */
public record Progress(double seconds, double value, double bound, double gap) {}
