/** Primal heuristics. They find good plans and prove nothing. */
package dev.picket.certified.heuristic;
