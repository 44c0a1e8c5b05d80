package dev.picket.bench;

import dev.picket.certified.Proof;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.NetworkFile;
import dev.picket.io.Networks;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.internal.Words;
import dev.picket.testkit.PlainCheck;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The proven gap on each shape of problem, with every plan checked by the plain reference code, and every bound by the checker. */
final class ShapesBenchmark {
    private ShapesBenchmark() {}

    static Scenario draw(Shape shape, Network network, long seed) {
        return shape.on(network, 100 * seed + List.of(Shape.values()).indexOf(shape));
    }

    static void print(List<String> arguments) {
        Duration limit =
                Duration.ofMillis((long) (1000 * (arguments.isEmpty() ? 10 : Double.parseDouble(arguments.get(0)))));
        Map<Long, Network> networks = new LinkedHashMap<>();
        for (String seed : (arguments.size() < 2 ? "1" : arguments.get(1)).split(",", -1)) {
            networks.put(
                    Long.parseLong(seed),
                    arguments.size() < 3
                            ? RandomGames.streets(Long.parseLong(seed), 1500, 1, 1, 1)
                                    .network()
                            : Networks.read(NetworkFile.of(Path.of(arguments.get(2))), System.err::println));
        }
        Picket picket = Picket.create();
        List<Game> games = List.of(Game.PURE, Game.NASH, Game.MIXED);
        List<DoubleSummaryStatistics> gaps =
                games.stream().map(game -> new DoubleSummaryStatistics()).toList();
        System.out.println("| Shape | Pure | Nash | Mixed |\n|---|--:|--:|--:|");
        for (Shape shape : Shape.values()) {
            StringBuilder row = new StringBuilder("| " + Words.of(shape).replace('_', ' '));
            for (Game game : games) {
                List<Plan> plans = networks.entrySet().stream()
                        .map(seeded -> checkedPlan(
                                picket,
                                draw(shape, seeded.getValue(), seeded.getKey()),
                                SolveOptions.of(game).withTimeLimit(limit)))
                        .toList();
                DoubleSummaryStatistics gap = plans.stream()
                        .mapToDouble(plan -> plan.certificate().orElseThrow().gap())
                        .summaryStatistics();
                gaps.get(games.indexOf(game)).combine(gap);
                row.append(" | ")
                        .append(
                                plans.stream().allMatch(plan -> plan.status() == Status.OPTIMAL)
                                        ? String.format(
                                                Locale.ROOT,
                                                "optimal, %.1f s",
                                                plans.stream()
                                                        .mapToDouble(Plan::seconds)
                                                        .average()
                                                        .orElseThrow())
                                        : Words.percent(gap.getAverage(), 2));
            }
            System.out.println(row + " |");
        }
        System.out.println(gaps.stream()
                .map(each -> Words.percent(each.getAverage(), 2))
                .collect(Collectors.joining(" | ", "| **mean** | ", " |")));
        System.out.println(gaps.stream()
                .map(each -> Words.percent(each.getMax(), 2))
                .collect(Collectors.joining(" | ", "| **worst solve** | ", " |")));
    }

    private static Plan checkedPlan(Picket picket, Scenario scenario, SolveOptions options) {
        List<Proof> proofs = new ArrayList<>();
        Plan plan = picket.solve(scenario, options.withProofListener(proofs::add));
        List<String> faults = new ArrayList<>(PlainCheck.faults(scenario, plan));
        CheckedProof checked = CheckedProof.of(scenario, plan, proofs.get(0));
        if (!checked.supportsPlan()) {
            faults.add("the proof does not support the certificate: " + checked.verdict());
        }
        if (!faults.isEmpty()) {
            throw new IllegalStateException(scenario.name() + ", " + plan.game() + ": " + faults);
        }
        return plan;
    }
}
