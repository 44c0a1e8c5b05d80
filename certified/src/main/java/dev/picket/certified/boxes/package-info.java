/** Steers the search over cost curves: which curves to make, and which boxes to split. Any choice made here gives a valid bound. */
package dev.picket.certified.boxes;
