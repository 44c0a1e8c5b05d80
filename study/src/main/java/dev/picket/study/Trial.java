package dev.picket.study;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.lp.LpSolver;
import dev.picket.model.Attack;
import dev.picket.model.AttackMode;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Edge;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Status;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import dev.picket.oracles.AttackerOracle;
import dev.picket.oracles.CombinedRoutes;
import dev.picket.oracles.DefenderOracle;
import dev.picket.oracles.ExactRoutes;
import dev.picket.oracles.Response;
import dev.picket.oracles.RouteGenerator;
import dev.picket.oracles.SupportRoutes;
import dev.picket.oracles.SurrogateRoutes;
import dev.picket.rgr.EnumeratedGame;
import dev.picket.rgr.GeneratedResponse;
import dev.picket.rgr.Rgr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Runs the paper's experiments on one generated instance. */
final class Trial {
    /** The paper counts a difference this small as none. */
    private static final double EXACT = 1e-8;

    private final List<Measurement> measured = new ArrayList<>();
    private final Picket picket;
    private final String setting;
    private final int instance;
    private final Scenario scenario;

    Trial(Picket picket, Topology topology, int nodes, int instance) {
        this.picket = picket;
        this.instance = instance;
        setting = (topology == Topology.DIAMOND ? "Diamond-" : "RGG-") + nodes;
        scenario = Instances.generate(topology, nodes, PayoffFamily.COSTLY, instance);
    }

    private Plan solve(Scenario game, Game kind, Method method, TieBreaking tie) {
        return picket.solve(
                game,
                SolveOptions.of(kind)
                        .withMethod(method)
                        .withTieBreaking(tie)
                        .withThreads(1)
                        .withFragility(false));
    }

    private void record(Measurement.Experiment experiment, String variant, String method, Object... metricsAndValues) {
        for (int i = 0; i < metricsAndValues.length; i += 2) {
            double value = metricsAndValues[i + 1] instanceof Boolean holds
                    ? (holds ? 100 : 0)
                    : ((Number) metricsAndValues[i + 1]).doubleValue();
            measured.add(new Measurement(
                    experiment, setting, instance, variant, method, metricsAndValues[i].toString(), value));
        }
    }

    /** Runs everything that needs the enumerated game as its reference. */
    List<Measurement> enumerable() {
        EnumeratedGame whole = new EnumeratedGame(scenario);
        List<Route> routes = whole.routes();
        comparePureMethods(scenario, "baseline");
        for (Resource resource : Resource.values()) {
            for (double factor : new double[] {0.75, 1.25}) {
                comparePureMethods(
                        resource.set(scenario, factor * resource.in(scenario.limits())),
                        factor + " " + resource.field());
            }
        }
        checkPureResponse(
                routes,
                solve(scenario, Game.PURE, Method.RADAR, TieBreaking.STRONG).defence());
        LpSolver lp = picket.lpSolver("auto");
        for (Plan full : List.of(whole.nash(lp, Deadline.never()), whole.mixedStackelberg(lp, Deadline.never()))) {
            compareGenerators(routes, full.game(), lp);
            compareRandomisedMethods(full);
        }
        return measured;
    }

    private void compareRandomisedMethods(Plan full) {
        for (Method method : List.of(Method.RGR, Method.AUTO)) {
            Plan plan = solve(scenario, full.game(), method, TieBreaking.STRONG);
            double difference = 100 * (full.defenderUtility() - plan.defenderUtility()) / payoffRange();
            String name = Words.of(method) + " " + Words.of(full.game());
            record(
                    Measurement.Experiment.RESTRICTED_GAMES,
                    "",
                    name,
                    "signed difference",
                    difference,
                    "difference",
                    Math.abs(difference));
            if (full.game() == Game.NASH) {
                double best = new DefenderOracle(scenario)
                        .respond(plan.attack(), Deadline.never())
                        .utility();
                record(
                        Measurement.Experiment.RESTRICTED_GAMES,
                        "",
                        name,
                        "regret",
                        100 * Math.max(0, best - plan.defenderUtility()) / payoffRange());
            }
        }
    }

    /** Returns R<sub>D</sub>: from no detection at any target to certain detection at all. */
    private double payoffRange() {
        return scenario.defenderSpan();
    }

    private double bestNonDetection(List<Route> routes, Defence defence, Target target) {
        return routes.stream()
                .filter(route -> route.target().equals(target.node()))
                .mapToDouble(route -> scenario.nonDetection(defence, route))
                .max()
                .orElseThrow();
    }

    private double bestAttack(List<Route> routes, Defence defence) {
        return scenario.targets().stream()
                .mapToDouble(
                        target -> Math.max(0, target.attacker().expected(bestNonDetection(routes, defence, target))))
                .sum();
    }

    private void checkPureResponse(List<Route> routes, Defence defence) {
        Response response = new AttackerOracle(scenario)
                .respond(defence.configurations().get(0).value(), TieBreaking.STRONG);
        boolean sameRoutes = scenario.targets().stream()
                .allMatch(target -> Math.abs(1
                                - bestNonDetection(routes, defence, target)
                                - response.detection().getOrDefault(target.node(), Double.NaN))
                        <= EXACT);
        record(
                Measurement.Experiment.PURE_RESPONSE,
                "",
                "Dijkstra",
                "exact",
                sameRoutes
                        && Math.abs(bestAttack(routes, defence)
                                        - response.utilities().attacker())
                                <= EXACT);
    }

    /** Judges each generator at the defence with which RGR ends on it, as the paper's detailed tables do. */
    private void compareGenerators(List<Route> routes, Game kind, LpSolver lp) {
        for (RouteGenerator generator :
                List.of(new SupportRoutes(), new SurrogateRoutes(), new CombinedRoutes(), new ExactRoutes())) {
            boolean usesCount = generator instanceof SurrogateRoutes || generator instanceof CombinedRoutes;
            for (int count : usesCount ? List.of(1, 4, 8) : List.of(1)) {
                Defence defence = new Rgr(lp, generator)
                        .withCandidates(count)
                        .solve(scenario, kind, Deadline.never())
                        .defence();
                Attack generated =
                        new GeneratedResponse(scenario, generator, count).respond(defence, kind, Deadline.never());
                double gap = Math.abs(bestAttack(routes, defence)
                        - scenario.utilities(defence, generated).attacker());
                record(
                        Measurement.Experiment.ROUTE_GENERATORS,
                        Words.of(kind),
                        usesCount
                                ? generator.name() + ", K = " + count
                                : generator instanceof ExactRoutes ? "exact (auto)" : generator.name(),
                        "exact",
                        gap <= EXACT,
                        "gap",
                        gap);
            }
        }
    }

    private void comparePureMethods(Scenario limited, String resources) {
        for (TieBreaking tie : TieBreaking.values()) {
            Plan exact = solve(limited, Game.PURE, Method.ENUMERATE, tie);
            for (Method method : List.of(Method.ENUMERATE, Method.RADAR, Method.RAD, Method.GREEDY, Method.AUTO)) {
                Plan plan = method == Method.ENUMERATE ? exact : solve(limited, Game.PURE, method, tie);
                double gap = exact.defenderUtility() - plan.defenderUtility();
                String variant = resources + ", " + Words.of(tie);
                record(
                        Measurement.Experiment.PURE_METHODS,
                        variant,
                        Words.of(method),
                        "exact",
                        gap <= EXACT,
                        "gap",
                        100 * Math.max(0, gap) / payoffRange(),
                        "ms",
                        1000 * plan.seconds());
                Optional.ofNullable(plan.diagnostics().get("evaluations"))
                        .ifPresent(count -> record(
                                Measurement.Experiment.PURE_METHODS, variant, Words.of(method), "evaluations", count));
            }
        }
    }

    /** Runs the settings that the paper could not enumerate. The gain of auto is its proven gap, in payoff. */
    List<Measurement> larger() {
        for (Game kind : List.of(Game.NASH, Game.MIXED)) {
            Plan rgr = solve(scenario, kind, Method.RGR, TieBreaking.STRONG);
            double gain = rgr.diagnostics().entrySet().stream()
                    .filter(entry -> entry.getKey().endsWith("Gain"))
                    .mapToDouble(Map.Entry::getValue)
                    .max()
                    .orElse(Double.NaN);
            record(
                    Measurement.Experiment.LARGER_GAMES,
                    "",
                    "rgr " + Words.of(kind),
                    "completed",
                    rgr.diagnostics().getOrDefault("finished", 0.0) == 1,
                    "gain",
                    gain);
            Plan auto = solve(scenario, kind, Method.AUTO, TieBreaking.STRONG);
            record(
                    Measurement.Experiment.LARGER_GAMES,
                    "",
                    "auto " + Words.of(kind),
                    "completed",
                    auto.status() == Status.OPTIMAL,
                    "gain",
                    auto.certificate().orElseThrow().gap() * payoffRange());
        }
        return measured;
    }

    /** Checks the relations on three vertices: a source, two targets and one perfect sensor. */
    static List<Measurement> relations(Picket picket) {
        List<Measurement> checks = new ArrayList<>();
        Map<String, List<Payoff>> defenders = new TreeMap<>(Map.of(
                "single route",
                List.of(new Payoff(2, -6), new Payoff(1, -7)),
                "common ratio",
                List.of(new Payoff(3, -5), new Payoff(1, -9)),
                "weighted zero sum",
                List.of(new Payoff(2, -6), new Payoff(2, -8))));
        defenders.forEach((profile, defender) -> {
            Scenario scenario = Scenario.builder(Network.of(Edge.of("a", "s", "t1"), Edge.of("b", "s", "t2")))
                    .sensor(Sensor.of("perfect", 1, 1))
                    .source("s")
                    .target("t1", defender.get(0), new Payoff(-1, 3))
                    .target("t2", defender.get(1), new Payoff(-1, 4))
                    .attackMode(profile.equals("single route") ? AttackMode.SINGLE : AttackMode.MULTI)
                    .limits(Limits.ofBudget(1))
                    .build();
            Comparison comparison = Comparison.solve(picket, scenario, SolveOptions.of(Game.MIXED));
            BiConsumer<String, Double> check = (statement, residual) -> checks.add(new Measurement(
                    Measurement.Experiment.RELATIONS,
                    profile,
                    0,
                    "",
                    statement,
                    "residual",
                    residual < 1e-6 ? 0 : residual));
            comparison
                    .relations()
                    .forEach(relation ->
                            check.accept(relation.statement(), relation.excess() * scenario.defenderSpan()));
            check.accept(
                    Tables.MEANT_TO_FAIL,
                    new DefenderOracle(scenario)
                                    .respond(comparison.pure().attack(), Deadline.never())
                                    .utility()
                            - comparison.pure().defenderUtility());
        });
        return checks;
    }
}
