package dev.picket.certified;

import dev.picket.certified.run.Request;
import dev.picket.certified.run.Solve;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Tuning;
import dev.picket.certified.search.Witness;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.radar.internal.FeasiblePlacements;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.RandomSites;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the tests of the parts for large networks share, to try them on games small enough to enumerate. */
public final class Small {
    public static final Programs PROGRAMS = programs(Tuning.standard(), Deadline.never());

    /** These settle a small game before any bound is reached. */
    private static final Set<Mechanism> SHORTCUTS = Set.of(Mechanism.DIRECT_SEARCH, Mechanism.DIRECT_GENERATION);

    private Small() {}

    /** Returns a game of the paper or a real site, with any payoffs and either kind of attack. */
    public static Scenario anyGame(long seed, int nodes, double budget) {
        Scenario plain =
                seed % 3 == 0 ? RandomGames.geometric(seed, nodes - 2) : RandomGames.awkward(seed, 3, nodes, budget);
        return (seed >> 2) % 2 == 0 ? plain : RandomSites.around(RandomGames.awkward(seed, 3, nodes - 1, budget), seed);
    }

    public static List<Placement> feasible(CoreGame game) {
        List<Placement> all = new ArrayList<>();
        FeasiblePlacements.forEach(game, Deadline.never(), actions -> all.add(Placement.of(actions)));
        return all;
    }

    public static Programs programs(Tuning tuning, Deadline deadline) {
        return new Programs(CertifiedSolverTest.LP, deadline, new Statistics(), tuning);
    }

    /** Returns the tuning that treats a small game as a city, but for some mechanisms that stay off. */
    public static Tuning thresholdsAtZero(Mechanism... off) {
        return new Tuning(
                Stream.concat(SHORTCUTS.stream(), Stream.of(off)).collect(Collectors.toSet()),
                Set.of(Mechanism.values()));
    }

    /** Returns the usual tuning, the one with every accelerator forced on, and one with a drawn accelerator forced off. */
    static List<Tuning> tunings(long seed) {
        List<Mechanism> all = List.of(Mechanism.values());
        return List.of(
                Tuning.standard(),
                thresholdsAtZero(),
                thresholdsAtZero(all.get(new SplittableRandom(seed).nextInt(all.size()))));
    }

    /** Solves on one thread, and tests every inequality, bound and split against the optimum if that is given. */
    static Plan solve(Scenario scenario, Game game, TieBreaking tie, Defence optimum, Tuning tuning) {
        return Solve.of(
                scenario,
                game,
                tie,
                Request.plain(optimum, null),
                programs(tuning, Deadline.after(Duration.ofSeconds(30))));
    }

    /** Returns an incumbent with no plan, which tests all that is proven against the optimum if that is given. */
    public static Incumbent incumbent(CoreGame game, Game kind, TieBreaking tie, Mixture optimum) {
        Valuation valuation = Valuation.of(game.scenario, kind, tie);
        return new Incumbent(
                game,
                kind,
                valuation,
                0,
                optimum == null ? null : Witness.of(game, valuation, optimum),
                Incumbent.Observer.NONE);
    }
}
