/** Scoring a placement's neighbours incrementally, and repairing one that exceeds the limits. RADAR and the annealing both use it. */
package dev.picket.core.local;
