package dev.picket.certified.mixed;

import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Workers;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each promising set of fates a trial of {@link SmoothGeneration}, and keeps the best one going. A trial has only
 * the sites that its relaxed solution uses. On any others it would chase single routes, and take many times as long.
 */
final class Smoothing {
    /** A trial is judged after each so many rounds. It is left alone for a few looks, since its first iterates miss by far, and for more in later stages. */
    private static final int ROUNDS_BETWEEN_LOOKS = 16;

    private static final int FREE_LOOKS = 2;
    private static final int JUDGED_LOOKS = 3;
    /** It ends once this many more gains like its last would still not win. */
    private static final double HOPE = 2;
    /** Other fates are expected to fall short of their relaxed loss by at least this share of what the best trial does. */
    private static final double SHORTFALL_EXPECTED = 0.5;
    /** Fates get another trial once their relaxed loss has fallen by this share of the gap, as it does on better sites. */
    private static final double WORTH_ANOTHER = 0.1;
    /** Those that would close this share of it also get one each time that the stages have doubled. */
    private static final double WORTH_INSISTING = 0.25;
    /** Generation has stalled if so many rounds close less than this share of the gap. */
    private static final int ROUNDS_TO_STALL = 48;

    private static final double STALL = 0.02;
    /** It then gets the sites that the relaxed solution nearly uses, and after that all those in focus. */
    private static final int MOST_WIDENINGS = 2;

    /** A first stage would have this much work to look for better fates, enough to try a few. */
    private static final long FIRST_FATES_WORK = 300_000;

    /** A first stage would have this many rounds, which take about as long as a piece of the bound. */
    private static final long FIRST_SMOOTH_ROUNDS = 25;

    private final Incumbent incumbent;
    private final Programs programs;
    private final Workers workers;
    private final Valuation aim;
    private final SplittableRandom random;
    private final Map<List<Region.Fate>, Trial> tried = new HashMap<>();

    private @Nullable Focus focus;
    private @Nullable SmoothGeneration best;
    private double shortfall;
    private int widenings;
    private long scale;

    private record Trial(double relaxedLoss, long scale) {}

    Smoothing(Incumbent incumbent, Programs programs, Workers workers, long seed, double margin) {
        this.incumbent = incumbent;
        this.programs = programs;
        this.workers = workers;
        aim = incumbent.valuation.aims(margin).get(0);
        random = new SplittableRandom(seed);
    }

    /** Returns whether the best generation has stopped gaining on all the sites that it can be given. */
    boolean hasStalled() {
        return widenings > MOST_WIDENINGS;
    }

    /** Returns the least relaxed loss of the fates tried, which is about where the bound will end; infinite before any trial. */
    double leastRelaxedLoss() {
        return tried.values().stream().mapToDouble(Trial::relaxedLoss).min().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Does one stage, and offers its plans. Returns the best generation, if any fates were worth a trial.
     *
     * @param wider more sites than the bound uses, with no holes in their cutsets
     */
    Optional<SmoothGeneration> advance(BoundStream.Snapshot known, Supplier<BitSet> wider, long stageScale) {
        scale = stageScale;
        Focus last = focus;
        boolean isFresh = last == null || !last.covers(known.usedSites());
        Focus near = last == null || isFresh ? new Focus(wider.get(), incumbent, programs, random) : last;
        focus = near;
        tryInTurn(
                near,
                Stream.of(
                                known.best().flatMap(leaf -> near.solve(leaf.settled(incumbent.valuation))),
                                near.solve(incumbent.fates()),
                                isFresh ? near.dive() : Optional.<RelaxedStart>empty())
                        .flatMap(Optional::stream)
                        .min(Comparator.comparingDouble(RelaxedStart::loss))
                        .map(first -> near.improve(first, FIRST_FATES_WORK * scale)));
        tryInTurn(near, near.solve(incumbent.fates()));
        widenings = Math.min(widenings, MOST_WIDENINGS);
        for (long rounds = 0;
                rounds < FIRST_SMOOTH_ROUNDS * scale && best != null && !hasStalled() && !isOver();
                rounds += ROUNDS_TO_STALL) {
            refine(best, near);
        }
        if (widenings > 0 && !isOver()) {
            // Real plans may rank close fates otherwise than the relaxation does.
            tryInTurn(
                    near,
                    near
                            .neighbours(
                                    incumbent.fates(),
                                    toBeat() - SHORTFALL_EXPECTED * shortfall,
                                    FIRST_FATES_WORK * scale)
                            .stream()
                            .filter(this::isPromising)
                            .min(Comparator.comparingDouble(RelaxedStart::loss)));
        }
        return Optional.ofNullable(best);
    }

    private boolean isOver() {
        return programs.deadline.expired() || incumbent.isDone();
    }

    /** Goes on with a generation. Once that stalls, the best plan starts again on more sites. */
    private void refine(SmoothGeneration generation, Focus near) {
        double before = generation.estimate();
        generation.run(ROUNDS_TO_STALL, incumbent);
        if (before - generation.estimate() < STALL * incumbent.gap() && ++widenings <= MOST_WIDENINGS) {
            BitSet sites = widenings == MOST_WIDENINGS
                    ? near.sites
                    : near.solve(incumbent.fates()).map(RelaxedStart::nearSites).orElse(near.sites);
            begin(incumbent.fates(), incumbent.defence(), sites).ifPresent(wider -> best = wider);
        }
    }

    /** Tries some fates, and then gives up one target after another, since real plans deter fewer than relaxed ones. */
    private void tryInTurn(Focus near, Optional<RelaxedStart> first) {
        Optional<RelaxedStart> next = first;
        while (next.filter(this::isPromising).isPresent() && !isOver()) {
            RelaxedStart start = next.orElseThrow();
            tried.put(start.region().fates(), new Trial(start.loss(), scale));
            next = begin(start.region(), start.draws(), new BitSet())
                    .flatMap(trial -> {
                        judge(trial, start);
                        return trial.withoutDearest();
                    })
                    .flatMap(near::solve);
        }
    }

    private boolean isPromising(RelaxedStart start) {
        Trial last = tried.get(start.region().fates());
        return start.loss() + SHORTFALL_EXPECTED * shortfall < toBeat()
                && (last == null
                        || start.loss() < last.relaxedLoss - WORTH_ANOTHER * incumbent.gap()
                        || (scale >= 2 * last.scale
                                && start.loss() + shortfall < toBeat() - WORTH_INSISTING * incumbent.gap()));
    }

    private double toBeat() {
        return Math.min(incumbent.loss(), best == null ? Double.POSITIVE_INFINITY : best.estimate());
    }

    private Optional<SmoothGeneration> begin(Region region, Mixture from, BitSet moreSites) {
        if (aim.goal(region) == null) {
            return Optional.empty();
        }
        BitSet sites = from.usedSites(incumbent.game);
        sites.or(moreSites);
        Subgame subgame = programs.subgame(incumbent.game, sites);
        return Optional.of(new SmoothGeneration(subgame, aim, region, from, programs, workers, random.nextLong()));
    }

    private void judge(SmoothGeneration trial, RelaxedStart start) {
        double last = Double.POSITIVE_INFINITY;
        double rival = toBeat();
        long free = FREE_LOOKS + scale / 4;
        for (int look = 0; look < free + JUDGED_LOOKS; look++) {
            trial.run(ROUNDS_BETWEEN_LOOKS, incumbent);
            if (trial.estimate() - HOPE * Math.max(0, last - trial.estimate()) > rival && look >= free) {
                break;
            }
            last = trial.estimate();
        }
        if (best == null || trial.estimate() < rival) {
            best = trial;
            widenings = 0;
            shortfall = Math.max(0, toBeat() - start.loss());
        }
    }
}
