package dev.picket.bench;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.testkit.RandomGames;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the time to a proven 1%, and the heap, grow with the network, the targets and the budget. */
final class GrowthBenchmark {
    private static final double GAP = 0.01;

    private GrowthBenchmark() {}

    /** The argument is the seconds for each solve; by default 60. */
    static void print(List<String> arguments) {
        Duration limit = Duration.ofSeconds(arguments.isEmpty() ? 60 : Long.parseLong(arguments.get(0)));
        Picket picket = Picket.create();
        Stream.of(Game.PURE, Game.MIXED)
                .forEach(game -> picket.solve(
                        RandomGames.streets(2, 3500, 5, 6, 16),
                        SolveOptions.of(game).withTimeLimit(Duration.ofSeconds(4))));
        System.out.println("| Case | Pure | Heap | Mixed | Heap |\n|---|--:|--:|--:|--:|");
        run(picket, limit, "3,500 edges, 6 targets, budget 16", RandomGames.streets(1, 3500, 5, 6, 16));
        run(picket, limit, "35,000 edges", RandomGames.streets(1, 35_000, 5, 6, 16));
        run(picket, limit, "60 targets", RandomGames.streets(1, 3500, 5, 60, 16));
        run(picket, limit, "budget 160", RandomGames.streets(1, 3500, 5, 6, 160));
        run(picket, limit, "350,000 edges and a response time", timely(RandomGames.streets(1, 350_000, 5, 6, 16)));
    }

    /** The response takes as long as crossing three edges. */
    private static Scenario timely(Scenario plain) {
        return Scenario.builder(Network.of(
                        List.of(),
                        plain.network().edges().stream()
                                .map(edge -> edge.withTime(1))
                                .toList()))
                .sensors(plain.sensors())
                .sources(plain.sources())
                .targets(plain.targets())
                .limits(plain.limits())
                .responseTime(3)
                .build();
    }

    private static void run(Picket picket, Duration limit, String name, Scenario scenario) {
        System.out.println(Stream.of(Game.PURE, Game.MIXED)
                .map(game -> measure(
                        picket,
                        scenario,
                        SolveOptions.of(game).withTimeLimit(limit).withGap(GAP)))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    }

    private static String measure(Picket picket, Scenario scenario, SolveOptions options) {
        System.gc();
        long[] most = {keptBytes()};
        Plan plan = picket.solve(scenario, options.withListener(step -> most[0] = Math.max(most[0], keptBytes())));
        double gap = plan.certificate().orElseThrow().gap();
        return String.format(
                Locale.ROOT,
                "%s%.1f s | %.0f MB",
                gap <= GAP ? "" : Words.percent(gap, 1) + " at ",
                plan.seconds(),
                Math.max(most[0], keptBytes()) / 1e6);
    }

    /** Returns the heap outside the space for new objects, most of which are garbage. It may hold some garbage too. */
    private static long keptBytes() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool ->
                        pool.getType() == MemoryType.HEAP && !pool.getName().contains("Eden"))
                .map(MemoryPoolMXBean::getUsage)
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }
}
