package dev.picket.certified.heuristic;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Witness;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.Surroundings;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the method, the sites and the starts for local searches: those near the origins and destinations, and those that relaxed solutions use. */
public final class FixedPlanHeuristic {

    /** Its first sites are about three rings round each origin and destination, where the narrow cutsets usually are. */
    private static final int SITES_NEAR_TERMINAL = 14;

    private static final double RINGS_NEAR_TERMINAL = 4.5;

    /** It also has this many of the sites that relaxed solutions used last. */
    private static final int PROMISING_SITES = 500;

    /** The first plan is annealed in pieces of this much work, so that something is on the table at once. */
    private static final List<Long> FIRST_ANNEALING = List.of(0L, 5_000L, 40_000L);

    /** The loss that is accepted at the start of a run: about what one sensor is worth on a city. */
    private static final double TEMPERATURE = 0.005;

    /** Where a response varies, the first runs and this share of the later ones anneal as if it were sharp. That finds whole rings at once. */
    private static final int FIRST_SIMPLIFIED = 4;

    private static final double SIMPLIFIED_SHARE = 0.2;

    /** The sharp response takes up to this many deviations longer than the mean. A ring farther out gains little. */
    private static final double MOST_DEVIATIONS = 2;

    /** So many runs share their sites, since choosing those takes a pass over the network. */
    private static final int RUNS_ON_SAME_SITES = 2;

    /** A run ends once it could have tried each pair of actions, which spares a tiny game most of its work. */
    private static final long WORK_EACH_PAIR = 2;

    private final CoreGame game;
    private final Incumbent incumbent;
    private final Programs programs;
    private final Deque<Covering> idle = new ArrayDeque<>();
    private final Statistics statistics;
    private final SplittableRandom random;
    private final Set<Integer> promising = new LinkedHashSet<>();
    private @Nullable BitSet nearTerminals;
    private BitSet sites = new BitSet();
    private @Nullable Subgame subgame;
    private int prepared;
    private int runs;

    public FixedPlanHeuristic(Incumbent incumbent, Programs programs, long seed) {
        game = incumbent.game;
        this.incumbent = incumbent;
        this.programs = programs;
        statistics = programs.statistics;
        random = new SplittableRandom(seed);
    }

    /** One run, which any thread may make. */
    public final class Run implements Runnable {
        private final Supplier<Placement> search;
        private final Runnable afterwards;
        private Placement found = Placement.EMPTY;

        private Run(Supplier<Placement> search, Runnable afterwards) {
            this.search = search;
            this.afterwards = afterwards;
        }

        @Override
        public void run() {
            found = statistics.time(Statistics.Phase.HEURISTIC, search);
        }

        /** Offers its plan, on the thread that prepared it. */
        public void merge() {
            afterwards.run();
            incumbent.offer(found);
        }
    }

    public void findFirstPlan() {
        for (long work : FIRST_ANNEALING) {
            Run run = prepare(List.of(), work);
            run.run();
            run.merge();
        }
    }

    public Run prepare(List<Guide> relaxed, long offered) {
        long work = Math.min(offered, WORK_EACH_PAIR * game.actionCount * game.actionCount);
        statistics.add(Statistics.Count.WORK, work);
        boolean suitsCutsets = game.isPlain
                || (game.graph.timing != null
                        && game.sensorSites().stream().anyMatch(site -> !game.isPost(site))
                        && (runs < FIRST_SIMPLIFIED || random.nextDouble() < SIMPLIFIED_SHARE));
        runs++;
        return programs.tuning.uses(Mechanism.CUTSET_ANNEALING, suitsCutsets)
                ? annealing(relaxed, work)
                : covering(relaxed, work);
    }

    private Run covering(List<Guide> relaxed, long work) {
        Witness best = new Witness(incumbent.defence(), incumbent.response().nonDetection, incumbent.loss());
        Covering covering = idle.isEmpty() ? new Covering(game, incumbent.valuation, best, random.split()) : idle.pop();
        BitSet liked = incumbent.defence().usedSites(game);
        promising.forEach(liked::set);
        Covering.Briefing briefing = new Covering.Briefing(best, incumbent.bound(), relaxed, liked);
        return new Run(() -> covering.run(briefing, work, programs.deadline), () -> idle.push(covering));
    }

    /** Most runs start from a rounded relaxed solution, which may lead somewhere new, and the others from the best plan. */
    private Run annealing(List<Guide> relaxed, long work) {

        if (!game.isPlain) {
            subgame = Subgame.simplified(game, game.sensorSites(), random.nextDouble(MOST_DEVIATIONS));
        } else if (subgame == null
                || prepared++ % RUNS_ON_SAME_SITES == 0
                || !covers(incumbent.defence().usedSites(game))) {
            chooseSites();
        }
        Guide guide = relaxed.isEmpty() ? null : relaxed.get(random.nextInt(relaxed.size()));
        boolean fromBest = guide == null || random.nextInt(3) == 0;
        // The first run starts from nothing: a direct search's unfinished plan spends the budget on sensors that each
        // gain a little, and no cutset then fits.
        Placement start = runs == 1
                ? Placement.EMPTY
                : guide == null || fromBest ? incumbent.defence().placements.get(0) : guide.rounded(game, random);

        Placement suggested = guide == null ? Placement.EMPTY : Placement.of(Arrays.stream(guide.actions()));
        Subgame within = requireNonNull(subgame);
        SplittableRandom own = random.split();
        return new Run(
                () -> within.toWhole(new CutsetAnnealing(
                                within.game, incumbent.valuation, incumbent.checksThoroughly(), own, programs)
                        .anneal(
                                within.fromWhole(start),
                                within.fromWhole(suggested),
                                work,
                                own.nextDouble(TEMPERATURE))),
                () -> {});
    }

    private boolean covers(BitSet wanted) {
        return wanted.stream().allMatch(sites::get);
    }

    private void chooseSites() {
        if (nearTerminals == null) {
            nearTerminals = Surroundings.of(
                    game.graph,
                    IntStream.concat(Arrays.stream(game.graph.origins), Arrays.stream(game.graph.destination)),
                    SITES_NEAR_TERMINAL,
                    RINGS_NEAR_TERMINAL);
        }
        BitSet wanted = incumbent.defence().usedSites(game);
        wanted.or(nearTerminals);
        promising.forEach(wanted::set);

        if (wanted.cardinality() >= Effort.NEARLY_ALL_SITES * game.graph.siteCount) {
            wanted.set(0, game.graph.siteCount);
        }
        if (subgame == null || !wanted.equals(sites)) {
            sites = wanted;
            subgame = programs.subgame(game, wanted);
        }
    }

    /** Keeps the sites that relaxed solutions used most recently. */
    public void notePromising(Guide solution) {
        for (int action : solution.actions()) {
            promising.remove(game.siteOf[action]);
            promising.add(game.siteOf[action]);
            if (promising.size() > PROMISING_SITES) {
                promising.remove(promising.iterator().next());
            }
        }
    }
}
