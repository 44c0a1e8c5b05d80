package dev.picket.radar.internal;

import dev.picket.core.game.Placement;

/** Where a search ended. Evaluations count every candidate scored, however cheaply. */
public record Found(Placement placement, double value, long evaluations, boolean finished) {}
