package dev.picket.certified;

import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.model.Deadline;
import dev.picket.model.Scenario;
import dev.picket.radar.internal.FeasiblePlacements;
import dev.picket.testkit.RandomGames;
import dev.picket.testkit.RandomSites;
import java.util.ArrayList;
import java.util.List;

/** What the tests of the parts for large networks share, to try them on games small enough to enumerate. */
public final class Small {
    public static final Programs PROGRAMS = new Programs(CertifiedSolverTest.LP, Deadline.never(), new Statistics());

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
}
