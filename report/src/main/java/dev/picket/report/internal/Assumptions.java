package dev.picket.report.internal;

import static java.util.Objects.requireNonNull;

import dev.picket.ground.Kind;
import dev.picket.ground.Terrain;
import dev.picket.model.AttackMode;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.internal.Interruption;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a plan takes for granted, in sentences for whoever signs it. */
record Assumptions(Scenario scenario, Plan plan) {
    /** More barriers or sensors than this would push the signatures off the first page. */
    private static final int MOST_NAMED = 6;

    List<String> sentences() {
        return Stream.of(
                        new PlanWords(scenario, plan).assumption(),
                        knowledge(),
                        response(),
                        barriers(),
                        sensors(),
                        falseAlarms())
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private String knowledge() {
        return switch (plan.game()) {
                    case PURE -> "The intruder knows where every sensor is";
                    case MIXED -> "The intruder knows the rota's odds but not the day's draw";
                    case NASH -> "The intruder cannot study the rota";
                }
                + ", and attacks "
                + (scenario.attackMode() == AttackMode.SINGLE
                        ? "one target at most."
                        : "every target that is worth the risk.");
    }

    private String response() {
        Map<String, List<Target>> byResponse = scenario.targets().stream()
                .collect(Collectors.groupingBy(this::responseAt, LinkedHashMap::new, Collectors.toList()));
        return byResponse.entrySet().stream()
                .limit(MOST_NAMED)
                .map(entry -> (byResponse.size() == 1
                                ? ""
                                : "At "
                                        + new Places(scenario)
                                                .target(entry.getValue().get(0).id())
                                        + (entry.getValue().size() > 1
                                                ? " and " + (entry.getValue().size() - 1) + " more"
                                                : "")
                                        + ": ")
                        + entry.getKey())
                .collect(Collectors.joining(" "));
    }

    private String responseAt(Target target) {
        Interruption response = Interruption.of(scenario, target);
        String lost = response.communication() < 1
                ? " " + Words.percent(1 - response.communication(), 1) + " of alarms are lost."
                : "";
        return response.mean() == 0 && response.spread() == 0
                ? "An alarm stops the intruder however late it comes." + lost
                : "The response takes " + Words.amount(response.mean())
                        + (response.spread() > 0 ? " ± " + Words.amount(response.spread()) + " s" : " s exactly")
                        + ", and stops the intruder if it arrives first." + lost;
    }

    private String barriers() {
        List<String> delays = Terrain.of(scenario).stream()
                .flatMap(terrain -> terrain.features.stream())
                .filter(feature ->
                        Set.of(Kind.BARRIER, Kind.OPENING, Kind.PASSAGE).contains(feature.kind()))
                .collect(Collectors.groupingBy(
                        feature ->
                                List.<Object>of(feature.kind(), feature.traits().seconds()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> (alike.size() == 1
                                ? Bearings.nameOf(alike.get(0))
                                : Words.count(
                                        alike.size(), Words.of(alike.get(0).kind())))
                        + ", " + Words.amount(alike.get(0).traits().seconds()) + " s")
                .toList();
        return delays.isEmpty() ? "" : "Getting past takes: " + first(delays) + ".";
    }

    private String sensors() {
        PlanFacts facts = new PlanFacts(scenario, plan);
        Set<String> used = Stream.concat(facts.watches().stream(), facts.installed().stream())
                .map(watch -> watch.sensor().id())
                .collect(Collectors.toSet());
        List<String> kinds = scenario.sensors().stream()
                .filter(sensor -> used.contains(sensor.id()))
                .map(sensor -> sensor.id() + " " + Words.percent(sensor.detection(), 0)
                        + scenario.sightOf(sensor.id())
                                .filter(sight -> sight.dwell() != null)
                                .map(sight -> " for each " + Words.amount(requireNonNull(sight.dwell()))
                                        + " s in view within " + Words.amount(sight.range()) + " m")
                                .orElse(""))
                .toList();
        return kinds.isEmpty()
                ? ""
                : "Sensors detect independently: " + first(kinds) + "."
                        + plan.uncertainty()
                                .map(allowed -> " The plan was chosen to hold " + PlanWords.describe(allowed) + ".")
                                .orElse("");
    }

    private String falseAlarms() {
        PlanFacts facts = new PlanFacts(scenario, plan);
        PlanFacts.LimitUse use = facts.limits().get(2);
        return use.used() > 0
                ? "The chance of a false alarm is " + use.usedText() + facts.amounts.perPeriod() + "."
                : "";
    }

    private static String first(List<String> items) {
        return items.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (items.size() > MOST_NAMED ? "; and " + (items.size() - MOST_NAMED) + " more" : "");
    }
}
