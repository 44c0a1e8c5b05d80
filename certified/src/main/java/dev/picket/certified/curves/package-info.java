/**
 * Bounds fixed plans by cost curves: for each target, a least cost of each distance, such that the sum over the targets
 * is a least cost of the plan. Flows share each site's price out among the targets, and branching does the rest.
 */
package dev.picket.certified.curves;
