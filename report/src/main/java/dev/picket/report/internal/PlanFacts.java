package dev.picket.report.internal;

import dev.picket.model.Attack;
import dev.picket.model.Configuration;
import dev.picket.model.Game;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Plan;
import dev.picket.model.ResourceUse;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import dev.picket.model.Weighted;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Words;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** What a reader wants to know of a plan, worked out once for the summary, the page and the exports. */
public final class PlanFacts {
    public final Places places;
    public final Payoffs payoffs;
    public final Amounts amounts;

    private final Scenario scenario;
    private final Plan plan;

    /** One sensor at one site, with the probability that it is there. */
    public record Watch(String site, Sensor sensor, double share) {}

    /** The most that any configuration uses of a limit. The limit is infinite if it does not bind. */
    public record LimitUse(String name, double used, double limit, DoubleFunction<String> text) {
        public String usedText() {
            return text.apply(used);
        }

        public String limitText() {
            return Double.isInfinite(limit) ? "no limit" : text.apply(limit);
        }
    }

    public PlanFacts(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        places = new Places(scenario);
        payoffs = Payoffs.of(scenario);
        amounts = Amounts.of(scenario);
    }

    /** Returns every sensor that the plan ever places, the most used first and then in edge order. */
    public List<Watch> watches() {
        Map<Map.Entry<String, String>, Double> shares = new LinkedHashMap<>();
        for (Weighted<Configuration> entry : plan.defence().configurations()) {
            entry.value()
                    .sensors()
                    .forEach((edge, sensor) -> shares.merge(Map.entry(edge, sensor), entry.probability(), Double::sum));
        }
        Network network = scenario.network();
        return shares.entrySet().stream()
                .map(entry -> new Watch(
                        entry.getKey().getKey(),
                        scenario.sensorOn(
                                entry.getKey().getKey(), entry.getKey().getValue()),
                        Math.min(1, entry.getValue())))
                .sorted(Comparator.comparingLong((Watch watch) -> -Math.round(1e9 * watch.share))
                        .thenComparingInt(watch -> network.indexOfEdge(watch.site)))
                .toList();
    }

    /** Returns the sensors that were there before. */
    public List<Watch> installed() {
        return scenario.installed().entrySet().stream()
                .map(entry -> new Watch(entry.getKey(), scenario.sensorOn(entry.getKey(), entry.getValue()), 1))
                .toList();
    }

    /** Says how far a target's detection is above or below what deters, in percentage points. */
    public String margin(Target target) {
        return Optional.ofNullable(plan.detection().get(target.id()))
                .map(chance -> String.format(
                                Locale.ROOT,
                                "%+.1f",
                                100 * (chance - 1 + target.attacker().breakEven()))
                        .replaceFirst("^.0\\.0$", "0.0"))
                .orElse("");
    }

    public List<LimitUse> limits() {
        List<ResourceUse> uses = plan.defence().configurations().stream()
                .map(entry -> scenario.resourceUse(entry.value()))
                .toList();
        Limits limits = scenario.limits();
        return List.of(
                new LimitUse("Budget", most(uses, ResourceUse::cost), limits.budget(), amounts::money),
                new LimitUse(
                        "Server load", most(uses, ResourceUse::serverLoad), limits.serverCapacity(), Words::amount),
                new LimitUse(
                        "False alarms" + amounts.perPeriod(),
                        most(uses, ResourceUse::falseAlarm),
                        limits.falseAlarm() == 1 ? Double.POSITIVE_INFINITY : limits.falseAlarm(),
                        chance -> Words.percent(chance, 2)));
    }

    private static double most(List<ResourceUse> uses, ToDoubleFunction<ResourceUse> resource) {
        return uses.stream().mapToDouble(resource).max().orElse(0);
    }

    /** Returns the most that one configuration costs. */
    public double cost() {
        return limits().get(0).used();
    }

    /** Returns the mean loss from the attacks that are made and not stopped. */
    public double expectedLoss() {
        return expectedLoss(scenario, plan.attack(), plan.detection());
    }

    static double expectedLoss(Scenario scenario, Attack attack, Map<String, Double> detection) {
        return scenario.targets().stream()
                .mapToDouble(target -> attack.probabilityOf(target.id())
                        * (1 - detection.getOrDefault(target.id(), 0.0))
                        * -target.defender().undetected())
                .sum();
    }

    public long deterred() {
        return scenario.targets().stream()
                .filter(target -> fate(target).equals("deterred"))
                .count();
    }

    public boolean detersAll() {
        return deterred() == scenario.targets().size();
    }

    /** Says whether a target is attacked. */
    public String fate(Target target) {
        double probability = plan.attack().probabilityOf(target.id());
        if (probability > 1 - 1e-9) {
            return "attacked";
        }
        if (probability > 1e-9) {
            return "attacked " + Words.percent(probability, 1) + " of the time";
        }
        Double detection = plan.detection().get(target.id());
        return detection != null && 1 - detection <= target.attacker().breakEven() + TieBreaking.TOLERANCE
                ? "deterred"
                : "not attacked";
    }

    /** Names the game in a planner's words. */
    public static String describe(Game game) {
        return switch (game) {
            case PURE -> "Fixed deployment, seen by the intruder (pure Stackelberg)";
            case NASH -> "Randomised deployment, simultaneous play (Nash)";
            case MIXED -> "Randomised deployment, odds known to the intruder (mixed Stackelberg)";
        };
    }

    /** Says that the network has open doubts, if it has. */
    public Optional<String> caveat() {
        return DoubtWords.caveat(scenario);
    }
}
