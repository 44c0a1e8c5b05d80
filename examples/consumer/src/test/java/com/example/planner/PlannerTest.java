package com.example.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.picket.model.Plan;
import dev.picket.model.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PlannerTest {
    @Test
    void solvesWithOjAlgoAlone() {
        Plan plan = Planner.plan(Path.of("two-roads.yaml"));
        // On either road 40% of intruders are detected: 0.4 * 1 + 0.6 * -9.
        assertEquals(-5, plan.defenderUtility(), 1e-6);
        assertEquals(Status.OPTIMAL, plan.status());
        assertEquals("ojalgo", plan.provenance().orElseThrow().backend());
    }
}
