package dev.picket.bench;

import dev.picket.certified.Proof;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.Scenarios;
import dev.picket.model.Game;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.Shape;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a proof costs: its size, the time to check it, and for a fixed plan the gap beside that of a solve with no proof. */
final class ProofsBenchmark {
    /** A verified gap this small leaves nothing for a solve with no proof to gain, so none is run. */
    private static final double SMALL_GAP = 5e-4;

    private ProofsBenchmark() {}

    /** The arguments are the seconds for each solve, a game and any scenario files; by default 10, pure and the shapes. */
    static void print(List<String> arguments) {
        Game game = Game.valueOf((arguments.size() < 2 ? "pure" : arguments.get(1)).toUpperCase(Locale.ROOT));
        SolveOptions options = SolveOptions.of(game).withTimeLimit(Duration.ofMillis((long)
                (1000 * (arguments.isEmpty() ? 10 : Double.parseDouble(arguments.get(0))))));
        Map<String, Supplier<Scenario>> cases = new LinkedHashMap<>();
        arguments.stream().skip(2).forEach(file -> cases.put(file, () -> Scenarios.read(Path.of(file))));
        if (cases.isEmpty()) {
            Network streets = RandomGames.streets(1, 1500, 1, 1, 1).network();
            Stream.of(Shape.values())
                    .forEach(shape -> cases.put(
                            Words.of(shape).replace('_', ' '), () -> ShapesBenchmark.draw(shape, streets, 1)));
        }
        Picket picket = Picket.create();
        System.out.println(
                "| Case | Gap with no proof | Verified gap | Size | Solving | Checking |\n|---|--:|--:|--:|--:|--:|");
        cases.forEach((name, loader) -> {
            Scenario scenario = loader.get();

            List<Proof> proofs = new ArrayList<>();
            Plan plan = picket.solve(scenario, options.withProofListener(proofs::add));
            CheckedProof checked = CheckedProof.of(scenario, plan, proofs.remove(0));
            Double gap = checked.verdict().figures().get("gap");
            String without = game == Game.PURE && (gap == null || gap > SMALL_GAP)
                    ? Words.percent(
                            picket.solve(scenario, options)
                                    .certificate()
                                    .orElseThrow()
                                    .gap(),
                            2)
                    : "";
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %.1f MB | %.1f s | %.1f s |%n",
                    name,
                    without,
                    !checked.supportsPlan() ? "NOT VERIFIED" : gap == null ? "the bound alone" : Words.percent(gap, 2),
                    checked.bytes() / 1e6,
                    plan.seconds(),
                    checked.seconds());
        });
    }
}
