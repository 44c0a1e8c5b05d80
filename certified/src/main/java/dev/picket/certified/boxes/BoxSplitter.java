package dev.picket.certified.boxes;

import dev.picket.certified.curves.Box;
import dev.picket.certified.curves.CostCurves;
import dev.picket.certified.curves.Estimate;
import dev.picket.certified.curves.Knapsack;
import dev.picket.certified.curves.Roads;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Tuning;
import dev.picket.core.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Expands nodes of the search over distances: it makes curves for a box while that pays, and then splits it. Not thread-safe. */
final class BoxSplitter {
    /** A box whose bound has risen this share of the way to the cutoff is put back, since others may now come first. */
    private static final double GOOD_GAIN = 0.15;
    /** So is one that the curves of others have lifted this share of the way past the next. */
    private static final double OVERTAKEN = 0.05;
    /** Each side of a split is credited with this share, so that a side that gains nothing does not hide the other. */
    private static final double LEAST_GAIN = 0.02;
    /** A hub's split that scores less than this has gained next to nothing on either side. */
    private static final double NO_GAIN = 1.5 * LEAST_GAIN;
    /** After a split that scores this well, general curves are likely to be enough for its parts. */
    private static final double EASY_SCORE = 0.1;
    /** A hub's split needs new curves for both sides, so it is tried only if this share of its expected score is the best. */
    private static final double HUB_DISCOUNT = 0.2;
    /** Hubs' splits are credited with one more try that scored this much, so that they are tried at first. */
    private static final double HUB_OPTIMISM = 0.6;
    /** A hub's split of this size, about half a weak sensor, is expected to score in full. */
    private static final double FULL_HUB_SIZE = 0.2;
    /** A box is given up after this many expansions in a row that neither moved its query point nor split it. */
    private static final int MOST_STALLS = 3;

    final Tightener tightener;
    /** The scores of the hubs' splits that were tried in the last expansion. */
    final List<Double> hubScores = new ArrayList<>();

    private final Roads roads;
    private final Tuning tuning;
    private final boolean lossesAddUp;

    /**
     * A box with what is proven about it.
     *
     * @param easy whether it came from a split that needed no tuned curves
     */
    record Node(Box box, double bound, List<CostCurves> tight, Checkpoint checkpoint, boolean easy, int stalls) {
        boolean isStuck() {
            return stalls >= MOST_STALLS;
        }

        /** Returns how many hubs have their ranges narrowed. */
        int settledHubs(Roads roads) {
            return (int) IntStream.range(roads.game.targetCount, roads.ends.length)
                    .filter(end -> box.low[end] > 0 || box.high[end] < roads.top)
                    .count();
        }
    }

    private record Split(List<Tightener.State> parts, double score) {}

    BoxSplitter(CurveContext context, Knapsack knapsack) {
        roads = context.roads();
        tuning = context.programs().tuning;
        lossesAddUp = context.valuation().hasLevelForEachTarget();
        tightener = new Tightener(context, knapsack);
    }

    /**
     * Returns the nodes that replace one. The tightener must have been started.
     *
     * @param next the bound of the next best node
     * @param hubRecord the scores of earlier splits of hubs, at nodes that had as many settled
     */
    List<Node> expand(Node node, double next, DoubleSummaryStatistics hubRecord) {
        hubScores.clear();
        Estimate known = tightener.estimate(node.box, node.tight).orElse(null);
        if (known == null) {
            return List.of(new Node(node.box, node.bound, node.tight, node.checkpoint, false, MOST_STALLS));
        }
        Tightener.State first = new Tightener.State(known, node.checkpoint);
        double room = tightener.cutoff - Math.max(node.bound, first.bound());
        if (room <= 0 || first.bound() > Math.max(next, node.bound) + OVERTAKEN * room) {
            return List.of(toNode(first, node.bound, false, 0));
        }
        double enough = Math.min(tightener.cutoff, first.bound() + GOOD_GAIN * room);
        Tightener.State now = lossesAddUp && tuning.uses(Mechanism.GENERAL_CURVES) ? tightener.general(first) : first;
        boolean tunes =
                now.bound() < enough && (!node.easy || now.estimate().splits().isEmpty());
        now = tunes ? tightener.tune(now) : now;
        double bound = Math.max(node.bound, now.bound());
        if (now.bound() >= enough) {
            return List.of(toNode(now, bound, false, 0));
        }
        Optional<HubSplit> hub = tunes && tuning.uses(Mechanism.HUBS)
                ? HubSplit.of(roads, tightener.maker, now.estimate().box())
                : Optional.empty();
        Split best = bestOfTargets(now);
        double expected = (hubRecord.getSum() + HUB_OPTIMISM) / (hubRecord.getCount() + 1);
        if (hub.isPresent() && HUB_DISCOUNT * expected * Math.min(1, hub.get().size() / FULL_HUB_SIZE) > best.score) {
            Split byHub = split(now, hub.get().parts(), true);
            hubScores.add(byHub.score);
            if (byHub.score > Math.max(NO_GAIN, best.score)) {
                return byHub.parts.stream()
                        .map(part -> toNode(part, bound, false, 0))
                        .toList();
            }
        }
        if (best.parts.isEmpty()) {
            now = lossesAddUp ? tightener.tuneExactly(now) : now;
            boolean moved = now.bound() > first.bound() + Tolerances.PROGRESS
                    || !Arrays.equals(
                            now.estimate().point().rungs(), known.point().rungs());
            return List.of(toNode(now, bound, false, moved ? 0 : node.stalls + 1));
        }
        return best.parts.stream()
                .map(part -> toNode(part, bound, best.score > EASY_SCORE, 0))
                .toList();
    }

    private Split bestOfTargets(Tightener.State whole) {
        return whole.estimate().splits().stream()
                .map(parts -> split(whole, parts, false))
                .reduce(new Split(List.of(), 0), (a, b) -> b.score > a.score ? b : a);
    }

    /** Returns a split with no parts and no score if an LP failed. */
    private Split split(Tightener.State whole, List<Box> boxes, boolean tunes) {
        List<Tightener.State> parts = new ArrayList<>();
        double room = tightener.cutoff - whole.bound();
        double product = 1;
        for (Box box : boxes) {
            Estimate estimate =
                    tightener.estimate(box, whole.estimate().tight()).orElse(null);
            if (estimate == null) {
                return new Split(List.of(), 0);
            }
            Tightener.State part = new Tightener.State(estimate, whole.checkpoint());
            part = tunes && part.bound() < tightener.cutoff ? tightener.tune(part) : part;
            parts.add(part);
            product *= Math.max(0, Math.min(1, (part.bound() - whole.bound()) / room)) + LEAST_GAIN;
        }
        return new Split(parts, Math.sqrt(product));
    }

    private static Node toNode(Tightener.State state, double inherited, boolean easy, int stalls) {
        return new Node(
                state.estimate().box(),
                Math.max(inherited, state.bound()),
                state.estimate().tight(),
                state.checkpoint(),
                easy,
                stalls);
    }
}
