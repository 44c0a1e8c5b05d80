package dev.picket.certified.bound;

/** A row of the relaxation: an inequality, averaged over a flow. */
record Cut(Flow flow, Inequality inequality) {}
