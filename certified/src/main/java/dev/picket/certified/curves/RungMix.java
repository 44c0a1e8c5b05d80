package dev.picket.certified.curves;

import dev.picket.certified.proof.Step;
import dev.picket.certified.search.Programs;
import dev.picket.core.Tolerances;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The LP of a {@link SeparateKnapsack} over one box. It generates rungs as columns and curves as rows. */
final class RungMix {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** Curves that are broken by less than this share of the limits are not worth another LP. */
    private static final double BROKEN = 1e-5;
    /** The loss for exceeding the limits by all of them. Where that is paid, the box is far beyond any cutoff. */
    private static final double PENALTY = 1e3;
    /** Below this price for the limits, trades between targets would be mere noise. */
    private static final double LEAST_PRICE = 1e-3;
    /** Few targets are mixed at once, and each split costs two more LPs. */
    private static final int SPLITS = 2;
    /** The steps of an LP, beside those for its size. */
    private static final int LP_STEPS = 30_000;

    long steps;

    private final Box box;
    private final Losses losses;
    private final int targets;
    private final int top;
    private final LinearProgram program = new LinearProgram();
    private final List<CostCurves> rows = new ArrayList<>();
    /** The first column is the excess. Column c + 1 is choices.get(c). */
    private final List<Choice> choices = new ArrayList<>();
    /** By target and rung, the loss plus the priced costs; and by target, the rung where that is least. */
    private final double[][] priced;

    private final int[] cheapest;
    /** By target, the lowest rung with its least loss. */
    private final int[] reach;

    private record Choice(int target, int rung) {}

    RungMix(Box box, Losses losses) {
        this.box = box;
        this.losses = losses;
        targets = losses.at.length;
        top = losses.at[0].length - 1;
        priced = new double[targets][top + 1];
        cheapest = new int[targets];
        reach = IntStream.range(0, targets)
                .map(target -> leastAt(losses.at[target], target))
                .toArray();
        program.addColumn(PENALTY, 0, INFINITY);
        IntStream.range(0, targets).forEach(target -> program.addRow(1, 1, new Terms()));
        for (int target = 0; target < targets; target++) {
            add(new Choice(target, box.low[target]));
            add(new Choice(target, reach[target]));
        }
    }

    private int leastAt(double[] byRung, int target) {
        int best = box.low[target];
        for (int rung = best; rung <= box.high[target]; rung++) {
            if (byRung[rung] < byRung[best]) {
                best = rung;
            }
        }
        return best;
    }

    private boolean add(Choice choice) {
        if (choices.contains(choice)) {
            return false;
        }
        Terms terms = new Terms().add(choice.target, 1);
        for (int row = 0; row < rows.size(); row++) {
            terms.add(targets + row, rows.get(row).of(choice.target, choice.rung));
        }
        program.addColumn(losses.at[choice.target][choice.rung], 0, INFINITY, terms);
        return choices.add(choice);
    }

    private void add(CostCurves curves) {
        Terms terms = new Terms().add(0, -1);
        for (int i = 0; i < choices.size(); i++) {
            terms.add(i + 1, curves.of(choices.get(i).target, choices.get(i).rung));
        }
        program.addRow(-INFINITY, curves.room, terms);
        rows.add(curves);
    }

    @Nullable
    Estimate solve(Programs programs, List<CostCurves> first, List<CostCurves> all, double cutoff) {
        first.forEach(this::add);
        try (LpSession session = programs.open(program)) {
            while (true) {
                LpResult result = programs.solve(session);
                if (result == null) {
                    return null;
                }
                steps += LP_STEPS + 20L * program.rowCount() * program.columnCount();
                int[] mixed = IntStream.range(0, choices.size())
                        .filter(i -> result.value(i + 1) > Tolerances.VIOLATION)
                        .toArray();
                double bound = price(result);
                boolean grew = false;
                for (int target = 0;
                        target < targets && bound < Math.min(cutoff, result.objective() - Tolerances.PROGRESS);
                        target++) {
                    grew |= add(new Choice(target, cheapest[target]));
                }
                CostCurves broken = grew || bound >= cutoff ? null : mostBroken(all, result, mixed);
                if (broken != null) {
                    add(broken);
                } else if (!grew) {
                    return describe(result, mixed, bound, cutoff);
                }
            }
        }
    }

    /** Returns the bound that an LP's multipliers give, and finds each target's best rung under them. */
    private double price(LpResult result) {
        double bound = -Tolerances.SAFETY;
        for (int target = 0; target < targets; target++) {
            System.arraycopy(losses.at[target], 0, priced[target], 0, top + 1);
        }
        for (int row = 0; row < rows.size(); row++) {
            double multiplier = -result.dual(targets + row);
            if (multiplier > 0) {
                CostCurves curves = rows.get(row);
                bound -= multiplier * curves.room;
                for (int target = 0; target < targets; target++) {
                    for (int rung = box.low[target]; rung <= box.high[target]; rung++) {
                        priced[target][rung] += multiplier * curves.of(target, rung);
                    }
                    steps += 2L * (box.high[target] - box.low[target]);
                }
            }
        }
        for (int target = 0; target < targets; target++) {
            cheapest[target] = leastAt(priced[target], target);
            bound += priced[target][cheapest[target]];
        }
        return bound;
    }

    private @Nullable CostCurves mostBroken(List<CostCurves> all, LpResult result, int[] mixed) {
        CostCurves worst = null;
        double most = BROKEN + result.value(0);
        for (CostCurves curves : all) {
            double excess = -curves.room;
            for (int i : mixed) {
                excess += result.value(i + 1) * curves.of(choices.get(i).target, choices.get(i).rung);
            }
            if (excess > most && !rows.contains(curves)) {
                most = excess;
                worst = curves;
            }
        }
        steps += 8L * all.size() * mixed.length;
        return worst;
    }

    private Estimate describe(LpResult result, int[] mixed, double bound, double cutoff) {
        int[] tight = IntStream.range(0, rows.size())
                .filter(row -> result.dual(targets + row) < 0)
                .toArray();
        List<CostCurves> tightCurves = Arrays.stream(tight).mapToObj(rows::get).toList();
        double[] multipliers = Arrays.stream(tight)
                .mapToDouble(row -> -result.dual(targets + row))
                .toArray();
        Step reason = Recipe.weighing(tightCurves, multipliers);
        box.record.close(bound, reason);
        Box left = box;
        double rest = INFINITY;
        for (int target = 0; target < targets && bound < cutoff; target++) {
            double others = bound - priced[target][cheapest[target]];
            for (int side = 0; side < 2; side++) {
                int step = side == 0 ? 1 : -1;
                int rung = (side == 0 ? box.low : box.high)[target];
                double cutAway = INFINITY;
                for (; others + priced[target][rung] >= cutoff && rung != cheapest[target]; rung += step) {
                    cutAway = Math.min(cutAway, others + priced[target][rung]);
                }
                if (cutAway < INFINITY) {
                    List<Box> parts = left.split(target, side == 0 ? rung - 1 : rung);
                    parts.get(side).record.close(cutAway, reason);
                    left = parts.get(1 - side);
                    rest = Math.min(rest, cutAway);
                }
            }
        }
        Box narrowed = left;
        List<Spread> spreads = IntStream.range(0, targets).mapToObj(Spread::new).toList();
        for (int i : mixed) {
            spreads.get(choices.get(i).target).add(choices.get(i).rung, result.value(i + 1));
        }
        return new Estimate(
                narrowed,
                bound,
                rest,
                tightCurves,
                point(narrowed, spreads, Arrays.stream(multipliers).sum()),
                spreads.stream()
                        .filter(spread -> spread.least < spread.most
                                && narrowed.low[spread.target] < narrowed.high[spread.target])
                        .sorted(Comparator.comparingDouble(spread -> -spread.doubt()))
                        .limit(SPLITS)
                        .map(spread -> spread.split(narrowed))
                        .toList());
    }

    /** Returns the query point at any rungs in a box whose loss, at a price for the limits, is as low as the mix's. */
    private QueryPoint point(Box within, List<Spread> spreads, double price) {
        int[] rungs = spreads.stream()
                .mapToInt(spread -> (int) Math.round(spread.meanRung))
                .toArray();
        int[] nearest = IntStream.range(0, targets)
                .map(target -> rungs[target] <= losses.nearest[target] ? losses.nearest[target] : top)
                .toArray();
        if (price < LEAST_PRICE) {
            return QueryPoint.between(rungs, nearest, top);
        }
        float[][] demands = new float[targets][top + 1];
        int[] last = IntStream.range(0, targets)
                .map(target -> losses.nearest[target] < top ? within.high[target] : top)
                .toArray();
        for (int target = 0; target < targets; target++) {
            for (int rung = 0; rung <= top; rung++) {
                double loss = losses.at[target][Math.max(within.low[target], Math.min(within.high[target], rung))];
                demands[target][rung] = (float) ((loss - spreads.get(target).meanLoss) / price)
                        + (rung < within.low[target] || rung > last[target] ? QueryPoint.REQUIRED : 0);
            }
        }
        return new QueryPoint(
                rungs,
                IntStream.range(0, targets)
                        .map(target -> Math.max(rungs[target], Math.min(reach[target], within.high[target])))
                        .toArray(),
                nearest,
                demands,
                new QueryPoint.Outline(1 / price, Arrays.copyOf(within.low, targets), last, within.high));
    }

    /** The rungs that a solution mixes for one target. */
    private final class Spread {
        final int target;
        int least = Integer.MAX_VALUE;
        int most;
        double meanRung;
        double meanLoss;

        Spread(int target) {
            this.target = target;
        }

        void add(int rung, double share) {
            least = Math.min(least, rung);
            most = Math.max(most, rung);
            meanRung += share * rung;
            meanLoss += share * losses.at[target][rung];
        }

        /** Returns how far the mix's loss is from that of its nearer end. */
        double doubt() {
            return Math.min(
                    Math.abs(losses.at[target][least] - meanLoss), Math.abs(meanLoss - losses.at[target][most]));
        }

        List<Box> split(Box within) {
            int between = Math.min(most - 1, Math.max(least, (int) meanRung));
            return within.split(target, Math.max(within.low[target], Math.min(within.high[target] - 1, between)));
        }
    }
}
