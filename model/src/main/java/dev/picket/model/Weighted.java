package dev.picket.model;

/** A configuration or a route, with the probability that it is used. */
public record Weighted<T>(double probability, T value) {}
