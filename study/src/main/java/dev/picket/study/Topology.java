package dev.picket.study;

/** A family of generated networks. */
public enum Topology {
    /** A chain of diamonds, with 3k + 1 nodes. The source is at one end; the targets are the last one or two joints. */
    DIAMOND,
    /** Random points in the unit square, linked within a radius, drawn again until they are connected. */
    GEOMETRIC,
    /** A square lattice, filled row by row. */
    GRID
}
