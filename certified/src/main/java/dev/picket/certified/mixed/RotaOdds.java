package dev.picket.certified.mixed;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.MixedOracle;
import dev.picket.model.Deadline;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the best odds for given configurations, by the master LP with route generation, and offers what is small enough. */
final class RotaOdds implements AutoCloseable {
    /** Shrinking drops this share of the surplus configurations between solves; dropping all at once would ignore their overlap. */
    private static final int SHRINK_PARTS = 4;

    final Goal goal;
    private final Subgame subgame;
    private final Incumbent receiver;
    private final MasterProgram master;
    private final Deadline deadline;

    /** An optimum of the LP, with the true loss of its mixture. */
    record Weighed(MasterProgram.Solution solution, double loss) {}

    RotaOdds(Subgame subgame, Goal goal, Incumbent receiver, Programs programs) {
        this.subgame = subgame;
        this.goal = goal;
        this.receiver = receiver;
        master = new MasterProgram(subgame.game, programs, goal);
        deadline = programs.deadline;
    }

    List<CoreRoute> routes() {
        return master.routes();
    }

    /** Drops the least used of some configurations until no more than the cap are left. Null if the time ran out. */
    @Nullable
    Weighed shrink(List<Placement> start, int cap) {
        Weighed weighed = weigh(start, cap);
        while (weighed != null && weighed.solution.defence.size() > cap) {
            List<Placement> likeliestFirst = weighed.solution.defence.placements;
            weighed = weigh(
                    likeliestFirst.subList(0, likeliestFirst.size() - 1 - (likeliestFirst.size() - cap) / SHRINK_PARTS),
                    cap);
        }
        return weighed;
    }

    /** Solves for the odds, and offers the result if it has at most {@code cap} configurations. Null if the time ran out. */
    @Nullable
    Weighed weigh(List<Placement> placements, int cap) {
        master.forgetStale();
        placements.forEach(master::add);
        Set<Placement> allowed = Set.copyOf(placements);
        while (true) {
            MasterProgram.Solution solution = master.solve(goal, Effort.PENALTY, allowed::contains);
            if (solution == null) {
                return null;
            }
            MixedOracle attacker = new MixedOracle(subgame.game, solution.defence);
            if (master.addOpenRoutes(attacker, solution)) {
                continue;
            }
            BestRoutes response = attacker.bestRoutes(deadline).orElse(null);
            if (response == null) {
                return null;
            }
            if (!master.addViolated(response, solution)) {
                if (solution.defence.size() <= cap) {
                    receiver.offer(subgame, solution.defence, response);
                }
                return new Weighed(solution, receiver.valuation.loss(response.nonDetection));
            }
        }
    }

    @Override
    public void close() {
        master.close();
    }
}
