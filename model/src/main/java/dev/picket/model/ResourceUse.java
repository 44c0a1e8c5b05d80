package dev.picket.model;

/** A configuration's cost, server load and chance of at least one false alarm. */
public record ResourceUse(double cost, double serverLoad, double falseAlarm) {}
