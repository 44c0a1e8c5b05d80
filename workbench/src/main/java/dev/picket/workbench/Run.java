package dev.picket.workbench;

import dev.picket.model.Plan;
import dev.picket.model.Scenario;

/** A finished solve, with the scenario that it is for. */
record Run(String name, Document document, Scenario scenario, Plan plan) {}
