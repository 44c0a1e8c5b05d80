package dev.picket.certified.bound;

import dev.picket.certified.search.Effort;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Sightings;
import dev.picket.core.graph.CoreRoute;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The inequalities for one route of any game that a relaxed solution comes nearest to breaking. */
final class RouteInequalities {
    /** Chords are tried at this many of the sensors in use. Each costs a pass over them all. */
    private static final int CHORDS = 6;

    /** About the numbers handled so far. */
    long steps;

    private final CoreRoute route;
    private final List<CoreRoute> kept;
    private final Sightings seen;

    /** The slots of the solution's actions that see the route, and their shares. */
    private final int[] slots;

    private final double[] share;

    RouteInequalities(CoreGame game, CoreRoute route, Marginals solution, boolean keepsRoute) {
        this.route = route;
        kept = keepsRoute ? List.of(route) : List.of();
        seen = Sightings.of(game, route);
        int[] inUse = IntStream.range(0, solution.actions.length)
                .filter(i -> seen.slotOf(solution.actions[i]) >= 0)
                .toArray();
        slots = Arrays.stream(inUse).map(i -> seen.slotOf(solution.actions[i])).toArray();
        share = Arrays.stream(inUse).mapToDouble(i -> solution.share[i]).toArray();
        steps = 100L * seen.prefix.length + 30L * solution.actions.length;
    }

    /** Returns the sum, over the route's prefixes, of the tangent or the chord that asks most of each. */
    RouteCut overPrefixes() {
        double[] mass = seen.prefixes.mass;
        Inequality[] chosen = new Inequality[mass.length];
        double[] weight = new double[slots.length];
        int[] entry = Arrays.stream(slots).map(slot -> seen.first[slot]).toArray();
        // Prefixes that differ only in unused sensors share their inequality, and so their sums.
        double[] massBefore = new double[mass.length + 1];
        double need = seen.prefixes.floor;
        for (int j = 0; j < mass.length; j++) {
            boolean changed = j == 0;
            for (int i = 0; i < slots.length; i++) {
                if (entry[i] < seen.first[slots[i] + 1] && seen.prefix[entry[i]] == j) {
                    weight[i] += seen.weight[entry[i]++];
                    changed = true;
                }
            }
            chosen[j] = changed ? strongest(weight) : chosen[j - 1];
            need += mass[j] * chosen[j].need();
            massBefore[j + 1] = massBefore[j] + mass[j];
        }
        int[] runEnd = new int[mass.length];
        for (int j = mass.length - 1; j >= 0; j--) {
            runEnd[j] = j + 1 < mass.length && chosen[j + 1].equals(chosen[j]) ? runEnd[j + 1] : j + 1;
        }
        double[] coefficient = new double[seen.actions.length];
        Arrays.setAll(coefficient, slot -> coefficient(slot, chosen, runEnd, massBefore));
        return new RouteCut(
                route.target,
                kept,
                1,
                seen.actions,
                coefficient,
                new Inequality.Summed(need, 0, kept.isEmpty() ? List.of() : List.of(chosen)));
    }

    private double coefficient(int slot, Inequality[] chosen, int[] runEnd, double[] massBefore) {
        double sum = 0;
        double weight = 0;
        for (int entry = seen.first[slot]; entry < seen.first[slot + 1]; entry++) {
            weight += seen.weight[entry];
            double survival = Math.exp(-weight);
            int until = entry + 1 < seen.first[slot + 1] ? seen.prefix[entry + 1] : chosen.length;
            for (int j = seen.prefix[entry]; j < until; j = runEnd[j]) {
                sum += (massBefore[Math.min(until, runEnd[j])] - massBefore[j])
                        * chosen[j].coefficient(weight, survival);
                steps += 10;
            }
        }
        return sum;
    }

    private Inequality strongest(double[] weight) {
        double[] survival = Arrays.stream(weight).map(each -> Math.exp(-each)).toArray();
        Inequality best = Inequality.Tangent.at(bestPivot(weight), 0);
        double most = asked(best, weight, survival);
        for (int i = 0; i < weight.length; i += 1 + weight.length / CHORDS) {
            Inequality chord = new Inequality.Chord(survival[i], 0);
            double asked = asked(chord, weight, survival);
            if (asked > most) {
                best = chord;
                most = asked;
            }
        }
        steps += 200 + 100L * weight.length;
        return best;
    }

    /** The best pivot P solves P = Σ share · min(weight, P). Newton's method reaches it from above, one weight or more at a time. */
    private double bestPivot(double[] weight) {
        double pivot = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= weight.length; step++) {
            double light = 0;
            double heavy = 0;
            for (int i = 0; i < weight.length; i++) {
                light += weight[i] <= pivot ? share[i] * Math.min(Tolerances.OPAQUE, weight[i]) : 0;
                heavy += weight[i] <= pivot ? 0 : share[i];
            }
            if (heavy >= 1 || light / (1 - heavy) >= pivot) {
                break;
            }
            pivot = light / (1 - heavy);
        }
        return Math.min(Tolerances.OPAQUE, pivot);
    }

    private double asked(Inequality inequality, double[] weight, double[] survival) {
        double asked = inequality.need();
        for (int i = 0; i < weight.length; i++) {
            asked -= share[i] * inequality.coefficient(weight[i], survival[i]);
        }
        return asked;
    }

    /** Returns the cover that is nearest to broken, for fixed plans that hold the route to a cap. */
    RouteCut cover(double highest) {
        double[] weight = Arrays.stream(slots).mapToDouble(this::weightAlone).toArray();
        Inequality best = IntStream.rangeClosed(0, Effort.COVER_PARTS)
                .<Inequality>mapToObj(parts -> Inequality.Cover.of(parts, highest / route.base))
                .max(Comparator.comparingDouble(cover -> asked(cover, weight, weight)))
                .orElseThrow();
        steps += (20L + 2L * seen.prefixes.mass.length) * seen.actions.length;
        return new RouteCut(
                route.target,
                kept,
                route.base,
                seen.actions,
                IntStream.range(0, seen.actions.length)
                        .mapToDouble(this::weightAlone)
                        .toArray(),
                best);
    }

    private double weightAlone(int slot) {
        return Tolerances.WEIGHT_ERROR - Math.log(seen.shareLeftBy(slot));
    }

    /** Passes on the weight that each action in use puts on the whole route. */
    void forEachInUse(BiConsumer<Integer, Double> visitor) {
        for (int slot : slots) {
            visitor.accept(
                    seen.actions[slot],
                    Arrays.stream(seen.weight, seen.first[slot], seen.first[slot + 1])
                            .sum());
        }
    }
}
