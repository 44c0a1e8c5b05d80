package dev.picket.certified.mixed;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.heuristic.CutCompletion;
import dev.picket.certified.pure.PureSearch;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Workers;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.Surroundings;
import dev.picket.core.objective.Goal;
import dev.picket.model.Game;
import dev.picket.model.Status;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the Nash or the mixed Stackelberg game in stages, each with more work than the last. A stage builds a real
 * mixture on the sites that the bound points to, while the bound on the whole network rises beside it.
 */
public final class MixedSearch implements AutoCloseable {
    /** Growth stops here, long after any time limit and before an overflow. */
    private static final int LAST_GROWTH = 30;

    private final CoreGame game;
    private final Incumbent incumbent;
    private final PureSearch pure;
    private final Programs programs;
    private final Workers workers;
    private final Smoothing smoothing;
    private final long seed;
    private final double margin;
    private @Nullable BoundStream bounds;
    private long pieces;
    /** Placements of the whole game, carried from one subgame to the next. */
    private List<Placement> placements = List.of();

    /** Lifting routes to the whole game is dear, so it waits until the simplex wants them. */
    private Supplier<List<CoreRoute>> carried = List::of;

    private int stage = -1;
    private int widenings;
    private int smoothings;
    private boolean smoothsNext;
    private boolean exhausted;
    /** Whether the last subgame's generation ran to its end. */
    private boolean converged;
    /** Whether it spent all its rounds on one goal. */
    private boolean slow;

    /**
     * Where a stage works.
     *
     * @param wider the sites for smooth generation, which can afford more than the simplex
     * @param isFocused whether the start comes from a relaxation on a subgame, and replaces the placements carried
     */
    private record Setting(
            Subgame subgame, BitSet wider, @Nullable RelaxedStart start, boolean isFocused) {}

    /** {@code pure} supplies a first plan, and in the mixed game is kept going while it might still be the better one. */
    public MixedSearch(
            Incumbent incumbent, PureSearch pure, Programs programs, Workers workers, long seed, double margin) {
        game = incumbent.game;
        this.incumbent = incumbent;
        this.pure = pure;
        this.programs = programs;
        this.workers = workers;
        this.seed = seed;
        this.margin = margin;
        smoothing = new Smoothing(incumbent, programs, workers, seed, margin);
    }

    public Incumbent incumbent() {
        return incumbent;
    }

    public boolean isFinished() {
        return incumbent.isDone()
                || programs.deadline.expired()
                || (exhausted && !(pureMightWin() && gap() > Status.OPTIMAL_GAP));
    }

    /** Returns whether generation has had a few stages, did not converge in the last, and leaves a wide gap. */
    boolean isStruggling() {
        return !converged && stage >= Effort.STAGES_TO_STRUGGLE && gap() > Effort.GAP_TO_STRUGGLE;
    }

    /** Returns the sites that the last stage's columns use. */
    BitSet lastSites() {
        return Mixture.of(placements, i -> 1).watchedSites(game);
    }

    /** Does one stage. */
    public void step() {
        if (exhausted) {
            stepPure();
        } else if (stage < 0 && game.graph.siteCount <= Effort.TINY_MIXED) {
            stage = 0;
            build(
                    subgameOn(allSites()),
                    new ColumnGeneration.Allowance(Effort.TINY_ROUNDS, 10 * Effort.FIRST_PRICING_WORK),
                    Goal::trivialBound);
        } else if (bounds == null) {
            stage = 0;
            bounds = new BoundStream(incumbent, programs, workers);
            stepPure();
        } else {
            long scale = (long) Math.pow(Effort.STAGE_GROWTH, Math.min(stage++, LAST_GROWTH));
            pieces += scale;
            BoundStream.Snapshot known = bounds.after(pieces);
            incumbent.takeBound(known.proven());
            if (!isFinished()) {
                runStage(known, scale);
            }
        }
    }

    /** Returns how many stages have begun. */
    int stages() {
        return stage;
    }

    /** Stops the work on the bound. A search that the clock ended also takes what was proven ahead of its stages. */
    @Override
    public void close() {
        if (bounds != null) {
            bounds.close();
            if (!incumbent.isDone() && programs.deadline.expired()) {
                incumbent.takeBound(bounds.last());
            }
        }
    }

    private void runStage(BoundStream.Snapshot known, long scale) {
        Setting setting = settingFor(known, scale);
        Subgame subgame = setting.subgame;
        RelaxedStart start = setting.start;
        double before = incumbent.loss();
        boolean smoothed = smoothsNext && !subgame.complete && start != null && smooth(start, setting.wider, scale);
        if (!smoothed) {
            if (start != null && (setting.isFocused || wantsDraws(known))) {
                placements = Stream.concat(
                                setting.isFocused ? Stream.of() : placements.stream(),
                                start.draws().placements.stream())
                        .toList();
            }
            build(
                    subgame,
                    new ColumnGeneration.Allowance(
                            Effort.FIRST_ROUNDS * scale, subgame.complete ? Effort.FIRST_PRICING_WORK * scale : 0),
                    known.knownBounds());
        }
        chooseMethod(known, smoothed, (before - incumbent.loss()) / Math.max(Tolerances.NOISE, gap()));
        // While the bound is open it points to other sites, which come first.
        widenings += converged && !known.open() ? 1 : 0;
        for (long step = 0;
                step < (gap() > Effort.GAP_FOR_FIXED_PLANS ? scale : scale / 4)
                        && !isFinished()
                        && pureMightWin()
                        && (!known.open() || isStruggling());
                step++) {
            stepPure();
        }
    }

    private Setting settingFor(BoundStream.Snapshot known, long scale) {
        BitSet sites = sitesFor(known);
        Subgame subgame = subgameOn(sites);
        SplittableRandom random = new SplittableRandom(seed + stage);
        RelaxedStart start = known.best()
                .map(leaf -> RelaxedStart.of(leaf, game, incumbent.valuation, random))
                .orElse(null);
        // An unfinished relaxation spreads over many sites. Finishing it on those alone leaves far fewer.
        if (isStruggling()
                && widenings == 0
                && !subgame.complete
                && (start == null || sites.cardinality() > Effort.SITES_TO_FOCUS)) {
            RelaxedStart focused = RelaxedStart.within(
                            subgame, incumbent, programs, Effort.SAMPLING_WORK * scale, random)
                    .orElse(null);
            if (focused != null) {
                BitSet fewer = focused.draws().watchedSites(game);
                fewer.or(incumbent.defence().watchedSites(game));
                return new Setting(subgameOn(fewer), fewer, focused, true);
            }
        }
        sites.or(known.nearlyUsedSites());
        return new Setting(subgame, sites, start, false);
    }

    private double gap() {
        return incumbent.loss() - incumbent.bound();
    }

    /** Returns the sites that the bound points to, and more round them with each widening. */
    private BitSet sitesFor(BoundStream.Snapshot known) {
        BitSet sites = (BitSet) (widenings > 0 ? known.nearlyUsedSites() : known.usedSites()).clone();
        if (known.open()) {
            sites.or(programs.statistics.time(
                    Statistics.Phase.HEURISTIC, () -> CutCompletion.of(game, known.usedSites())));
        }
        sites.or(incumbent.defence().watchedSites(game));
        int each = widenings > 1 ? 1 << Math.min(widenings, LAST_GROWTH) : 0;
        ArcGraph graph = game.graph;
        if (sites.cardinality() * (long) each > 2L * graph.siteCount) {
            return allSites();
        }
        if (each > 0) {
            sites.or(Surroundings.of(
                    graph,
                    sites.stream()
                            .map(site -> graph.linksOfSite[2 * site])
                            .filter(link -> link >= 0)
                            .flatMap(link -> IntStream.of(graph.from[link], graph.to[link])),
                    each,
                    0));
        }
        return sites.cardinality() >= Effort.NEARLY_ALL_SITES * graph.siteCount ? allSites() : sites;
    }

    private BitSet allSites() {
        BitSet sites = new BitSet();
        sites.set(0, game.graph.siteCount);
        return sites;
    }

    /** The simplex gets configurations drawn from the relaxed solution while it is far from done and has had no better start. */
    private boolean wantsDraws(BoundStream.Snapshot known) {
        return smoothings == 0 && !converged && gap() > Effort.GAP_TO_STRUGGLE && !hasRoomToSpare(known);
    }

    /** Smoothing is tried once the simplex proves slow, and then each method keeps its turn while it gains a share of the gap. */
    private void chooseMethod(BoundStream.Snapshot known, boolean smoothed, double gain) {
        smoothings += smoothed ? 1 : 0;
        smoothsNext = smoothed
                ? gain > Effort.GAIN_TO_SMOOTH_ON
                        || smoothings < Effort.FIRST_SMOOTHINGS
                        || smoothing.hasGivenUpATarget()
                : stage >= Effort.STAGES_BEFORE_SMOOTHING
                        && ((slow && smoothings == 0 && !hasRoomToSpare(known))
                                || (gain < Effort.GAIN_TO_GO_ON && isStruggling()));
    }

    /** Where the limits do not bind, the relaxed solution is one of many and has no slack, so the simplex does better without it. */
    private static boolean hasRoomToSpare(BoundStream.Snapshot known) {
        return known.best()
                .filter(leaf -> leaf.result().bound() <= leaf.goal().trivialBound())
                .isPresent();
    }

    /** Returns whether the start had a goal. */
    private boolean smooth(RelaxedStart start, BitSet wider, long scale) {
        Optional<SmoothGeneration> generation = smoothing.advance(start, wider, Effort.FIRST_SMOOTH_ROUNDS * scale);
        generation.ifPresent(
                done -> carry(done.subgame, done.matrix.defence().placements, done.matrix.weightedRoutes()));
        return generation.isPresent();
    }

    /** Keeps a subgame's placements and routes for the next stage. */
    private void carry(Subgame subgame, List<Placement> found, List<CoreRoute> used) {
        carried = () -> used.stream()
                .takeWhile(route -> !programs.deadline.expired())
                .map(subgame::toWhole)
                .toList();
        placements = found.stream().map(subgame::toWhole).toList();
    }

    private Subgame subgameOn(BitSet sites) {
        return programs.statistics.time(Statistics.Phase.PRESOLVE, () -> Subgame.of(game, sites));
    }

    private boolean pureMightWin() {
        return incumbent.kind == Game.MIXED
                && !pure.isFinished()
                && pure.incumbent().bound() < incumbent.loss() - Tolerances.NOISE;
    }

    private void stepPure() {
        pure.step();
        incumbent.offer(pure.incumbent());
    }

    /** Generates plans in one subgame. */
    private void build(Subgame subgame, ColumnGeneration.Allowance allowance, ToDoubleFunction<Goal> knownBound) {
        try (ColumnGeneration generation =
                new ColumnGeneration(subgame, incumbent, programs, workers, seed, allowance)) {
            placements.forEach(placement -> generation.master.add(subgame.fromWhole(placement)));
            carried.get().forEach(route -> generation.master.add(subgame.fromWhole(route)));
            if (incumbent.kind == Game.NASH) {
                Goal goal = requireNonNull(incumbent.valuation.goal(incumbent.regions.get(0)));
                generation.minimise(
                        goal, goal, Effort.PENALTY, Double.NEGATIVE_INFINITY, () -> Double.POSITIVE_INFINITY);
            } else {
                new PlanTree(subgame, incumbent, generation, programs.statistics, margin, knownBound).explore();
            }
            exhausted = subgame.complete && generation.wasExhaustive();
            converged = !generation.isSpent();
            slow = !converged && !generation.finishedAGoal();
            if (!exhausted && !isFinished()) {
                carry(subgame, generation.master.placements(), generation.master.routes());
            }
        }
    }
}
