package dev.picket.certified;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSolver;
import dev.picket.lp.LpStatus;
import dev.picket.lp.SolveLimit;
import dev.picket.lp.Terms;
import dev.picket.lp.dense.DenseBackend;
import dev.picket.lp.ojalgo.OjAlgoBackend;
import dev.picket.model.AttackMode;
import dev.picket.model.Configuration;
import dev.picket.model.Defence;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Uncertainty;
import dev.picket.model.Weighted;
import dev.picket.testkit.BruteForce;
import dev.picket.testkit.PlainRoute;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The mixed Stackelberg optimum by one LP for each thing that the intruder may do, over whole routes and configurations. */
public final class ReferenceGame {
    /** Its programs are degenerate, and one in some thousands needs the second backend. */
    private static final LpSolver LP = LpSolver.of(new DenseBackend(), new OjAlgoBackend());

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Scenario scenario;
    private final List<Configuration> configurations;
    /** By target, route and configuration. */
    private final List<List<double[]>> unseen;

    private double best = -INFINITY;
    private Defence optimum;

    public ReferenceGame(Scenario scenario) {
        this.scenario = scenario;
        configurations = BruteForce.configurations(scenario);
        double strength = 1 - scenario.uncertainty().orElse(Uncertainty.ZERO).detection();
        unseen = scenario.targets().stream()
                .map(target -> PlainRoute.all(scenario, target).stream()
                        .map(route -> configurations.stream()
                                .map(each -> route.nonDetection(each, site -> strength))
                                .toList())
                        .distinct()
                        .map(row -> row.stream().mapToDouble(chance -> chance).toArray())
                        .toList())
                .toList();
        choose(new int[0]);
    }

    public Defence optimum() {
        return optimum;
    }

    public double value() {
        return best;
    }

    /** For each target, -1 leaves it alone and any other number attacks it: by that route or, under uncertainty, by any. */
    private void choose(int[] choice) {
        if (choice.length == unseen.size()) {
            solve(choice);
            return;
        }
        boolean spent = scenario.attackMode() == AttackMode.SINGLE
                && scenario.uncertainty().isEmpty()
                && Arrays.stream(choice).anyMatch(route -> route >= 0);
        int ways = spent
                ? 0
                : scenario.uncertainty().isPresent()
                        ? 1
                        : unseen.get(choice.length).size();
        IntStream.range(-1, ways)
                .forEach(route -> choose(IntStream.concat(Arrays.stream(choice), IntStream.of(route))
                        .toArray()));
    }

    private void solve(int[] choice) {
        LinearProgram program = new LinearProgram();
        Terms total = new Terms();
        configurations.forEach(each -> total.add(program.addColumn(0, 0, 1), 1));
        program.addRow(1, 1, total);
        boolean single = scenario.attackMode() == AttackMode.SINGLE;
        int shared = program.addColumn(
                single && scenario.uncertainty().isPresent() ? 1 : 0,
                0,
                Arrays.stream(choice).allMatch(route -> route < 0) ? 0 : INFINITY);
        double constant = 0;
        for (int i = 0; i < choice.length; i++) {
            Payoff defender = scenario.targets().get(i).defender();
            Payoff attacker = scenario.targets().get(i).attacker();
            if (scenario.uncertainty().isPresent()) {
                int loss = single ? shared : program.addColumn(1, 0, INFINITY);
                double safe = attacker.breakEven()
                        - scenario.uncertainty().orElseThrow().deterrence();
                for (double[] route : unseen.get(i)) {
                    program.addRow(
                            -INFINITY,
                            choice[i] < 0 ? safe : defender.breakEven(),
                            Terms.of(route).add(loss, choice[i] < 0 ? 0 : -1 / defender.span()));
                }
                continue;
            }
            // The intruder's gain at this target, which under a single attack is the same for all.
            int gain = single ? shared : program.addColumn(0, 0, choice[i] < 0 ? 0 : INFINITY);
            for (int route = 0; route < unseen.get(i).size(); route++) {
                program.addRow(
                        route == choice[i] ? attacker.breakEven() : -INFINITY,
                        attacker.breakEven(),
                        Terms.of(unseen.get(i).get(route)).add(gain, -1 / attacker.span()));
            }
            if (choice[i] >= 0) {
                program.setCost(gain, defender.span() / attacker.span());
                constant += defender.expected(attacker.breakEven());
            }
        }
        LpResult result = LP.solve(program, SolveLimit.none());
        if (result.status() == LpStatus.OPTIMAL && constant - result.objective() > best) {
            best = constant - result.objective();
            optimum = new Defence(IntStream.range(0, configurations.size())
                    .filter(k -> result.value(k) > 1e-13)
                    .mapToObj(k -> new Weighted<>(Math.min(1, result.value(k)), configurations.get(k)))
                    .toList());
        }
    }
}
