package dev.picket.certified.mixed;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.core.Tolerances;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.MixedOracle;
import dev.picket.model.Deadline;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the best odds for given configurations, by the master LP with route generation, and offers what is small enough. */
final class RotaOdds implements AutoCloseable {
    /** Shrinking drops this share of the surplus configurations between solves; dropping all at once would ignore their overlap. */
    private static final int SHRINK_PARTS = 4;
    /** A plan that needs more rounds than this to find its routes again is too large for any team, with or without its spares. */
    private static final int MATCHING_ROUNDS = 30;

    final Goal goal;
    private final Subgame subgame;
    private final Incumbent receiver;
    private final MasterProgram master;
    private final Deadline deadline;

    private final Valuation aim;
    private final Region region;

    /** An optimum of the LP, with the true loss of its mixture; infinite if that has too many configurations to matter. */
    record Weighed(MasterProgram.Solution solution, double loss) {}

    /** The rounds, the LP's loss and the size of a response at which weighing gives up. */
    private record Patience(long rounds, double loss, long labelNumbers) {}

    /** The aim must have a goal in the region. */
    RotaOdds(Subgame subgame, Valuation aim, Region region, Incumbent receiver, Programs programs) {
        this.subgame = subgame;
        this.aim = aim;
        this.region = region;
        this.receiver = receiver;
        goal = requireNonNull(aim.goal(region));
        master = new MasterProgram(subgame.game, programs, goal);
        deadline = programs.deadline;
    }

    List<CoreRoute> routes() {
        return master.routes();
    }

    /** Drops the least used of some configurations until no more than the cap are left. Null if the time ran out. */
    @Nullable
    Weighed shrink(List<Placement> start, int cap) {
        Weighed weighed = weigh(start.subList(0, (int) Math.min(start.size(), (long) SHRINK_PARTS * cap)), cap);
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
        return weigh(placements, cap, new Patience(Long.MAX_VALUE, Double.POSITIVE_INFINITY, MixedOracle.MOST_NUMBERS));
    }

    /** Returns whether the configurations are as good as the receiver's plan, which they then replace. It gives up rather than take long. */
    boolean canMatch(List<Placement> placements) {
        Weighed weighed = weigh(
                placements,
                placements.size(),
                new Patience(MATCHING_ROUNDS, receiver.loss() + Tolerances.PROGRESS, Effort.INTERIM_LABEL_NUMBERS));
        return weighed != null
                && weighed.loss <= receiver.loss() + Tolerances.NOISE
                && receiver.defence().size() <= placements.size();
    }

    private @Nullable Weighed weigh(List<Placement> placements, int cap, Patience patience) {
        master.forgetStale();
        placements.forEach(master::add);
        Set<Placement> allowed = Set.copyOf(placements);
        Region pinned = region;
        for (long round = 0; round < patience.rounds; round++) {
            MasterProgram.Solution solution =
                    master.solve(Objects.requireNonNullElse(aim.goal(pinned), goal), Effort.PENALTY, allowed::contains);
            if (solution == null || solution.loss > patience.loss) {
                return null;
            }
            MixedOracle attacker = MixedOracle.of(subgame.game, solution.defence);
            if (master.addOpenRoutes(attacker, solution)) {
                continue;
            }
            if (solution.defence.size() > cap) {
                return new Weighed(solution, Double.POSITIVE_INFINITY);
            }
            BestRoutes response =
                    attacker.bestRoutes(deadline, patience.labelNumbers).orElse(null);
            if (response == null) {
                return null;
            }
            if (master.addViolated(response, solution)) {
                continue;
            }
            receiver.offer(subgame, solution.defence, response);
            Region before = pinned;
            // A target that the intruder is meant to choose must keep a route open, so its best one is held there.
            for (int target = 0; target < subgame.game.targetCount; target++) {
                if (!pinned.hasApproach(target)
                        && response.nonDetection[target]
                                < aim.mustAttain(region, goal, target, solution.levels) - Tolerances.VIOLATION) {
                    pinned = pinned.with(new Region.Approach(response.routes.get(target), Set.of()));
                }
            }
            if (pinned.equals(before)) {
                return new Weighed(solution, receiver.valuation.loss(response.nonDetection));
            }
        }
        return null;
    }

    @Override
    public void close() {
        master.close();
    }
}
