package dev.picket.testkit;

import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.ResourceUse;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.TieBreaking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** RADAR as the paper's pseudocode has it, with one JGraphT Dijkstra for each evaluation. */
public final class PlainRadar {
    private static final Option NONE = new Option(Sensor.of("", 0, 0), 0, 0, -1);

    private final Scenario scenario;
    private final TieBreaking tie;
    private final PlainResponse response;

    /** A configuration is an array that holds, for each edge, an index into its options or -1. */
    private final List<List<Option>> options = new ArrayList<>();

    private long evaluations;

    private record Option(Sensor sensor, double weight, double alarm, int downgrade) {}

    /** A configuration with its value, and the evaluations made up to it. */
    public record Result(Configuration configuration, double value, long evaluations) {}

    private static final class Valued {
        final int[] choice;
        final double value;

        Valued(int[] choice, double value) {
            this.choice = choice;
            this.value = value;
        }
    }

    public PlainRadar(Scenario scenario, TieBreaking tie) {
        this.scenario = scenario;
        this.tie = tie;
        response = new PlainResponse(scenario);
        for (Edge edge : scenario.network().edges()) {
            List<Sensor> sensors = scenario.sensorsOn(edge.id());
            List<String> ids = sensors.stream().map(Sensor::id).toList();
            options.add(sensors.stream()
                    .map(sensor -> new Option(
                            sensor,
                            PlainResponse.weight(sensor),
                            -Math.log1p(-sensor.falseAlarm()),
                            sensor.downgrade() == null ? -1 : ids.indexOf(sensor.downgrade())))
                    .toList());
        }
    }

    /** Runs RAD from the densest configuration. */
    public Result rad() {
        evaluations = 0;
        return result(repair(densest()));
    }

    /** Runs RADAR. */
    public Result radar() {
        evaluations = 0;
        Valued current = repair(densest());
        while (true) {
            Valued next = bestNeighbour(current.choice);
            if (next.value <= current.value) {
                return result(current);
            }
            current = next;
        }
    }

    /** Returns the best value among a configuration's repaired upgrades and exchanges. */
    public double bestNeighbourValue(Configuration configuration) {
        int[] choice = new int[options.size()];
        Arrays.setAll(
                choice,
                edge -> find(
                        edge,
                        configuration
                                .sensors()
                                .getOrDefault(
                                        scenario.network().edges().get(edge).id(), "")));
        return bestNeighbour(choice).value;
    }

    private int[] densest() {
        int[] choice = new int[options.size()];
        Arrays.setAll(
                choice,
                edge -> IntStream.range(0, options.get(edge).size())
                        .boxed()
                        .filter(index -> options.get(edge).stream().noneMatch(option -> option.downgrade == index))
                        .max(Comparator.comparingDouble(
                                index -> option(edge, index).sensor.detection()))
                        .orElse(-1));
        return choice;
    }

    private Valued bestNeighbour(int[] choice) {
        List<Valued> neighbours = new ArrayList<>();
        for (int edge = 0; edge < choice.length; edge++) {
            for (int index = 0; index < options.get(edge).size(); index++) {
                if (option(edge, index).downgrade == choice[edge]) {
                    neighbours.add(repair(with(choice, edge, index)));
                }
            }
        }
        for (int a = 0; a < choice.length; a++) {
            for (int b = 0; choice[a] >= 0 && b < choice.length; b++) {
                String first = option(a, choice[a]).sensor.id();
                String second = option(b, choice[b]).sensor.id();
                boolean supported = find(b, first) >= 0 && (choice[b] < 0 || (b > a && find(a, second) >= 0));
                int[] exchanged = with(with(choice, a, find(a, second)), b, find(b, first));
                if (supported && !first.equals(second) && isFeasible(exchanged)) {
                    neighbours.add(evaluate(exchanged));
                }
            }
        }
        return neighbours.stream()
                .max(Comparator.comparingDouble(neighbour -> neighbour.value))
                .orElse(new Valued(choice, Double.NEGATIVE_INFINITY));
    }

    private Valued repair(int[] start) {
        Valued current = evaluate(start);
        Limits limits = scenario.limits();
        while (!isFeasible(current.choice)) {
            ResourceUse use = use(current.choice);
            double quiet = Math.exp(-total(current.choice, Option::alarm));
            Valued best = current;
            double[] bestRank = {-1};
            for (int edge = 0; edge < start.length; edge++) {
                Option high = option(edge, current.choice[edge]);
                if (current.choice[edge] < 0) {
                    continue;
                }
                Option low = option(edge, high.downgrade);
                Valued next = evaluate(with(current.choice, edge, high.downgrade));
                // Each saving comes from the two sensors alone, so that equal downgrades tie exactly.
                double relief = excess(use.cost(), limits.budget())
                                * ((high.sensor.cost() - low.sensor.cost()) / limits.budget())
                        + excess(use.serverLoad(), limits.serverCapacity())
                                * ((high.sensor.serverLoad() - low.sensor.serverLoad()) / limits.serverCapacity())
                        + excess(1 - quiet, limits.falseAlarm())
                                * quiet
                                * (Math.expm1(high.alarm - low.alarm) / limits.falseAlarm());
                double[] rank = {relief == 0 ? 0 : relief / Math.max(0, current.value - next.value), relief, next.value
                };
                if (Arrays.compare(rank, bestRank) > 0) {
                    best = next;
                    bestRank = rank;
                }
            }
            current = best;
        }
        return current;
    }

    private static double excess(double used, double limit) {
        return used > limit ? (used - limit) / limit : 0;
    }

    private Valued evaluate(int[] choice) {
        evaluations++;
        return new Valued(
                choice,
                BruteForce.value(scenario, response.nonDetection(edge -> option(edge, choice[edge]).weight), tie));
    }

    private boolean isFeasible(int[] choice) {
        return scenario.limits().allow(use(choice));
    }

    private ResourceUse use(int[] choice) {
        return new ResourceUse(
                total(choice, option -> option.sensor.cost()),
                total(choice, option -> option.sensor.serverLoad()),
                -Math.expm1(-total(choice, Option::alarm)));
    }

    /** Sums with Neumaier's compensation, so that the order of the edges cannot break a tie. */
    private double total(int[] choice, ToDoubleFunction<Option> amount) {
        double sum = 0;
        double lost = 0;
        for (int edge = 0; edge < choice.length; edge++) {
            double term = amount.applyAsDouble(option(edge, choice[edge]));
            lost += sum >= term ? sum - (sum + term) + term : term - (sum + term) + sum;
            sum += term;
        }
        return sum + lost;
    }

    private Option option(int edge, int index) {
        return index < 0 ? NONE : options.get(edge).get(index);
    }

    private int find(int edge, String sensor) {
        int index = options.get(edge).size() - 1;
        while (index >= 0 && !option(edge, index).sensor.id().equals(sensor)) {
            index--;
        }
        return index;
    }

    private static int[] with(int[] choice, int edge, int index) {
        int[] changed = choice.clone();
        changed[edge] = index;
        return changed;
    }

    private Result result(Valued valued) {
        Map<String, String> sensors = new LinkedHashMap<>();
        for (int edge = 0; edge < options.size(); edge++) {
            if (valued.choice[edge] >= 0) {
                sensors.put(
                        scenario.network().edges().get(edge).id(),
                        option(edge, valued.choice[edge]).sensor.id());
            }
        }
        return new Result(new Configuration(sensors), valued.value, evaluations);
    }
}
