package com.example.planner;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import java.nio.file.Path;
import java.time.Duration;

/** Prints a randomised plan for each scenario file that it is given. */
public final class Planner {
    private Planner() {}

    static Plan plan(Path scenario) {
        return Picket.create()
                .solve(Scenarios.read(scenario), SolveOptions.of(Game.MIXED).withTimeLimit(Duration.ofSeconds(30)));
    }

    public static void main(String[] files) {
        for (String file : files) {
            System.out.print(Plans.toJson(plan(Path.of(file))));
        }
    }
}
