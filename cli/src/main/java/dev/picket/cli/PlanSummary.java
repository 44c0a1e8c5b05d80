package dev.picket.cli;

import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.internal.PlanFacts;
import dev.picket.model.internal.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan as text for a planner. */
final class PlanSummary {
    private static final int MOST_WATCHES = 60;

    private PlanSummary() {}

    static String of(String title, Scenario scenario, Plan plan) {
        PlanFacts facts = new PlanFacts(scenario, plan);
        Network network = scenario.network();
        StringBuilder text = new StringBuilder();
        text.append(title)
                .append(" (")
                .append(Words.count(network.nodes().size(), "node"))
                .append(", ")
                .append(Words.count(network.edges().size(), "edge"))
                .append(")\n");
        text.append(PlanFacts.describe(plan.game())).append("\n\n");
        text.append("Value to the defender ")
                .append(Words.number(plan.defenderUtility()))
                .append(", to the intruder ")
                .append(Words.number(plan.attackerUtility()))
                .append(".\n");
        text.append(facts.proof()).append('\n');
        Stream.concat(facts.caveat().stream(), plan.notes().stream())
                .distinct()
                .forEach(note -> text.append(note).append('\n'));
        return text + details(scenario, plan) + footer(plan);
    }

    /** Returns the tables of targets, sensors and limits. */
    static String details(Scenario scenario, Plan plan) {
        PlanFacts facts = new PlanFacts(scenario, plan);
        int configurations = plan.defence().configurations().size();
        return targets(scenario, plan, facts) + sensors(facts, configurations) + limits(facts, configurations);
    }

    private static String targets(Scenario scenario, Plan plan, PlanFacts facts) {
        TextTable table = new TextTable("lrl").row("Target", "Detection", "Outcome");
        for (Target target : scenario.targets()) {
            Double detection = plan.detection().get(target.node());
            table.row(
                    facts.label(target.node()),
                    detection == null ? "unknown" : Words.percent(detection, 1),
                    facts.fate(target));
        }
        return "\nTargets, with the chance of detection on the intruder's best route\n" + table;
    }

    private static String sensors(PlanFacts facts, int configurations) {
        List<PlanFacts.Watch> watches = facts.watches();
        if (watches.isEmpty()) {
            return "\nNo sensors are placed.\n";
        }
        boolean random = configurations > 1;
        TextTable table =
                new TextTable("llllrr").row("Edge", "Where", "Sensor", "Mode", "Detection", random ? "In use" : "");
        int shown = random ? Math.min(MOST_WATCHES, watches.size()) : watches.size();
        for (PlanFacts.Watch watch : watches.subList(0, shown)) {
            Sensor sensor = watch.sensor();
            table.row(
                    watch.edge().id(),
                    facts.place(watch.edge()),
                    sensor.id(),
                    Words.of(sensor.mode()),
                    Words.percent(sensor.detection(), 1),
                    random ? Words.percent(watch.share(), 1) : "");
        }
        return "\nSensors" + (random ? ", over " + configurations + " configurations" : " (" + shown + ")") + "\n"
                + table
                + (shown < watches.size()
                        ? "  ... and " + (watches.size() - shown) + " less used; the plan's file (-o) has them all\n"
                        : "");
    }

    private static String limits(PlanFacts facts, int configurations) {
        TextTable table = new TextTable("lrll");
        for (PlanFacts.LimitUse use : facts.limits()) {
            boolean binds = Double.isFinite(use.limit());
            table.row(
                    use.name(),
                    use.usedText(),
                    binds ? "of " + use.limitText() : "(no limit)",
                    binds && use.limit() > 0 ? Words.percent(use.used() / use.limit(), 0) : "");
        }
        return "\nLimits" + (configurations > 1 ? ", at most in any configuration" : "") + "\n" + table;
    }

    private static String footer(Plan plan) {
        String counts = plan.diagnostics().entrySet().stream()
                .map(entry -> "; " + entry.getKey() + " " + Words.number(entry.getValue()))
                .collect(Collectors.joining());
        return String.format(
                Locale.ROOT,
                "\nMethod %s, %s ties, %.2f s%s\n",
                plan.method(),
                Words.of(plan.tieBreaking()),
                plan.seconds(),
                counts);
    }
}
