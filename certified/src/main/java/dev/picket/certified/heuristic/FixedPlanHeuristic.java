package dev.picket.certified.heuristic;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Statistics;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.Surroundings;
import dev.picket.model.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the sites and the starts for annealing: those near the origins and goals, and those that relaxed solutions use. */
public final class FixedPlanHeuristic {
    /** A site is rounded up if its share is above a threshold drawn from this range. Too many sensors are repaired, so it leans low. */
    private static final double LOWEST_THRESHOLD = 0.2;

    private static final double HIGHEST_THRESHOLD = 0.6;

    private final CoreGame game;
    private final Incumbent incumbent;
    private final Deadline deadline;
    private final Statistics statistics;
    private final SplittableRandom random;
    private final Set<Integer> promising = new LinkedHashSet<>();
    private @Nullable BitSet nearTerminals;
    private BitSet sites = new BitSet();
    private @Nullable Subgame subgame;
    private int prepared;
    private int untilCompletion;
    private BitSet completed = new BitSet();

    public FixedPlanHeuristic(Incumbent incumbent, Deadline deadline, Statistics statistics, long seed) {
        game = incumbent.game;
        this.incumbent = incumbent;
        this.deadline = deadline;
        this.statistics = statistics;
        random = new SplittableRandom(seed);
    }

    /** One run of annealing, which any thread may make. */
    public final class Run implements Runnable {
        private final Subgame within = requireNonNull(subgame);
        private final SplittableRandom own = random.split();
        private final long work;
        private final Placement suggested;
        private final double[] distances;
        private Placement placement;

        private Run(Placement start, double[] distances, Placement suggested, long work) {
            this.distances = distances;
            this.suggested = suggested;
            placement = start;
            this.work = work;
        }

        @Override
        public void run() {
            placement = statistics.time(
                    Statistics.Phase.HEURISTIC,
                    () -> within.toWhole(
                            new CutAnnealing(within.game, incumbent.valuation, incumbent.check.isOn(), own, deadline)
                                    .anneal(
                                            within.fromWhole(placement),
                                            distances,
                                            within.fromWhole(suggested),
                                            work,
                                            own.nextDouble(Effort.TEMPERATURE))));
        }

        public Placement result() {
            return placement;
        }
    }

    public void findFirstPlan() {
        for (long work : Effort.FIRST_ANNEALING) {
            Run run = prepare(List.of(), work);
            run.run();
            incumbent.offer(run.result());
        }
    }

    /** Most runs start from a rounded relaxed solution, which may lead somewhere new, and the others from the best plan. */
    public Run prepare(List<Guide> relaxed, long work) {
        if (!relaxed.isEmpty() && --untilCompletion < 0) {
            // They are spaced ever wider, since the relaxation's later solutions have few holes.
            untilCompletion = prepared;
            BitSet liked = new BitSet();
            Arrays.stream(relaxed.get(relaxed.size() - 1).actions()).forEach(action -> liked.set(game.siteOf[action]));
            completed = statistics.time(Statistics.Phase.HEURISTIC, () -> CutCompletion.of(game, liked));
        }
        if (subgame == null
                || prepared++ % Effort.RUNS_ON_SAME_SITES == 0
                || !covers(incumbent.defence().watchedSites(game))) {
            chooseSites();
        }
        Placement best = incumbent.defence().placements.get(0);
        if (relaxed.isEmpty()) {
            return new Run(best, new double[0], Placement.EMPTY, work);
        }
        Guide guide = relaxed.get(random.nextInt(relaxed.size()));
        boolean fromBest = random.nextInt(3) == 0;
        return new Run(
                fromBest ? best : rounded(guide),
                fromBest ? new double[0] : guide.distances(),
                Placement.of(Arrays.stream(guide.actions())),
                work);
    }

    private boolean covers(BitSet wanted) {
        return wanted.stream().allMatch(sites::get);
    }

    private void chooseSites() {
        if (nearTerminals == null) {
            nearTerminals = Surroundings.of(
                    game.graph,
                    IntStream.concat(Arrays.stream(game.graph.origins), Arrays.stream(game.graph.goal)),
                    Effort.SITES_NEAR_TERMINAL,
                    Effort.RINGS_NEAR_TERMINAL);
        }
        BitSet wanted = incumbent.defence().watchedSites(game);
        wanted.or(nearTerminals);
        promising.forEach(wanted::set);
        wanted.or(completed);
        if (wanted.cardinality() >= Effort.NEARLY_ALL_SITES * game.graph.siteCount) {
            wanted.set(0, game.graph.siteCount);
        }
        if (subgame == null || !wanted.equals(sites)) {
            sites = wanted;
            subgame = statistics.time(Statistics.Phase.PRESOLVE, () -> Subgame.of(game, wanted));
        }
    }

    /** Keeps the sites that relaxed solutions used most recently. */
    public void notePromising(Guide solution) {
        for (int action : solution.actions()) {
            promising.remove(game.siteOf[action]);
            promising.add(game.siteOf[action]);
            if (promising.size() > Effort.PROMISING_SITES) {
                promising.remove(promising.iterator().next());
            }
        }
    }

    private Placement rounded(Guide relaxed) {
        double threshold = random.nextDouble(LOWEST_THRESHOLD, HIGHEST_THRESHOLD);
        return Placement.of(IntStream.range(0, relaxed.actions().length)
                .boxed()
                .collect(Collectors.groupingBy(i -> game.siteOf[relaxed.actions()[i]]))
                .values()
                .stream()
                .filter(slots ->
                        slots.stream().mapToDouble(i -> relaxed.share()[i]).sum() > threshold)
                .mapToInt(slots -> relaxed.actions()[
                        Collections.max(slots, Comparator.comparingDouble(i -> relaxed.share()[i]))]));
    }
}
