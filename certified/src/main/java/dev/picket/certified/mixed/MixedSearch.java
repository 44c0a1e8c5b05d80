package dev.picket.certified.mixed;

import dev.picket.certified.pure.PureSearch;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Workers;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.model.Game;
import dev.picket.model.Status;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Solves the Nash or the mixed Stackelberg game in stages, each with more work than the last. A stage builds a real
 * mixture on the sites that the bound points to, while the bound on the whole network rises beside it.
 */
public final class MixedSearch implements AutoCloseable {
    /** Growth stops here, long after any time limit and before an overflow. */
    private static final int LAST_GROWTH = 30;

    /** A stage waits for this many times the pieces once the plan seems good enough, and only its proof is missing. */
    private static final int BOUND_HASTE = 4;

    /** The first stage's rounds of generation, and its work for an exact pricing. */
    private static final long FIRST_ROUNDS = 40;

    private static final long FIRST_PRICING_WORK = 400_000;

    /** Generation is struggling if it has not converged after these stages, at a gap above this. */
    private static final int STAGES_TO_STRUGGLE = 3;

    private static final double GAP_TO_STRUGGLE = 0.005;

    /** The simplex has this many stages first, in which it finishes most thin games. */
    private static final int STAGES_BEFORE_SMOOTHING = 2;

    /** Smooth generation's backoffs cost about this much, so only the simplex can close a narrower gap. */
    private static final double GAP_TO_FINISH = 5e-4;

    /** At a wider gap than this a fixed plan may well be the better one, so its search gets as many turns as the bound. */
    private static final double GAP_FOR_FIXED_PLANS = 0.02;

    /** On more sites than this the simplex is so slow that it gets only those of smooth generation. */
    private static final int SITES_TO_FOCUS = 125;

    /** A tiny game gets so many rounds that it ends by its gap. */
    private static final long TINY_ROUNDS = 20_000;

    /** The simplex keeps its turn while a stage closes this share of the gap. */
    private static final double GAIN_TO_GO_ON = 0.05;

    private final CoreGame game;
    private final Incumbent incumbent;
    private final PureSearch pure;
    private final Programs programs;
    private final Workers workers;
    private final SiteChoice choice;
    private final SimplexStages simplex;
    private final Smoothing smoothing;
    private final long seed;
    /** What was proven with no search. */
    private final double firstBound;

    private @Nullable BoundStream bounds;
    private long pieces;
    private int checkedDuals;

    /** What the stage before gained if it was smooth. New trials can keep smoothing from ever stalling, so two with no gain end its turn. */
    private double lastGain = 1;

    private int stage = -1;
    private boolean hasSmoothed;
    private boolean smoothsNext;

    /** {@code pure} supplies a first plan, and in the mixed game is kept going while it might still be the better one. */
    public MixedSearch(
            Incumbent incumbent, PureSearch pure, Programs programs, Workers workers, long seed, double margin) {
        game = incumbent.game;
        this.incumbent = incumbent;
        this.pure = pure;
        this.programs = programs;
        this.workers = workers;
        this.seed = seed;
        firstBound = incumbent.bound();
        choice = new SiteChoice(incumbent, programs);
        simplex = new SimplexStages(incumbent, programs, workers, seed, margin);
        smoothing = new Smoothing(incumbent, programs, workers, seed, margin);
    }

    public Incumbent incumbent() {
        return incumbent;
    }

    public boolean isFinished() {
        return incumbent.isDone()
                || programs.deadline.expired()
                || (simplex.exhausted && !(pureMightWin() && incumbent.gap() > Status.OPTIMAL_GAP));
    }

    /** Returns whether generation has had a few stages, did not converge in the last, and leaves a wide gap. */
    boolean isStruggling() {
        return !simplex.converged && stage >= STAGES_TO_STRUGGLE && incumbent.gap() > GAP_TO_STRUGGLE;
    }

    /** Returns the sites that the last stage's columns use. */
    BitSet lastSites() {
        return simplex.carriedSites();
    }

    public void run() {
        while (!isFinished()) {
            step();
        }
    }

    /** Does one stage. */
    public void step() {
        if (simplex.exhausted) {
            stepPure();
        } else if (stage < 0
                && programs.tuning.uses(Mechanism.DIRECT_GENERATION, game.sensorSiteCount() <= Effort.TINY_MIXED)) {
            stage = 0;
            simplex.run(choice.all(), TINY_ROUNDS, 10 * FIRST_PRICING_WORK, new KnownBounds(game, List.of()));
        } else if (bounds == null) {
            stage = 0;
            bounds = new BoundStream(incumbent, programs, workers);
            stepPure();
        } else {
            long scale = (long) Math.pow(Effort.STAGE_GROWTH, Math.min(stage++, LAST_GROWTH));
            boolean boundWouldDo = hasSmoothed && smoothing.leastRelaxedLoss() >= incumbent.cutoff();
            pieces += boundWouldDo ? BOUND_HASTE * scale : scale;
            BoundStream.Snapshot known = bounds.after(pieces);
            // The bound's own thread knows nothing of the plans, so its inequalities meet them here.
            known.knownBounds().duals().stream()
                    .skip(checkedDuals)
                    .forEach(dual -> dual.check(game, incumbent.witness()));
            checkedDuals = known.knownBounds().duals().size();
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
        double before = incumbent.loss();
        boolean smoothed = programs.tuning.uses(Mechanism.SMOOTHING, smoothsNext)
                && (smoothsNext || stage == 1)
                && smooth(known, scale);
        if (!smoothed) {
            generate(known, scale);
        }
        chooseMethod(known, smoothed, (before - incumbent.loss()) / Math.max(Tolerances.NOISE, incumbent.gap()));
        // While the bound is open it points to other sites, which come first.
        if (simplex.converged && !known.open()) {
            choice.widen();
        }
        for (long step = 0;
                step < (incumbent.gap() > GAP_FOR_FIXED_PLANS ? scale : scale / 4)
                        && !isFinished()
                        && pureMightWin()
                        && (!known.open() || isStruggling());
                step++) {
            stepPure();
        }
    }

    /** Does a stage on the simplex. */
    private void generate(BoundStream.Snapshot known, long scale) {
        BitSet sites = choice.given(known);
        if (hasSmoothed && !choice.hasWidened() && sites.cardinality() > SITES_TO_FOCUS) {
            sites = simplex.carriedSites();
            sites.or(incumbent.defence().usedSites(game));
        }
        // Configurations drawn from the relaxed solution help while it is far from done and has had no better start.
        if (!hasSmoothed && !simplex.converged && incumbent.gap() > GAP_TO_STRUGGLE && !hasRoomToSpare(known)) {
            known.best()
                    .map(leaf -> RelaxedStart.draw(game, leaf.result().solution(), new SplittableRandom(seed + stage)))
                    .ifPresent(simplex::suggest);
        }
        simplex.run(sites, FIRST_ROUNDS * scale, FIRST_PRICING_WORK * scale, known.knownBounds());
    }

    /** Smoothing is tried once the simplex proves slow, and keeps its turn until it stalls. The simplex keeps its own while it gains. */
    private void chooseMethod(BoundStream.Snapshot known, boolean smoothed, double gain) {
        hasSmoothed |= smoothed;
        boolean isWorthATry =
                !hasSmoothed && (simplex.slow || incumbent.gap() > GAP_TO_STRUGGLE) && !hasRoomToSpare(known);
        smoothsNext = smoothed
                ? !smoothing.hasStalled() && incumbent.gap() > GAP_TO_FINISH && (gain > 0 || lastGain > 0)
                : stage >= STAGES_BEFORE_SMOOTHING && (isWorthATry || (gain < GAIN_TO_GO_ON && isStruggling()));
        lastGain = smoothed ? gain : 1;
    }

    /** Where the limits do not bind, the relaxed solution is one of many and has no slack, so the simplex does better without it. */
    private boolean hasRoomToSpare(BoundStream.Snapshot known) {
        return (incumbent.bound() <= firstBound && incumbent.gap() <= GAP_TO_STRUGGLE)
                || known.best()
                        .filter(leaf -> leaf.result().bound() <= leaf.goal().trivialBound())
                        .isPresent();
    }

    /** Returns whether any fates were worth a trial. */
    private boolean smooth(BoundStream.Snapshot known, long scale) {
        Optional<SmoothGeneration> generation = smoothing.advance(
                known,
                () -> {
                    BitSet sites = choice.given(known);
                    sites.or(known.nearlyUsedSites());
                    return sites;
                },
                scale);
        generation.ifPresent(
                done -> simplex.carry(done.subgame, done.matrix.defence().placements, done.matrix.weightedRoutes()));
        return generation.isPresent();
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
}
