/** Directed graphs whose arcs have a standing weight and may have a site, with the searches and the reductions on them. */
package dev.picket.core.graph;
