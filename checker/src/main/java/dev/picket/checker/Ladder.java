package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;

import dev.picket.checker.Graph.Arc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Distances from the origin under a fixed plan, with each weight rounded up to whole <em>rungs</em>, and cost curves over them. The top rung stands
 * for every distance from there on. The <em>ends</em> are the targets' destinations, and then some other vertices.
 */
final class Ladder {
    /** The stated limits on the rungs, and on the numbers that the curves, or one set of channels, hold. */
    private static final int MOST_RUNGS = 10_000;

    static final long MOST_NUMBERS = 50_000_000;

    final Game game;
    final int origin;
    final int top;
    final List<Integer> ends = new ArrayList<>();
    final List<List<Arc>> roads = new ArrayList<>();
    final Configurations all;
    final Crossings crossings;

    /** By target and rung. They only steer the sweeps. */
    final double[][] losses;

    private final int targets;
    private final Interval rung;
    private final BitSet isSum = new BitSet();

    /** By rung, the range of a target's best chance at that distance; and by target too, at least its worth there if the targets' add up. */
    private final Interval[] chance;

    private final double @Nullable [][] worthAt;
    private final List<double[][]> curves = new ArrayList<>();
    private @Nullable Sweeps sweeps;

    /** Applies the rule "ladder" to a case. */
    Ladder(Json line, Game game, Worth worth, Case part) {
        this.game = game;
        List<Target> each = game.scenario.targets;
        targets = each.size();
        origin = each.get(0).origin;
        line.require(
                each.stream().allMatch(target -> target.origin == origin), "needs targets that share their sources");
        rung = Interval.of(line.get(1).number(1e-50, 1e50));
        top = line.get(2).whole(1, MOST_RUNGS);
        each.forEach(target -> ends.add(target.destination));
        line.get(3).items().forEach(vertex -> ends.add(vertex.in(game.scenario.network.vertices)));
        losses = line.get(4).items().stream()
                .map(row -> row.items().stream().mapToDouble(Json::number).toArray())
                .toArray(double[][]::new);
        all = Configurations.all(game.sensors);
        List<Interval> weights = game.plainWeights(line);
        crossings = new Crossings(game.sensors, this);
        int[] terms = weights.stream().mapToInt(this::rungs).distinct().toArray();
        isSum.set(0);
        isSum.set(top);
        for (int sum = 0; sum < top; sum = isSum.nextSetBit(sum + 1)) {
            for (int term : terms) {
                isSum.set(Math.min(top, sum + term));
            }
        }
        // The least share of its rungs that any weight fills.
        double filled = weights.stream()
                .mapToDouble(weight -> down(weight.lo() / up(rungs(weight) * rung.hi())))
                .reduce(1, Math::min);
        chance = IntStream.rangeClosed(0, top)
                .mapToObj(at -> rung.times(Interval.of(at))
                        .times(new Interval(Math.max(0, filled), 1))
                        .survival())
                .toArray(Interval[]::new);
        chance[top] = new Interval(0, chance[top].hi());
        worthAt = !(worth instanceof SeparateAttacks separate)
                ? null
                : each.stream()
                        .map(target -> Arrays.stream(chance)
                                .map(range -> new Interval(
                                        Math.max(range.lo(), part.lowest[target.index]),
                                        Math.min(range.hi(), part.highest[target.index])))
                                .mapToDouble(range -> separate.most(part, target, range, any -> Interval.ZERO))
                                .toArray())
                        .toArray(double[][]::new);
        part.lowestRung = new int[ends.size()];
        part.highestRung = new int[ends.size()];
        Arrays.fill(part.highestRung, top);
    }

    int rungs(Interval weight) {
        return weight.hi() == 0 ? 0 : (int) Math.min(top, Math.ceil(up(weight.hi() / rung.lo())));
    }

    /** Applies the rule "road", "channels", "demands" or "sweep". */
    void define(Json line) {
        String rule = line.get(0).text();
        if (rule.equals("road")) {
            line.require(line.size() > 2, "must have a step");
            roads.add(game.scenario.network.walk(line, 1));
        } else if (rule.equals("channels")) {
            sweeps = new Sweeps(line, this);
        } else if (sweeps == null) {
            throw line.refusal("needs channels before it");
        } else if (rule.equals("demands")) {
            sweeps.demand(line);
        } else {
            double[][] swept = sweeps.sweep(line);
            if (line.get(4).flag()) {
                line.require(
                        (curves.size() + 1L) * ends.size() * top < MOST_NUMBERS,
                        "takes the curves past " + MOST_NUMBERS + " numbers");
                curves.add(swept);
            }
        }
    }

    /** Returns the distances that an end may have in a case. */
    private IntStream distances(Case at, int end) {
        return IntStream.rangeClosed(at.lowestRung[end], at.highestRung[end])
                .filter(each -> isSum.get(each)
                        && (end >= targets
                                || (chance[each].lo() <= at.highest[end] && chance[each].hi() >= at.lowest[end])));
    }

    /** Applies the rule "rungs". */
    List<Case> split(Case at, Json line) {
        int end = line.get(1).whole(0, ends.size() - 1);
        int last = line.get(2).whole(0, top);
        List<Case> parts = List.of(
                at.part(part -> part.highestRung[end] = Math.min(last, at.highestRung[end])),
                at.part(part -> part.lowestRung[end] = Math.max(last + 1, at.lowestRung[end])));
        for (Case part : parts) {
            IntSummaryStatistics left = distances(part, end).summaryStatistics();
            part.isEmpty |= left.getCount() == 0;
            if (end < targets && !part.isEmpty) {
                part.narrow(end, chance[left.getMax()].lo(), chance[left.getMin()].hi());
            }
        }
        return parts;
    }

    /** Applies the rule "curves": the ends' costs add up to at most 1, so any multiple of what they leave of that may be added to the worth. */
    double most(Case at, Json line) {
        List<double[][]> used =
                line.get(1).items().stream().map(term -> term.get(1).in(curves)).toList();
        double[] multiplier = line.get(1).items().stream()
                .mapToDouble(term -> term.get(0).amount())
                .toArray();
        double most = Arrays.stream(multiplier).reduce(0, (sum, each) -> up(sum + each));
        for (int i = 0; i < ends.size(); i++) {
            int end = i;
            most = up(most
                    + distances(at, end)
                            .mapToDouble(distance -> {
                                double net = worthAt == null || end >= targets ? 0 : worthAt[end][distance];
                                for (int k = 0; k < multiplier.length; k++) {
                                    double[] cost = used.get(k)[end];
                                    net = up(net - down(multiplier[k] * cost[Math.min(distance, cost.length - 1)]));
                                }
                                return net;
                            })
                            .reduce(Double.NEGATIVE_INFINITY, Math::max));
        }
        return worthAt != null ? most : most < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
}
