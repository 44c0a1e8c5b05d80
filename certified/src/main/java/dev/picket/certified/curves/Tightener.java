package dev.picket.certified.curves;

import dev.picket.certified.heuristic.Guide;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Raises the bound on a box by making curves for it. Not thread-safe. */
final class Tightener {
    /** Curves with a smaller margin, in shares of the limits, move no claim. */
    private static final double USEFUL = 1e-3;
    /** With this margin the claim moves so far that it needs another flow. */
    private static final double AMPLE = 0.1;
    /** General curves try this many prices, and stop once they are this far from ruling the claim out, either way. */
    private static final int GENERAL_TRIES = 4;

    private static final double SETTLED = 0.05;
    /** Tuning makes up to this many sweeps. The first few gain most. */
    private static final int SWEEPS = 12;
    /** It gives up once two sweeps gain less than this much, plus this share of what is missing, and prices promise little. */
    private static final double SMALL_GAIN = 0.004;

    private static final double HOPE = 0.15;
    private static final double SMALL_PROMISE = 0.02;
    /** Where one claim stands for each loss, it first aims at this share of the way to the cutoff, and then so often at a third as much. */
    private static final double FIRST_AIM = 0.5;

    private static final int AIMS = 3;

    /** What was made since the last start. */
    final List<CostCurves> made = new ArrayList<>();

    final List<Guide> guides = new ArrayList<>();
    final CurveMaker maker;
    /** At most the loss of any plan in the parts of boxes that were cut away. */
    double dropped = Double.POSITIVE_INFINITY;

    double cutoff;

    private final Terrain terrain;
    private final Knapsack knapsack;
    private List<CostCurves> known = List.of();

    /** An estimate, and where the work on it stopped. */
    record State(Estimate estimate, Lead lead) {
        double bound() {
            return estimate.bound();
        }
    }

    Tightener(Terrain terrain, Knapsack knapsack) {
        this.terrain = terrain;
        this.knapsack = knapsack;
        maker = new CurveMaker(terrain);
    }

    long steps() {
        return maker.steps() + knapsack.steps();
    }

    void start(List<CostCurves> pool, double newCutoff) {
        known = pool;
        cutoff = newCutoff;
        made.clear();
        guides.clear();
    }

    /** Returns what the curves so far prove about a box; nothing if an LP failed. */
    Optional<Estimate> estimate(Box box, List<CostCurves> tight) {
        Optional<Estimate> estimate = Optional.ofNullable(knapsack.estimate(
                box,
                tight,
                Stream.concat(known.stream(), made.stream())
                        .filter(curves -> curves.holdsIn(box))
                        .toList(),
                cutoff));
        dropped = Math.min(dropped, estimate.map(Estimate::rest).orElse(dropped));
        return estimate;
    }

    private Estimate withNewCurves(Estimate now) {
        CostCurves curves = maker.curves();
        made.add(curves);
        return estimate(
                        now.box(),
                        Stream.concat(now.tight().stream(), Stream.of(curves)).toList())
                .orElse(now);
    }

    /** Makes curves by forward sweeps alone. They are weaker at the claim than tuned ones, but good far from it too. */
    State general(State start) {
        Estimate now = start.estimate;
        maker.aim(
                now.box(),
                now.claim().exactly(terrain.roads().top),
                new Lead(start.lead.prices, List.of(), Sharing.NONE));
        maker.sweep(false);
        for (int tries = 1;
                tries < GENERAL_TRIES
                        && maker.margin < SETTLED
                        && maker.reprice()
                        && maker.margin + maker.prices.promise > -SETTLED;
                tries++) {
            maker.sweep(false);
        }
        maker.guide().ifPresent(guides::add);
        return new State(
                withNewCurves(now),
                start.lead.sharing.equals(Sharing.NONE)
                        ? new Lead(maker.prices.centre, maker.prices.planes(), Sharing.NONE)
                        : start.lead);
    }

    /** Makes curves that are tuned to the box. */
    State tune(State start) {
        State now = start;
        double aim = FIRST_AIM * (cutoff - start.bound());
        for (int tries = 0; tries < AIMS && now.bound() < cutoff; tries++, aim /= 3) {
            Optional<Claim> ahead = knapsack.claimAt(now.estimate.box(), Math.min(cutoff, now.bound() + aim));
            if (ahead.isEmpty()) {
                return tune(start, start.estimate.claim(), true);
            }
            double before = now.bound();
            now = tune(now, ahead.get(), false);
            if (now.bound() > before + aim / 2) {
                break;
            }
        }
        return now;
    }

    /** Makes curves that are tuned to the box's claim alone. They are the last resort, since they move it least. */
    State tuneExactly(State start) {
        return tune(start, start.estimate.claim().exactly(terrain.roads().top), false);
    }

    private State tune(State start, Claim claim, boolean follows) {
        Estimate now = start.estimate;
        maker.aim(now.box(), claim, start.lead);
        boolean unused = false;
        double last = Double.NEGATIVE_INFINITY;
        double lastButOne = last;
        for (int sweep = 0; sweep < SWEEPS && !terrain.programs().deadline.expired(); sweep++) {
            unused |= maker.sweep(true);
            double margin = maker.margin;
            if (margin > USEFUL && unused) {
                unused = false;
                now = withNewCurves(now);
                if (now.bound() >= cutoff || !follows || margin > AMPLE) {
                    break;
                }
                maker.follow(now.claim());
                lastButOne = margin > 2 * SMALL_GAIN ? Double.NEGATIVE_INFINITY : maker.margin - margin;
                last = lastButOne;
            }
            if (sweep > 0) {
                maker.reprice();
            }
            double missing = Math.max(0, -maker.margin);
            if (sweep > 2
                    && maker.margin - lastButOne < SMALL_GAIN + HOPE * missing
                    && maker.prices.promise < Math.max(SMALL_PROMISE, missing)) {
                break;
            }
            lastButOne = last;
            last = maker.margin;
        }
        maker.guide().ifPresent(guides::add);
        return new State(unused && !follows ? withNewCurves(now) : now, maker.lead());
    }
}
