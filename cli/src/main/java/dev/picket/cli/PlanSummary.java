package dev.picket.cli;

import dev.picket.ground.Terrain;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Equipment;
import dev.picket.report.internal.PlanFacts;
import dev.picket.report.internal.PlanWords;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan as text for a planner. */
final class PlanSummary {
    /** About a screenful. */
    private static final int MOST_WATCHES = 60;

    private static final double SQUARE_METRES_IN_HECTARE = 10_000;

    private PlanSummary() {}

    static String of(String title, Scenario scenario, Plan plan) {
        PlanFacts facts = new PlanFacts(scenario, plan);
        Network network = scenario.network();
        StringBuilder text = new StringBuilder();
        text.append(title)
                .append(" (")
                .append(Terrain.of(scenario)
                        .map(terrain -> Words.amount(terrain.area() / SQUARE_METRES_IN_HECTARE) + " ha of open ground, "
                                + Words.count(scenario.posts().size(), "site"))
                        .orElse(Words.count(network.nodes().size(), "node") + ", "
                                + Words.count(network.edges().size(), "edge")))
                .append(")\n");
        text.append(PlanFacts.describe(plan.game())).append("\n\n");
        PlanWords words = new PlanWords(scenario, plan);
        Stream.of(
                        words.alarms(),
                        words.spare().stream().toList(),
                        List.of(
                                words.protection(),
                                words.deployment(),
                                words.worth(),
                                words.proof(),
                                words.assumption()),
                        facts.caveat().stream().toList(),
                        plan.notes(),
                        words
                                .smallerRotas()
                                .map(found -> found + " To get one, add --max-configurations and its size.")
                                .stream()
                                .toList())
                .flatMap(List::stream)
                .distinct()
                .forEach(line -> text.append(line).append('\n'));
        return text + details(scenario, plan) + footer(plan);
    }

    /** Returns the tables of targets, sensors and limits. */
    static String details(Scenario scenario, Plan plan) {
        PlanFacts facts = new PlanFacts(scenario, plan);
        int configurations = plan.defence().configurations().size();
        String fragility = new PlanWords(scenario, plan)
                .fragility().stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
        return targets(scenario, plan, facts)
                + (fragility.isEmpty() ? "" : "\nIf things go wrong\n" + fragility)
                + sensors(facts, configurations)
                + (configurations > 1 ? equipment(Equipment.of(scenario, plan.defence())) : "")
                + limits(facts, configurations);
    }

    private static String targets(Scenario scenario, Plan plan, PlanFacts facts) {
        TextTable table = new TextTable("lrrl").row("Target", "Detection", "Margin", "Outcome");
        for (Target target : scenario.targets()) {
            Double detection = plan.detection().get(target.id());
            table.row(
                    facts.places.target(target.id()),
                    detection == null ? "unknown" : Words.percent(detection, 1),
                    facts.margin(target),
                    facts.fate(target));
        }
        return "\nTargets: the chance of detection on the intruder's best route, and its margin over what deters\n"
                + table;
    }

    private static String equipment(Equipment equipment) {
        TextTable table = new TextTable("lrrrr").row("Sensor", "If moved", "Cost", "If not", "Cost");
        equipment
                .items()
                .forEach(item -> table.row(
                        item.sensor(),
                        Integer.toString(item.moved()),
                        Words.amount(item.movedCost()),
                        Integer.toString(item.fixed()),
                        Words.amount(item.fixedCost())));
        return "\nEquipment for the whole rota, on " + Words.count(equipment.mounts(), "mount") + "\n" + table;
    }

    private static String sensors(PlanFacts facts, int configurations) {
        List<PlanFacts.Watch> watches = facts.watches();
        if (watches.isEmpty()) {
            return "\nNo sensors are placed.\n";
        }
        boolean random = configurations > 1;
        TextTable table =
                new TextTable("llllrr").row("Site", "Where", "Sensor", "Mode", "Detection", random ? "In use" : "");
        int shown = random ? Math.min(MOST_WATCHES, watches.size()) : watches.size();
        for (PlanFacts.Watch watch : watches.subList(0, shown)) {
            Sensor sensor = watch.sensor();
            table.row(
                    watch.site(),
                    facts.places.site(watch.site()),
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
        return "\nLimits" + (configurations > 1 ? ", at most in any one shift" : "") + "\n" + table;
    }

    private static String footer(Plan plan) {
        String counts = plan.diagnostics().entrySet().stream()
                .filter(entry -> !entry.getKey().endsWith("Seconds"))
                .map(entry -> "; " + entry.getKey() + " "
                        + (entry.getValue() % 1 == 0 ? Words.number(entry.getValue()) : Words.amount(entry.getValue())))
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
