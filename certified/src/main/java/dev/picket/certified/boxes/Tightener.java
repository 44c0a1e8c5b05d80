package dev.picket.certified.boxes;

import dev.picket.certified.curves.Box;
import dev.picket.certified.curves.CostCurves;
import dev.picket.certified.curves.Estimate;
import dev.picket.certified.curves.Knapsack;
import dev.picket.certified.curves.Messages;
import dev.picket.certified.curves.QueryPoint;
import dev.picket.certified.heuristic.Guide;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Raises the bound on a box by making curves for it. Not thread-safe. */
final class Tightener {
    /** Curves with a smaller violation, in shares of the limits, move no query point. */
    private static final double USEFUL = 1e-3;
    /** With this violation the query point moves so far that it needs another flow. */
    private static final double AMPLE = 0.1;
    /** General curves try this many prices, and stop once they are this far from ruling the query point out, either way. */
    private static final int GENERAL_TRIES = 4;

    private static final double SETTLED = 0.05;
    /** Tuning makes up to this many sweeps. The first few gain most. */
    private static final int SWEEPS = 12;
    /** It gives up once two sweeps gain less than this much, plus this share of what is missing, and prices promise little. */
    private static final double SMALL_GAIN = 0.004;

    private static final double HOPE = 0.15;
    private static final double SMALL_PROMISE = 0.02;
    /** Where one query point stands for each loss, it first aims at this share of the way to the cutoff, and then so often at a third as much. */
    private static final double FIRST_AIM = 0.5;

    private static final int AIMS = 3;

    /** What was made since the last start. */
    final List<CostCurves> made = new ArrayList<>();

    final List<Guide> guides = new ArrayList<>();
    final CurveMaker maker;
    /** At most the loss of any plan in the parts of boxes that were cut away. */
    double dropped = Double.POSITIVE_INFINITY;

    double cutoff;

    private final CurveContext context;
    private final Knapsack knapsack;
    private List<CostCurves> known = List.of();

    /** An estimate, and where the work on it stopped. */
    record State(Estimate estimate, Checkpoint checkpoint) {
        double bound() {
            return estimate.bound();
        }
    }

    Tightener(CurveContext context, Knapsack knapsack) {
        this.context = context;
        this.knapsack = knapsack;
        maker = new CurveMaker(context);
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

    /** Makes curves by forward sweeps alone. They are weaker at the query point than tuned ones, but good far from it too. */
    State general(State start) {
        Estimate now = start.estimate;
        maker.aim(
                now.box(),
                now.point().exactly(context.roads().top),
                new Checkpoint(start.checkpoint.prices, List.of(), Messages.NONE));
        maker.sweep(false);
        for (int tries = 1;
                tries < GENERAL_TRIES
                        && maker.violation < SETTLED
                        && maker.reprice()
                        && maker.violation + maker.prices.promise > -SETTLED;
                tries++) {
            maker.sweep(false);
        }
        maker.guide().ifPresent(guides::add);
        return new State(
                withNewCurves(now),
                start.checkpoint.messages.equals(Messages.NONE)
                        ? new Checkpoint(maker.prices.centre, maker.prices.planes(), Messages.NONE)
                        : start.checkpoint);
    }

    /** Makes curves that are tuned to the box. */
    State tune(State start) {
        State now = start;
        double aim = FIRST_AIM * (cutoff - start.bound());
        for (int tries = 0; tries < AIMS && now.bound() < cutoff; tries++, aim /= 3) {
            Optional<QueryPoint> ahead = knapsack.pointAt(now.estimate.box(), Math.min(cutoff, now.bound() + aim));
            if (ahead.isEmpty()) {
                return tune(start, start.estimate.point(), true);
            }
            double before = now.bound();
            now = tune(now, ahead.get(), false);
            if (now.bound() > before + aim / 2) {
                break;
            }
        }
        return now;
    }

    /** Makes curves that are tuned to the box's query point alone. They are the last resort, since they move it least. */
    State tuneExactly(State start) {
        return tune(start, start.estimate.point().exactly(context.roads().top), false);
    }

    private State tune(State start, QueryPoint point, boolean follows) {
        Estimate now = start.estimate;
        maker.aim(now.box(), point, start.checkpoint);
        boolean unused = false;
        double last = Double.NEGATIVE_INFINITY;
        double lastButOne = last;
        for (int sweep = 0; sweep < SWEEPS && !context.programs().deadline.expired(); sweep++) {
            unused |= maker.sweep(true);
            double violation = maker.violation;
            if (violation > USEFUL && unused) {
                unused = false;
                now = withNewCurves(now);
                if (now.bound() >= cutoff || !follows || violation > AMPLE) {
                    break;
                }
                maker.follow(now.point());
                lastButOne = violation > 2 * SMALL_GAIN ? Double.NEGATIVE_INFINITY : maker.violation - violation;
                last = lastButOne;
            }
            if (sweep > 0) {
                maker.reprice();
            }
            double missing = Math.max(0, -maker.violation);
            if (sweep > 2
                    && maker.violation - lastButOne < SMALL_GAIN + HOPE * missing
                    && maker.prices.promise < Math.max(SMALL_PROMISE, missing)) {
                break;
            }
            lastButOne = last;
            last = maker.violation;
        }
        maker.guide().ifPresent(guides::add);
        return new State(unused && !follows ? withNewCurves(now) : now, maker.checkpoint());
    }
}
