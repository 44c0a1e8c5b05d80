/**
 * The compiled game: arcs, the sites that watch them, the actions at each site, three knapsacks, and for each target an
 * origin and a goal. Junctions, areas, times and installed sensors end here, and no solver knows of them.
 */
package dev.picket.core.game;
