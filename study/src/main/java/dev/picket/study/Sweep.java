package dev.picket.study;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.ground.Traced;
import dev.picket.model.AttackMode;
import dev.picket.model.Certificate;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.Target;
import dev.picket.model.Weighted;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A scenario solved at several values of one limit. A looser limit never shows a worse value. */
public record Sweep(Scenario scenario, Resource resource, List<Step> steps) {
    /**
     * The plan at one value of the limit.
     *
     * @param value what the plan is worth, or under uncertainty what it guarantees. An equilibrium's payoff can fall as a limit loosens, so in the Nash game
     *     this is what the defence maximises: minus its exposure, or under single attacks minus the attacker's best payoff
     * @param bound the most that any plan within this limit is worth
     */
    public record Step(double limit, double value, double bound, Plan plan) {}

    public Sweep {
        steps = List.copyOf(steps);
    }

    /** Solves from the tightest limit up, each within the options' time limit and starting from the plan before. */
    public static Sweep run(
            Picket picket, Scenario scenario, Resource resource, List<Double> limits, SolveOptions options) {
        List<Scenario> scenarios = limits.stream()
                .sorted()
                .distinct()
                .map(limit -> resource.set(scenario, limit))
                .toList();
        if (scenarios.isEmpty()) {
            throw new InvalidInputException("", "a sweep needs at least one value of the limit");
        }
        List<Step> steps = new ArrayList<>();
        for (Scenario each : scenarios) {
            Step previous = steps.isEmpty() ? null : steps.get(steps.size() - 1);
            Step step = measure(
                    each,
                    resource.in(each.limits()),
                    picket.solve(
                            each,
                            (previous == null ? options : options.withStart(previous.plan.defence()))
                                    .withMethod(Method.AUTO)));
            // The earlier plan is still feasible, so it stands if round-off or a stopped search gave less.
            boolean worse = previous != null && previous.value > step.value;
            steps.add(
                    previous != null && worse
                            ? new Step(
                                    step.limit,
                                    previous.value,
                                    Math.max(previous.value, step.bound),
                                    step.value > previous.value - 1e-9 * each.defenderSpan()
                                            ? step.plan
                                            : withoutProof(previous.plan))
                            : step);
        }
        for (int i = steps.size() - 2; i >= 0; i--) {
            Step step = steps.get(i);
            steps.set(i, new Step(step.limit, step.value, Math.min(step.bound, steps.get(i + 1).bound), step.plan));
        }
        return new Sweep(scenario, resource, steps);
    }

    /** What was proven under a tighter limit does not hold under a looser one. */
    private static Plan withoutProof(Plan plan) {
        return plan.toBuilder().certificate(null).provenance(null).build();
    }

    static Step measure(Scenario scenario, double limit, Plan plan) {
        if (!(plan.certificate().orElseThrow() instanceof Certificate.Nash regrets)) {
            return new Step(
                    limit,
                    plan.objective(),
                    ((Certificate.Stackelberg) plan.certificate().orElseThrow()).upperBound(),
                    plan);
        }
        ToDoubleFunction<Target> above = target -> Math.max(
                0,
                1
                        - plan.detection().getOrDefault(target.node(), 0.0)
                        - target.attacker().breakEven());
        // No defence brings the attack's stakes above break-even lower than this.
        double least = -regrets.defenderRegret();
        double weight = 0;
        Traced traced = Traced.of(scenario, plan);
        for (Weighted<Route> route : traced.attack().routes()) {
            Target target = scenario.target(route.value().target());
            least += route.probability()
                    * target.defender().span()
                    * (traced.scenario().nonDetection(plan.defence(), route.value())
                            - target.attacker().breakEven());
            weight += route.probability()
                    * target.defender().span()
                    / target.attacker().span();
        }
        if (scenario.attackMode() == AttackMode.SINGLE) {
            double value = -scenario.targets().stream()
                    .mapToDouble(target -> target.attacker().span() * above.applyAsDouble(target))
                    .max()
                    .orElseThrow();
            return new Step(limit, value, Math.max(value, weight > 0 ? Math.min(0, -least / weight) : 0), plan);
        }
        double floor = scenario.targets().stream()
                .mapToDouble(
                        target -> target.defender().span() * target.attacker().breakEven())
                .sum();
        double value = -floor
                - scenario.targets().stream()
                        .mapToDouble(target -> target.defender().span() * above.applyAsDouble(target))
                        .sum();
        return new Step(limit, value, Math.max(value, -floor - Math.max(0, least)), plan);
    }

    public String toCsv() {
        return new SweepReport(scenario, resource.field(), resource.label, steps).toCsv();
    }

    /** Returns a self-contained page with the chart. */
    public String toPage(String title) {
        Step last = steps.get(steps.size() - 1);
        Step enough = steps.stream()
                .filter(step -> step.value >= last.value - Status.OPTIMAL_GAP * scenario.defenderSpan())
                .findFirst()
                .orElse(last);
        return new SweepReport(scenario, resource.field(), resource.label, steps)
                .toPage(
                        title,
                        (enough.limit < last.limit
                                        ? "No better plan was found beyond " + Words.number(enough.limit) + ". "
                                        : "")
                                + "The other limits stay as they are.");
    }
}
