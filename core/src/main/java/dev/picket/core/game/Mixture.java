package dev.picket.core.game;

import dev.picket.core.Tolerances;
import dev.picket.core.graph.CoreRoute;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Weighted;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A defence in the compiled game: placements with positive probabilities, which callers must not change. */
public final class Mixture {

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
            if (weight.applyAsDouble(i) > Tolerances.WEIGHT_ERROR) {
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
    public static Mixture of(CoreGame game, Defence defence) {
        List<Weighted<Configuration>> entries = defence.requireDistribution().configurations();
        return of(
                entries.stream().map(entry -> game.toPlacement(entry.value())).toList(),
                i -> entries.get(i).probability());
    }

    /** Returns the mixture with each placement replaced. */
    public Mixture map(UnaryOperator<Placement> change) {
        return of(placements.stream().map(change).toList(), i -> probability[i]);
    }

    public int size() {
        return probability.length;
    }

    public Defence toDefence(CoreGame game) {
        return new Defence(IntStream.range(0, size())
                .mapToObj(i -> new Weighted<>(probability[i], game.toConfiguration(placements.get(i))))
                .toList());
    }

    /** Returns the route's expected non-detection probability. */
    public double nonDetection(CoreGame game, CoreRoute route) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += probability[i] * game.nonDetection(placements.get(i), route);
        }
        return Math.min(1, sum);
    }

    /** Returns {@link #nonDetection} as a function, which is faster over many routes. */
    public ToDoubleFunction<CoreRoute> against(CoreGame game) {
        if (size() == 1 || !game.isPlain) {
            return route -> nonDetection(game, route);
        }
        int[] watched = watchedSites(game).stream().toArray();
        double[][] survival = survivalBySite(game, watched);
        return route -> {
            double[] unseen = probability.clone();
            for (int site : route.sites) {
                int row = Arrays.binarySearch(watched, site);
                for (int k = 0; row >= 0 && k < unseen.length; k++) {
                    unseen[k] *= survival[row][k];
                }
            }
            double sum = 0;
            for (double part : unseen) {
                sum += part;
            }
            return Math.min(1, route.base * sum);
        };
    }

    /** Returns, for each watched site and each placement, the chance of passing it. One more row is all ones. */
    public double[][] survivalBySite(CoreGame game, int[] watched) {
        double[][] survival = new double[watched.length + 1][size()];
        Arrays.stream(survival).forEach(row -> Arrays.fill(row, 1));
        Map<Integer, int[]> rows = new HashMap<>();
        Map<Integer, double[]> factors = new HashMap<>();
        for (int k = 0; k < size(); k++) {
            for (int action : placements.get(k).actions) {
                int[] row = rows.computeIfAbsent(
                        action,
                        key -> game.sitesSeenBy(action)
                                .map(site -> Arrays.binarySearch(watched, site))
                                .toArray());
                double[] factor = factors.computeIfAbsent(
                        action,
                        key -> game.isPlain
                                ? new double[] {game.survival[action]}
                                : Arrays.stream(game.views().exposure[action])
                                        .map(exposure -> Math.pow(game.survival[action], exposure))
                                        .toArray());
                for (int i = 0; i < row.length; i++) {
                    survival[row[i]][k] *= factor[i];
                }
            }
        }
        return survival;
    }

    /** Returns the edges and junctions that some placement watches. */
    public BitSet watchedSites(CoreGame game) {
        BitSet sites = new BitSet();
        placements.stream()
                .flatMapToInt(placement -> Arrays.stream(placement.actions))
                .distinct()
                .flatMap(game::sitesSeenBy)
                .forEach(sites::set);
        return sites;
    }

    /** Returns the sites at which some placement has a sensor. */
    public BitSet usedSites(CoreGame game) {
        BitSet sites = new BitSet();
        for (Placement placement : placements) {
            for (int action : placement.actions) {
                sites.set(game.siteOf[action]);
            }
        }
        return sites;
    }
}
