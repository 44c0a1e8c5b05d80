package dev.picket.radar;

import dev.picket.model.Configuration;

/**
 * The feasible configuration at which a search ended.
 *
 * @param evaluations how many candidates the algorithm scored
 * @param finished false if the deadline cut the search short
 */
public record SearchResult(Configuration configuration, double value, long evaluations, boolean finished) {}
