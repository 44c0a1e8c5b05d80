package dev.picket.oracles;

import dev.picket.model.Configuration;

/**
 * The defender's answer to a mixed attack.
 *
 * @param upperBound no feasible configuration gets more; it is the utility, up to round-off, if the search finished
 */
public record DefenderResponse(Configuration configuration, double utility, double upperBound) {}
