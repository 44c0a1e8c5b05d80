package dev.picket.bench;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSolver;
import dev.picket.lp.SolveLimit;
import dev.picket.lp.Terms;
import dev.picket.lp.scip.ScipBackend;
import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Post;
import dev.picket.model.Progress;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.TieBreaking;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.PlainCheck;
import dev.picket.testkit.PlainResponse;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The part that the baseline MILPs share: a binary column for each sensor on each edge and post, and the limits. */
final class SensorColumns {
    private final Scenario scenario;
    private final LinearProgram program;
    private final Map<String, Map<Integer, Sensor>> bySite = new LinkedHashMap<>();
    private final Map<String, Map<Integer, Double>> weights = new HashMap<>();
    private Configuration lastFound = Configuration.EMPTY;

    SensorColumns(Scenario scenario, LinearProgram program) {
        this.scenario = scenario;
        this.program = program;
        Terms cost = new Terms();
        Terms load = new Terms();
        Terms alarms = new Terms();
        for (String site : Stream.concat(
                        scenario.network().edges().stream().map(Edge::id),
                        scenario.posts().stream().map(Post::site))
                .toList()) {
            Terms one = new Terms();
            for (Sensor sensor : scenario.sensorsOn(site)) {
                int column = program.addColumn(0, 0, 1);
                program.setInteger(column);
                scenario.postAt(site)
                        .map(post -> post.watches(sensor.id()))
                        .orElse(Map.of(site, 1.0))
                        .forEach((edge, exposure) -> weights.computeIfAbsent(edge, id -> new LinkedHashMap<>())
                                .put(column, exposure * PlainResponse.weight(sensor)));
                bySite.computeIfAbsent(site, id -> new LinkedHashMap<>()).put(column, sensor);
                one.add(column, 1);
                cost.add(column, sensor.cost());
                load.add(column, sensor.serverLoad());
                alarms.add(column, -Math.log1p(-sensor.falseAlarm()));
            }
            program.addRow(Double.NEGATIVE_INFINITY, 1, one);
        }
        Limits limits = scenario.limits();
        program.addRow(Double.NEGATIVE_INFINITY, limits.budget(), cost);
        program.addRow(Double.NEGATIVE_INFINITY, limits.serverCapacity(), load);
        program.addRow(Double.NEGATIVE_INFINITY, -Math.log1p(-limits.falseAlarm()), alarms);
    }

    static boolean suit(Scenario scenario) {
        return !PlainCheck.variesIn(scenario)
                && scenario.junctions().isEmpty()
                && scenario.installed().isEmpty()
                && scenario.required().isEmpty()
                && scenario.forbidden().isEmpty();
    }

    /** Returns an edge's sensors, by column. */
    Map<Integer, Sensor> on(Edge edge) {
        return bySite.getOrDefault(edge.id(), Map.of());
    }

    /** Returns, by column, the weight that each sensor which watches an edge puts on it. */
    Map<Integer, Double> weightsOn(Edge edge) {
        return weights.getOrDefault(edge.id(), Map.of());
    }

    Configuration lastFound() {
        return lastFound;
    }

    /** Solves on SCIP. The defender's value is the constant less the objective, and never above the ceiling. */
    Progress solve(double seconds, double constant, double ceiling) {
        long start = System.nanoTime();
        LpResult result = LpSolver.of(new ScipBackend()).solve(program, SolveLimit.of(seconds, () -> false));
        double taken = (System.nanoTime() - start) / 1e9;
        Map<String, String> placed = new LinkedHashMap<>();
        bySite.forEach((edge, columns) -> columns.forEach((column, sensor) -> {
            if (result.hasPoint() && result.value(column) > 0.5) {
                placed.put(edge, sensor.id());
            }
        }));
        lastFound = scenario.isFeasible(new Configuration(placed)) ? new Configuration(placed) : Configuration.EMPTY;
        double value = BruteForce.value(scenario, PlainCheck.nonDetection(scenario, lastFound, 1), TieBreaking.STRONG);
        double bound = Math.min(constant - result.bound(), ceiling);
        return new Progress(taken, value, bound, Math.max(0, bound - value) / scenario.defenderSpan());
    }
}
