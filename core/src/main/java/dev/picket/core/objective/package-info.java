/**
 * What the targets' best non-detection probabilities are worth, and the linear pieces that bound that worth. A new kind
 * of intruder is a new {@link dev.picket.core.objective.Valuation}, and touches no search.
 */
package dev.picket.core.objective;
