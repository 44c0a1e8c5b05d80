package dev.picket.model;

/** A place on the map: longitude and latitude, or any planar coordinates. */
public record Position(double x, double y) {}
