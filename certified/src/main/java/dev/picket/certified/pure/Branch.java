package dev.picket.certified.pure;

import dev.picket.certified.bound.Fixings;
import dev.picket.certified.proof.Case;
import dev.picket.core.objective.Region;

/** A set of fixed plans: what the attacker does against them, and what is settled about their sensors. */
public record Branch(Region region, Fixings fixings, Case record) {}
