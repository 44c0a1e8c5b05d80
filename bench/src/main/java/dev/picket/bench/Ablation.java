package dev.picket.bench;

import dev.picket.certified.run.Request;
import dev.picket.certified.run.Solve;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Tuning;
import dev.picket.lp.LpSolver;
import dev.picket.lp.dense.DenseBackend;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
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
        /** A patrolled town with a single way in, whose targets share their routes. */
        ONE_SOURCE(1500, 1 / 3.0, 1, 4, Set.of(Shape.MANY_TARGETS)),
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

    private record Case(Shape shape, Size size, long seed) {
        Scenario scenario() {
            Scenario drawn = ShapesBenchmark.draw(
                    shape, RandomGames.streets(seed, size.edges, 1, 1, 1).network(), seed);
            Limits limits = drawn.limits();
            Scenario.Builder varied = size != Size.ONE_SOURCE
                    ? drawn.toBuilder()
                    : drawn.toBuilder()
                            .sources(drawn.sources().subList(0, 1))
                            .network(Shape.PATROLLED.on(drawn.network(), seed).network());
            return varied.limits(new Limits(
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

    /** The arguments are the work for each solve, in about seconds, and the mechanisms; by default 2 and all. */
    static void print(List<String> arguments) {
        Ablation ablation =
                new Ablation((long) (1e6 * (arguments.isEmpty() ? 2 : Double.parseDouble(arguments.get(0)))));
        List<Mechanism> mechanisms = arguments.size() < 2
                ? List.of(Mechanism.values())
                : arguments.stream()
                        .skip(1)
                        .map(name -> Mechanism.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        List<Case> cases = Stream.of(Shape.values())
                .flatMap(shape -> Stream.of(Size.values())
                        .filter(size -> size.shapes.contains(shape))
                        .flatMap(size ->
                                LongStream.rangeClosed(1, size.seeds).mapToObj(seed -> new Case(shape, size, seed))))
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
        Deadline deadline =
                Deadline.never().orWhen(() -> statistics.get(Statistics.Count.WORK) > work * drawn.size.work);
        Plan plan = Solve.of(
                drawn.scenario(),
                game,
                TieBreaking.STRONG,
                Request.plain(null),
                new Programs(LpSolver.of(new DenseBackend()), deadline, statistics, tuning));
        return new Outcome(
                drawn,
                plan.certificate().orElseThrow().gap(),
                1 + Math.min(work * drawn.size.work, statistics.get(Statistics.Count.WORK)),
                tuning);
    }
}
