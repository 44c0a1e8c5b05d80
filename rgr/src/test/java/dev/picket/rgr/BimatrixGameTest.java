package dev.picket.rgr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.lp.LpSolver;
import dev.picket.lp.ojalgo.OjAlgoBackend;
import dev.picket.model.Deadline;
import dev.picket.model.Utilities;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BimatrixGameTest {
    private static final LpSolver LP = LpSolver.of(new OjAlgoBackend());

    private static Set<Integer> support(List<Double> strategy) {
        return IntStream.range(0, strategy.size())
                .filter(i -> strategy.get(i) > 0)
                .boxed()
                .collect(Collectors.toSet());
    }

    @Property(tries = 300, seed = "1")
    void degenerateGamesAlwaysGetAnEquilibriumThatMeetsTheSupportConditions(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = random.nextInt(1, 14);
        int columns = random.nextInt(1, 14);
        Supplier<double[][]> ties = () -> Stream.generate(
                        () -> random.ints(columns, 0, 3).asDoubleStream().toArray())
                .limit(rows)
                .toArray(double[][]::new);
        BimatrixGame game = new BimatrixGame(ties.get(), ties.get());
        for (Optional<Profile> found : List.of(
                game.equilibrium(LP, Deadline.never()),
                game.lemkeHowson(random.nextInt(rows + columns), Deadline.never()))) {
            assertThat(game.equilibriumOn(
                            support(found.orElseThrow().defender()),
                            support(found.orElseThrow().attacker()),
                            LP))
                    .isPresent();
        }
    }

    @Test
    void matchesAHandCalculation() {
        BimatrixGame game = new BimatrixGame(new double[][] {{2, 4}, {1, 3}}, new double[][] {{1, 0}, {0, 1}});
        assertThat(game.pureEquilibria()).extracting(Profile::utilities).containsExactly(new Utilities(2, 1));
        assertThat(game.equilibriumOn(Set.of(1), Set.of(1), LP)).isEmpty();
        // Committing to an even mix makes the second column a best response.
        assertThat(game.stackelberg(LP, Deadline.never())
                        .orElseThrow()
                        .utilities()
                        .defender())
                .isCloseTo(3.5, within(1e-9));
    }
}
