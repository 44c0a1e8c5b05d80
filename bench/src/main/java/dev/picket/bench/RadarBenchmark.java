package dev.picket.bench;

import dev.picket.core.game.CoreGame;
import dev.picket.core.local.DistanceLandscape;
import dev.picket.core.local.Landscape;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.radar.internal.Found;
import dev.picket.radar.internal.RadarSearch;
import dev.picket.testkit.PlainRadar;
import dev.picket.testkit.RandomGames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** RADAR against the plain version, with both graphs built beforehand. The set-up checks that they agree. */
@State(Scope.Thread)
public class RadarBenchmark {
    @Param({"20 games of 8 nodes", "500 edges"})
    public String size;

    private final List<PlainRadar> plain = new ArrayList<>();
    private final List<Supplier<Found>> tuned = new ArrayList<>();

    @Setup
    public void prepare() {
        List<Scenario> scenarios = size.equals("500 edges")
                ? List.of(RandomGames.streets(1, 500, 4, 4, 12))
                : IntStream.range(0, 20)
                        .mapToObj(seed -> RandomGames.geometric(seed, 8))
                        .toList();
        for (Scenario scenario : scenarios) {
            CoreGame game = CoreGame.of(scenario);
            RadarSearch search = new RadarSearch(game);
            Landscape landscape = new DistanceLandscape(game, Valuation.of(scenario, Game.PURE, TieBreaking.STRONG));
            PlainRadar reference = new PlainRadar(scenario, TieBreaking.STRONG);
            if (!game.toConfiguration(search.run(landscape, Deadline.never()).placement())
                    .equals(reference.radar().configuration())) {
                throw new IllegalStateException("The tuned and the plain RADAR disagree");
            }
            plain.add(reference);
            tuned.add(() -> search.run(landscape, Deadline.never()));
        }
    }

    @Benchmark
    public double tuned() {
        return tuned.stream().mapToDouble(search -> search.get().value()).sum();
    }

    @Benchmark
    public double plain() {
        return plain.stream().mapToDouble(search -> search.radar().value()).sum();
    }
}
