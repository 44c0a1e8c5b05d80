/**
 * The certified solver. It compiles and presolves a scenario, and then runs the search for its game: {@code pure} is a
 * branch-and-cut-and-price, and {@code mixed} is row and column generation. Both take their bounds from {@code bound}
 * and keep their best plan in a {@code search.Incumbent}.
 */
package dev.picket.certified;
