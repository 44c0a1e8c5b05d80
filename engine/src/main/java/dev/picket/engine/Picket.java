package dev.picket.engine;

import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Provenance;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.radar.Greedy;
import dev.picket.radar.PureEnumeration;
import dev.picket.radar.Rad;
import dev.picket.radar.Radar;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Solves scenarios. One instance can serve many threads. */
public final class Picket {
    private Picket() {}

    public static Picket create() {
        return new Picket();
    }

    /**
     * Finds a plan.
     *
     * @throws InvalidInputException if the method does not suit the game or its size
     */
    public Plan solve(Scenario scenario, SolveOptions options) {
        return solve(() -> scenario, options);
    }

    /** Loads a scenario and finds a plan, counting the loading against the time limit. */
    public Plan solve(Supplier<Scenario> loader, SolveOptions options) {
        long start = System.nanoTime();
        if (options.game() != Game.PURE) {
            throw new InvalidInputException("", "only the pure game can be solved; use --game pure");
        }
        Scenario scenario = loader.get();
        String digest = scenario.digest();
        Deadline deadline = options.deadline(Duration.ofNanos(System.nanoTime() - start));
        TieBreaking tie = options.tieBreaking();
        Plan plan =
                switch (options.method()) {
                    case AUTO -> bestOfAll(scenario, tie, deadline);
                    case ENUMERATE -> new PureEnumeration().solve(scenario, tie, deadline);
                    case RADAR -> new Radar().solve(scenario, tie, deadline);
                    case RAD -> new Rad().solve(scenario, tie, deadline);
                    case GREEDY -> new Greedy().solve(scenario, tie, deadline);
                };
        return plan.toBuilder()
                .provenance(new Provenance(Version.current(), options.describe(), options.seed(), "none", digest))
                .seconds((System.nanoTime() - start) / 1e9)
                .build();
    }

    private static Plan bestOfAll(Scenario scenario, TieBreaking tie, Deadline deadline) {
        List<Plan> plans = new ArrayList<>(
                List.of(new Radar().solve(scenario, tie, deadline), new Greedy().solve(scenario, tie, deadline)));
        try {
            plans.add(0, new PureEnumeration().solve(scenario, tie, deadline));
        } catch (InvalidInputException tooLarge) {
            plans.replaceAll(plan ->
                    plan.toBuilder().note("The game is too large to enumerate.").build());
        }
        return plans.stream()
                .max(Comparator.comparing(Plan::status).reversed().thenComparing(Plan::defenderUtility))
                .orElseThrow();
    }
}
