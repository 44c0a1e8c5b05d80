package dev.picket.certified.mixed;

import dev.picket.certified.bound.DualBound;
import dev.picket.certified.bound.Fixings;
import dev.picket.certified.bound.Relaxation;
import dev.picket.certified.bound.WarmStart;
import dev.picket.certified.boxes.Survey;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Witness;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Game;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The relaxation on a few hundred sites, where it is soon solved to the end. It bounds nothing. It ranks the fates that
 * a plan might aim for, and narrows the sites to those that each needs. Not thread-safe.
 */
final class Focus {
    /** It still serves while this share of the whole network's relaxed solution lies on its sites. */
    private static final double COVERED = 0.85;
    /** Other fates must gain this much in the relaxation, or its rounding would decide. */
    private static final double LEAST_GAIN = 2e-4;

    /** On a subgame it only has to be near, and mostly is within a tenth of this work. */
    private static final Effort.Solve FOCUS = new Effort.Solve(600_000, 2e-3, 4, 0);

    final BitSet sites;
    private final Subgame subgame;
    private final Incumbent incumbent;
    private final Valuation valuation;
    private final Programs programs;
    private final Relaxation relaxation;
    private final Fixings none;
    private final Witness noSensors;
    private final SplittableRandom random;
    private final List<DualBound> proofs = new ArrayList<>();
    private final Map<List<Region.Fate>, RelaxedStart> solved = new HashMap<>();
    /** How many other fates lie next to any. */
    private final int choices;

    private WarmStart start = WarmStart.EMPTY;

    Focus(BitSet sites, Incumbent incumbent, Programs programs, SplittableRandom random) {
        this.sites = sites;
        this.incumbent = incumbent;
        this.programs = programs;
        this.random = random;
        valuation = incumbent.valuation;
        subgame = programs.subgame(incumbent.game, sites);
        relaxation = new Relaxation(subgame.game, Game.MIXED, programs);
        choices = valuation.hasLevelForEachTarget() ? subgame.game.targetCount : incumbent.regions.size();
        none = Fixings.none(subgame.game);
        noSensors = Witness.of(subgame.game, valuation, Mixture.of(Placement.EMPTY));
    }

    boolean covers(BitSet used) {
        return used.stream().filter(sites::get).count() >= COVERED * used.cardinality();
    }

    /** Returns the solution for settled fates, unless it is no better than the incumbent or far from finished. */
    Optional<RelaxedStart> solve(Region region) {
        return solve(region, incumbent.loss());
    }

    /** Changes one fate at a time while that gains and the work lasts. */
    RelaxedStart improve(RelaxedStart first, long work) {
        long end = relaxation.work() + work;
        RelaxedStart best = first;
        for (int choice = 0, fruitless = 0;
                fruitless < choices && relaxation.work() < end && !programs.deadline.expired();
                choice = (choice + 1) % choices) {
            Optional<RelaxedStart> better = solve(changed(best.region(), choice), best.loss() - LEAST_GAIN);
            best = better.orElse(best);
            fruitless = better.isPresent() ? 1 : fruitless + 1;
        }
        return best;
    }

    /** Returns the solutions below a cutoff that differ from a region by one fate, as far as the work lasts. */
    List<RelaxedStart> neighbours(Region region, double cutoff, long work) {
        long end = relaxation.work() + work;
        return IntStream.range(0, choices)
                .takeWhile(choice -> relaxation.work() < end && !programs.deadline.expired())
                .mapToObj(choice -> solve(changed(region, choice), cutoff))
                .flatMap(Optional::stream)
                .toList();
    }

    private Region changed(Region region, int choice) {
        return valuation.hasLevelForEachTarget()
                ? region.with(
                        choice,
                        region.fate(choice) == Region.Fate.ATTACKED ? Region.Fate.DETERRED : Region.Fate.ATTACKED)
                : incumbent.regions.get(choice);
    }

    /** Settles one fate after another, each the way that the relaxation prefers. */
    Optional<RelaxedStart> dive() {
        Optional<Leaf> at = incumbent.regions.size() == 1 && valuation.hasLevelForEachTarget()
                ? relax(incumbent.regions.get(0), incumbent.loss())
                : Optional.empty();
        while (at.isPresent() && at.get().mostOverstated(valuation) >= 0) {
            Region region = at.get().region();
            int target = at.get().mostOverstated(valuation);
            Optional<Leaf> attacked = relax(region.with(target, Region.Fate.ATTACKED), incumbent.loss());
            at = relax(
                            region.with(target, Region.Fate.DETERRED),
                            attacked.map(leaf -> leaf.result().bound()).orElse(incumbent.loss()))
                    .or(() -> attacked);
        }
        return at.flatMap(leaf -> solve(leaf.settled(valuation)));
    }

    private Optional<RelaxedStart> solve(Region region, double cutoff) {
        if (!solved.containsKey(region.fates())) {
            relax(region, cutoff).ifPresent(leaf -> solved.put(region.fates(), RelaxedStart.of(leaf, subgame, random)));
        }
        return Optional.ofNullable(solved.get(region.fates())).filter(found -> found.loss() < cutoff);
    }

    /** Returns nothing if the loss reaches the cutoff, or the solution is far from finished. */
    private Optional<Leaf> relax(Region region, double cutoff) {
        Goal goal = valuation.goal(region);
        Relaxation.Result result = goal == null
                        || goal.trivialBound() >= cutoff
                        || proofs.stream().anyMatch(proof -> proof.bound(goal) >= cutoff)
                ? null
                : relaxation.solve(
                        new Relaxation.Task(goal, none, List.of(), FOCUS, Effort.PERTURBATION, cutoff, noSensors),
                        proofs.isEmpty() ? surveyed(goal) : start);
        if (goal == null || result == null) {
            return Optional.empty();
        }
        start = result.bound() < cutoff || proofs.isEmpty() ? result.start() : start;
        proofs.add(result.proof());
        return Optional.of(new Leaf(region, goal, result))
                .filter(leaf -> result.bound() < cutoff && relaxation.worstViolation() < Effort.NEARLY_MET);
    }

    private WarmStart surveyed(Goal goal) {
        return Survey.of(subgame.game, valuation, programs)
                .map(survey -> survey.seed(relaxation, WarmStart.EMPTY, goal, null))
                .orElse(WarmStart.EMPTY);
    }
}
