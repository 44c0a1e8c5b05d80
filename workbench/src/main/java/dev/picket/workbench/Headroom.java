package dev.picket.workbench;

import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.model.Certificate;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Limits;
import dev.picket.model.Payoff;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.Uncertainty;
import dev.picket.report.internal.PlanFacts;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;

/** Chooses among the plans that deter every target, which the game itself values alike. Each search halves a range, so it proves no optimum. */
record Headroom(
        Picket picket,
        Scenario scenario,
        Plan deterring,
        SolveOptions options,
        Deadline deadline,
        BooleanSupplier isStopped) {
    /** So many halvings come within 2% of the range. */
    private static final int SOLVES = 6;

    /** Most solves settle their question early, so each may take this share of the time that is left. */
    private static final double SHARE = 0.4;

    /** Catching an intruder is worth this share of a loss, so that the search deters and never lures. */
    private static final double TOKEN_GAIN = 1e-6;

    Plan cheapest() {
        Limits limits = scenario.limits();
        return search(
                0,
                1 - costOf(scenario.required()) / Math.max(Double.MIN_NORMAL, cost()),
                saving -> deterrence()
                        .limits(new Limits((1 - saving) * cost(), limits.serverCapacity(), limits.falseAlarm())));
    }

    Plan widest() {
        Uncertainty stated = scenario.uncertainty().orElse(new Uncertainty(0, 0));
        double most = scenario.targets().stream()
                .mapToDouble(target -> target.attacker().breakEven())
                .min()
                .orElseThrow();
        return search(
                stated.deterrence(),
                most,
                margin -> deterrence().uncertainty(new Uncertainty(stated.detection(), margin)));
    }

    private double cost() {
        return new PlanFacts(scenario, deterring).cost();
    }

    private double costOf(Map<String, String> sensors) {
        return scenario.resourceUse(new Configuration(sensors)).cost();
    }

    private Scenario.Builder deterrence() {
        return scenario.toBuilder()
                .targets(scenario.targets().stream()
                        .map(target -> new Target(target.id(), new Payoff(TOKEN_GAIN, -1), target.attacker()))
                        .toList());
    }

    /** Finds the hardest demand that a plan meets. That plan is worth what the first one is, whose bound holds for it too. */
    private Plan search(double easiest, double hardest, DoubleFunction<Scenario.Builder> demanding) {
        Defence best = deterring.defence();
        double met = easiest;
        double failed = hardest;
        for (int solve = 0; solve < SOLVES && !isStopped.getAsBoolean(); solve++) {
            double demand = (met + failed) / 2;
            AtomicBoolean isHopeless = new AtomicBoolean();
            Plan plan = picket.solve(
                    demanding.apply(demand).build(),
                    options.withFragility(false)
                            .withTimeLimit(
                                    Duration.ofMillis((long) (1000 * SHARE * Math.max(0, deadline.remainingSeconds()))))
                            .withListener(step -> isHopeless.set(step.bound() < 0))
                            .withCancellation(() -> isHopeless.get() || isStopped.getAsBoolean()));
            if (plan.objective() >= 0) {
                best = plan.defence();
                met = demand;
            } else {
                failed = demand;
            }
        }
        Plan valued = picket.solve(scenario, options.withStart(best).withGap(1));
        double bound = ((Certificate.Stackelberg) deterring.certificate().orElseThrow()).upperBound();
        return !new PlanFacts(scenario, valued).detersAll()
                ? deterring
                : valued.toBuilder()
                        .certificate(Certificate.Stackelberg.of(
                                scenario, valued.objective(), Math.max(bound, valued.objective())))
                        .history(List.of())
                        .build();
    }
}
