package dev.picket.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.name.Names;
import dev.picket.lp.Capability;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpException;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.ojalgo.OjAlgoBackend;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.oracles.RouteGenerator;
import dev.picket.radar.Greedy;
import dev.picket.testkit.RandomGames;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PicketTest {
    private static final Scenario GAME = RandomGames.geometric(1, 6);
    private static final SolveOptions NASH = SolveOptions.of(Game.NASH).withMethod(Method.RGR);

    private record Faulty(String name, Optional<String> whyUnavailable) implements LpBackend {
        @Override
        public String description() {
            return name;
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of();
        }

        @Override
        public LpSession open(LinearProgram program) {
            return limit -> LpResult.optimal(program, new double[program.columnCount()], null);
        }
    }

    private static Picket with(LpBackend... backends) {
        return Picket.create(binder -> binder.bind(Picket.LP_BACKENDS).toInstance(List.of(backends)));
    }

    @Test
    void findsTheInstalledServices() {
        Picket picket = Picket.create();
        assertThat(picket.lpBackends()).extracting(LpBackend::name).containsExactly("dense", "ojalgo");
        assertThat(picket.routeGenerators())
                .extracting(RouteGenerator::name)
                .containsExactly("combined", "exact", "support", "surrogate");
    }

    @Test
    void aCallerCanReplaceASolver() {
        Solver greedy =
                (scenario, options, lp, deadline) -> new Greedy().solve(scenario, options.tieBreaking(), deadline);
        Picket picket = Picket.create(binder ->
                binder.bind(Solver.class).annotatedWith(Names.named("auto")).toInstance(greedy));
        assertThat(picket.solve(GAME, SolveOptions.of(Game.PURE)).method()).isEqualTo("greedy");
    }

    @Test
    void anUnusableBackendNamesThoseThatWork() {
        Picket picket = with(new Faulty("absent", Optional.of("no licence")), new OjAlgoBackend());
        assertThatThrownBy(() -> picket.solve(GAME, NASH.withLp("absent")))
                .hasMessageContaining("no licence")
                .hasMessageEndingWith("auto, ojalgo");
        assertThatThrownBy(() -> picket.solve(GAME, NASH.withLp("gurobi"))).hasMessageEndingWith("auto, ojalgo");
    }

    @Test
    void aNumericalFailureIsRetriedOrReportedAndNeverBecomesAPlan() {
        LpBackend wrong = new Faulty("wrong", Optional.empty());
        assertThat(with(wrong, new OjAlgoBackend())
                        .solve(GAME, NASH.withLp("wrong"))
                        .provenance()
                        .orElseThrow()
                        .backend())
                .isEqualTo("ojalgo");
        assertThatThrownBy(() -> with(wrong).solve(GAME, NASH)).isInstanceOf(LpException.class);
    }
}
