package dev.picket.model.internal;

import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Weighted;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A defence on flat types: placements with positive probabilities, which callers must not change. */
public final class Mixture {
    /** A probability below this is an LP's round-off. */
    private static final double NEGLIGIBLE = 1e-12;

    public final List<Placement> placements;
    public final double[] probability;

    private Mixture(List<Placement> placements, double[] probability) {
        this.placements = placements;
        this.probability = probability;
    }

    public static Mixture of(Placement only) {
        return new Mixture(List.of(only), new double[] {1});
    }

    /** Merges equal placements, drops negligible weights, scales the rest to sum to 1, and puts the likeliest first. */
    public static Mixture of(List<Placement> placements, IntToDoubleFunction weight) {
        Map<Placement, Double> merged = new LinkedHashMap<>();
        for (int i = 0; i < placements.size(); i++) {
            if (weight.applyAsDouble(i) > NEGLIGIBLE) {
                merged.merge(placements.get(i), weight.applyAsDouble(i), Double::sum);
            }
        }
        double total = merged.values().stream().mapToDouble(value -> value).sum();
        List<Map.Entry<Placement, Double>> sorted = merged.entrySet().stream()
                .sorted(Map.Entry.<Placement, Double>comparingByValue().reversed())
                .toList();
        return new Mixture(
                sorted.stream().map(Map.Entry::getKey).toList(),
                sorted.stream().mapToDouble(entry -> entry.getValue() / total).toArray());
    }

    /** Converts a defence, which must be a probability distribution. */
    public static Mixture of(FlatGame game, Defence defence) {
        List<Weighted<Configuration>> entries = defence.requireDistribution().configurations();
        return of(
                entries.stream().map(entry -> game.toPlacement(entry.value())).toList(),
                i -> entries.get(i).probability());
    }

    public int size() {
        return probability.length;
    }

    public Defence toDefence(FlatGame game) {
        return new Defence(IntStream.range(0, size())
                .mapToObj(i -> new Weighted<>(probability[i], game.toConfiguration(placements.get(i))))
                .toList());
    }

    /** Returns the route's expected non-detection probability. */
    public double nonDetection(FlatGame game, FlatRoute route) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += probability[i] * game.nonDetection(placements.get(i), route);
        }
        return Math.min(1, sum);
    }

    /** Returns the edges that some placement watches, in order. */
    public int[] watchedEdges(FlatGame game) {
        BitSet edges = new BitSet();
        for (Placement placement : placements) {
            for (int action : placement.actions) {
                edges.set(game.edgeOf[action]);
            }
        }
        return edges.stream().toArray();
    }
}
