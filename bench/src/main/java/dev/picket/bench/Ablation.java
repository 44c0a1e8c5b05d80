package dev.picket.bench;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.run.Request;
import dev.picket.certified.run.Solve;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Tuning;
import dev.picket.io.Scenarios;
import dev.picket.lp.LpSolver;
import dev.picket.lp.dense.DenseBackend;
import dev.picket.model.Deadline;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.ProcessingMode;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What each mechanism of the search gains: the gap with it switched off, less the gap with it on, after the same counted
 * work. Each solve has one thread and no clock, so the table is the same on every machine.
 */
final class Ablation {

    /** Small games and cities have mechanisms of their own, so a few shapes are also drawn at those sizes. */
    private enum Size {
        TINY(16, 1 / 6.0, 1, 8, Set.of(Shape.THIN, Shape.LURE, Shape.SINGLE)),
        SMALL(100, 1 / 3.0, 1, 8, Set.of(Shape.THIN, Shape.LURE, Shape.SINGLE, Shape.IDENTICAL)),
        TOWN(1500, 1, 1, 2, Set.of(Shape.values())),

        CITY(15_000, 1.5, 4, 2, Set.of(Shape.DEEP, Shape.PATROLLED));

        final int edges;
        final double limits;
        final int work;
        final int seeds;

        @SuppressWarnings("ImmutableEnumChecker") // Made by Set.of.
        final Set<Shape> shapes;

        Size(int edges, double limits, int work, int seeds, Set<Shape> shapes) {
            this.edges = edges;
            this.limits = limits;
            this.work = work;
            this.seeds = seeds;
            this.shapes = shapes;
        }
    }

    private final long work;

    private record Case(String kind, Supplier<Scenario> scenario, int work) {}

    private record Drawn(Shape shape, Size size, long seed) {
        Scenario scenario() {
            Scenario drawn = ShapesBenchmark.draw(
                    shape, RandomGames.streets(seed, size.edges, 1, 1, 1).network(), seed);
            Limits limits = drawn.limits();
            return drawn.toBuilder()
                    .limits(new Limits(
                            size.limits * limits.budget(),
                            size.limits * limits.serverCapacity(),
                            size.limits * limits.falseAlarm()))
                    .build();
        }

        String kind() {
            return (Words.of(shape) + (size == Size.TOWN ? "" : ", " + Words.of(size))).replace('_', ' ');
        }
    }

    private record Outcome(Case of, double gap, long work, Tuning tuning) {}

    private Ablation(long work) {
        this.work = work;
    }

    /** The arguments are the work for each solve, in about seconds, any mechanisms and any scenario files; by default 2, all, and the shapes. */
    static void print(List<String> arguments) {
        Ablation ablation =
                new Ablation((long) (1e6 * (arguments.isEmpty() ? 2 : Double.parseDouble(arguments.get(0)))));
        Map<Boolean, List<String>> isFile =
                arguments.stream().skip(1).collect(Collectors.partitioningBy(argument -> argument.contains(".")));
        List<String> files = requireNonNull(isFile.get(true));
        List<String> names = requireNonNull(isFile.get(false));
        List<Mechanism> mechanisms = names.isEmpty()
                ? List.of(Mechanism.values())
                : names.stream()
                        .map(name -> Mechanism.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        List<Case> cases = !files.isEmpty()
                ? files.stream()
                        .map(Path::of)
                        .map(file -> new Case(
                                String.valueOf(file.getFileName()), () -> Scenarios.read(file, warning -> {}), 1))
                        .toList()
                : Stream.concat(
                                special(),
                                Stream.of(Shape.values())
                                        .flatMap(shape -> Stream.of(Size.values())
                                                .filter(size -> size.shapes.contains(shape))
                                                .flatMap(size -> LongStream.rangeClosed(1, size.seeds)
                                                        .mapToObj(seed -> new Drawn(shape, size, seed))))
                                        .map(drawn -> new Case(drawn.kind(), drawn::scenario, drawn.size.work)))
                        .toList();
        Map<Game, List<Outcome>> baselines = new EnumMap<>(Game.class);
        System.out.println(
                "| Mechanism | Game | Solves | Mean gain | Work without it | Gains most on | Loses most on |\n|---|---|--:|--:|--:|---|---|");
        for (Mechanism mechanism : mechanisms) {
            ablation.printRow(
                    mechanism,
                    baselines.computeIfAbsent(
                            mechanism.game,
                            game -> cases.parallelStream()
                                    .map(each -> ablation.solve(each, game, Set.of()))
                                    .toList()));
        }
    }

    /** Two kinds that no shape has: lures on a small graph with many routes, and smugglers whom nothing deters and a few checkpoints can catch. */
    private static Stream<Case> special() {
        return Stream.concat(
                LongStream.rangeClosed(1, 16).mapToObj(seed -> new Case("lure, dense", () -> denseLures(seed), 1)),
                LongStream.rangeClosed(1, 4).mapToObj(seed -> new Case("smugglers", () -> smugglers(seed), 1)));
    }

    private static Scenario denseLures(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = 50;
        Edge[] edges = IntStream.range(0, 125)
                .mapToObj(i -> Edge.of(
                        "e" + i, "v" + i % nodes, "v" + (i + (i < nodes ? 1 : random.nextInt(2, nodes))) % nodes))
                .toArray(Edge[]::new);
        Scenario drawn = Shape.LURE.on(Network.of(edges), seed);
        return drawn.toBuilder()
                .sources(drawn.sources().subList(0, 2))
                .limits(new Limits(12, 2, 0.045))
                .build();
    }

    private static Scenario smugglers(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario streets = RandomGames.streets(seed, 1000, 1, 200, 30);
        return streets.toBuilder()
                .network(Network.of(
                        streets.network().nodes(),
                        streets.network().edges().stream()
                                .map(edge -> edge.withBaseDetection(random.nextDouble(0.15))
                                        .withSensors(random.nextInt(3) == 0 ? null : Map.of()))
                                .toList()))
                .sensors(List.of(new Sensor("checkpoint", "checkpoint", ProcessingMode.LOCAL, 0.5, 0, 1, 0, null)))
                .targets(streets.targets().stream()
                        .map(target -> new Target(target.id(), new Payoff(1e-6, -1), new Payoff(-1e-6, 1)))
                        .toList())
                .build();
    }

    private void printRow(Mechanism mechanism, List<Outcome> baseline) {
        List<Outcome> with = baseline.stream()
                .filter(outcome -> outcome.tuning.hasUsed(mechanism))
                .toList();
        List<Outcome> without = with.parallelStream()
                .map(outcome -> solve(outcome.of, mechanism.game, Set.of(mechanism)))
                .toList();
        List<Map.Entry<String, Double>> gains = IntStream.range(0, with.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> with.get(i).of.kind(),
                        TreeMap::new,
                        Collectors.averagingDouble(i -> 100 * (without.get(i).gap - with.get(i).gap))))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue())
                .toList();
        Function<Map.Entry<String, Double>, String> cell =
                gain -> String.format(Locale.ROOT, "%s: %+.2f", gain.getKey(), gain.getValue());
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %+.2f | %.2f× | %s | %s |%n",
                Words.of(mechanism).replace('_', ' '),
                Words.of(mechanism.game),
                with.size(),
                IntStream.range(0, with.size())
                        .mapToDouble(i -> 100 * (without.get(i).gap - with.get(i).gap))
                        .average()
                        .orElse(0),
                Math.exp(IntStream.range(0, with.size())
                        .mapToDouble(i -> Math.log((double) without.get(i).work / (double) with.get(i).work))
                        .average()
                        .orElse(0)),
                gains.isEmpty() ? "" : cell.apply(gains.get(gains.size() - 1)),
                gains.isEmpty() ? "" : cell.apply(gains.get(0)));
    }

    private Outcome solve(Case drawn, Game game, Set<Mechanism> off) {
        Statistics statistics = new Statistics();
        Tuning tuning = new Tuning(off, Set.of());
        Deadline deadline = Deadline.never().orWhen(() -> statistics.get(Statistics.Count.WORK) > work * drawn.work);
        Plan plan = Solve.of(
                drawn.scenario.get(),
                game,
                TieBreaking.STRONG,
                Request.plain(null, null),
                new Programs(LpSolver.of(new DenseBackend()), deadline, statistics, tuning));
        return new Outcome(
                drawn,
                plan.certificate().orElseThrow().gap(),
                1 + Math.min(work * drawn.work, statistics.get(Statistics.Count.WORK)),
                tuning);
    }
}
