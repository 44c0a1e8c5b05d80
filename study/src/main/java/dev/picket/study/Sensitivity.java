package dev.picket.study;

import dev.picket.engine.Method;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Scenario;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** A scenario solved at several values of one assumption. Each step's {@code limit} is that value. */
public record Sensitivity(Scenario scenario, Assumption assumption, List<Sweep.Step> steps) {
    public Sensitivity {
        steps = List.copyOf(steps);
    }

    /** Solves from the hardest value to the easiest, each within the options' time limit and starting from the plan before. */
    public static Sensitivity run(
            Picket picket, Scenario scenario, Assumption assumption, List<Double> values, SolveOptions options) {
        if (values.isEmpty()) {
            throw new InvalidInputException("", "a sweep needs at least one value");
        }
        if (assumption != Assumption.RESPONSE_TIME) {
            Caution.requireStackelberg(options);
        }
        Deque<Sweep.Step> steps = new ArrayDeque<>();
        for (double value :
                values.stream().sorted(Comparator.reverseOrder()).distinct().toList()) {
            SolveOptions started = steps.isEmpty()
                    ? options
                    : options.withStart(steps.element().plan().defence());
            steps.push(Sweep.measure(
                    assumption.set(scenario, value),
                    value,
                    assumption.solve(picket, scenario, started.withMethod(Method.AUTO), value)));
        }
        return new Sensitivity(scenario, assumption, List.copyOf(steps));
    }

    public String toCsv() {
        return new SweepReport(scenario, assumption.field(), assumption.label, steps).toCsv();
    }

    /** Returns a self-contained page with the chart. */
    public String toPage(String title) {
        return new SweepReport(scenario, assumption.field(), assumption.label, steps)
                .toPage(
                        title,
                        assumption == Assumption.RESPONSE_TIME
                                ? "Each point has the best plan for that response time."
                                : "Each point has the best plan for that error. \"If right\" is its value if the stated numbers hold.");
    }
}
