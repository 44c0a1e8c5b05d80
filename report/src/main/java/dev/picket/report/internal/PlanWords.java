package dev.picket.report.internal;

import dev.picket.model.Certificate;
import dev.picket.model.Fragility;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.Uncertainty;
import dev.picket.model.internal.TooLateZone;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan in a planner's sentences, for the summary and the pages. */
public final class PlanWords {
    /** Starts the note of a plan whose proof the checker has accepted. */
    public static final String CHECKED = "The bound was checked";

    /** A plan is fragile if sensors this much weaker cost more than this share of the span. One that flips no target loses under half of it. */
    private static final double SMALL_ERROR = 0.01;

    /** A plan leans on an exact response if a slower one costs more than this share of the span, which is five points of detection. */
    private static final double MUCH = 0.05;

    private final Scenario scenario;
    private final Plan plan;
    private final PlanFacts facts;
    private final Payoffs payoffs;

    public PlanWords(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        facts = new PlanFacts(scenario, plan);
        payoffs = facts.payoffs;
    }

    /** Returns what must be read before all else: that the search did not get going, or that a small error costs much. */
    public List<String> alarms() {
        List<String> alarms = new ArrayList<>();
        boolean bare = plan.defence().configurations().stream()
                .allMatch(entry -> entry.value().sensors().equals(scenario.required()));
        if (bare
                && plan.status() != Status.OPTIMAL
                && plan.notes().stream().anyMatch(note -> note.contains("stopped early"))) {
            alarms.add("Time ran out before any sensor was placed. Allow more time.");
        }
        Map<Double, Double> weaker =
                plan.fragility().map(Fragility::weakerSensors).orElse(Map.of());
        Double stated = weaker.get(0.0);
        Double shaken = weaker.get(SMALL_ERROR);
        boolean covered = plan.game() != Game.NASH
                && plan.uncertainty()
                        .filter(its -> its.detection() >= SMALL_ERROR)
                        .isPresent();
        if (stated != null && shaken != null && stated - shaken > SMALL_ERROR * scenario.defenderSpan() && !covered) {
            alarms.add(
                    "Fragile: if the sensors are 1% weaker than stated, the value falls from " + payoffs.nearest(stated)
                            + " to " + payoffs.nearest(shaken) + ". For a plan that allows for error, "
                            + (plan.game() == Game.NASH ? "solve the mixed game and " : "")
                            + "give the scenario \"uncertainty\": {\"detection\": 0.1}.");
        }
        if (stated != null) {
            plan.fragility().orElseThrow().slowerResponse().entrySet().stream()
                    .filter(slower -> stated - slower.getValue() > MUCH * scenario.defenderSpan())
                    .findFirst()
                    .ifPresent(slower -> alarms.add("Fragile: if the response is " + Words.percent(slower.getKey(), 0)
                            + " slower than stated, the value falls from " + payoffs.nearest(stated) + " to "
                            + payoffs.nearest(slower.getValue())
                            + ". No real response is exact, so give the scenario a \"responseSpread\"."));
        }
        return alarms;
    }

    /** Says how likely detection is, and what that deters. */
    public String protection() {
        List<Map.Entry<String, Double>> sorted = plan.detection().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .toList();
        if (sorted.isEmpty()) {
            return "The intruder's best routes against this plan are not known.";
        }
        Function<Map.Entry<String, Double>, String> at =
                entry -> Words.percent(entry.getValue(), 0) + " at " + facts.places.target(entry.getKey());
        long deterred = facts.deterred();
        String weakest = Words.percent(sorted.get(0).getValue(), 0);
        boolean even =
                weakest.equals(Words.percent(sorted.get(sorted.size() - 1).getValue(), 0));
        return "An intruder who takes the best route is detected" + (TooLateZone.anyIn(scenario) ? " in time" : "")
                + " with a chance of "
                + (even
                        ? weakest + (sorted.size() > 1 ? " at every target" : "")
                        : at.apply(sorted.get(0)) + " (the weakest) up to " + at.apply(sorted.get(sorted.size() - 1)))
                + ". "
                + (deterred == 0
                        ? "No target is protected well enough to deter an attack."
                        : "That deters an attack on " + deterred + " of "
                                + Words.count(scenario.targets().size(), "target") + ".");
    }

    /** Says what to deploy, and what that costs. */
    public String deployment() {
        Equipment equipment = Equipment.of(scenario, plan.defence());
        String budget =
                " of a budget of " + facts.amounts.money(scenario.limits().budget());
        String list = equipment.items().stream()
                .map(item -> item.moved() + " " + item.sensor())
                .collect(Collectors.joining(", "));
        int count = plan.defence().configurations().size();
        if (equipment.mounts() == 0) {
            return "This plan adds no sensors.";
        }
        return count == 1
                ? "Deploy " + Words.count(equipment.mounts(), "sensor") + " in fixed places: " + list + ". They cost "
                        + facts.amounts.money(equipment.fixedCost()) + budget + "."
                : "For each shift, draw one of " + count + " configurations at random. A shift uses up to "
                        + facts.limits().get(0).usedText() + budget
                        + ". The whole rota needs " + Words.count(equipment.mounts(), "mount") + " and " + list
                        + ", which cost " + facts.amounts.money(equipment.movedCost())
                        + " if sensors can be moved; if they cannot, it costs "
                        + facts.amounts.money(equipment.fixedCost())
                        + ".";
    }

    /** Says so if every target is deterred, since the search then has no reason to save money or to do more. */
    public Optional<String> spare() {
        return Optional.of(
                        "Every target is deterred, and "
                                + facts.amounts.money(scenario.limits().budget() - facts.cost())
                                + " of the budget is unspent. A cheaper plan may deter as well, and a dearer one by a wider margin; the workbench finds either.")
                .filter(sentence -> facts.detersAll() && facts.cost() > 0);
    }

    /** Says what the plan is worth, and what it guarantees. */
    public String worth() {
        return "Value to the defender " + payoffs.nearest(plan.defenderUtility()) + ", to the intruder "
                + new Payoffs(scenario.attackerSpan()).nearest(plan.attackerUtility()) + "."
                + plan.uncertainty()
                        .map(its -> " The defender is guaranteed "
                                + payoffs.down(plan.guarantee().orElseThrow()) + " " + describe(its) + ".")
                        .orElse("");
    }

    /** Returns a phrase such as "even if every sensor is 10% weaker". */
    public static String describe(Uncertainty uncertainty) {
        String errors = Stream.of(
                        uncertainty.detection() > 0
                                ? "every sensor is " + Words.amount(100 * uncertainty.detection()) + "% weaker"
                                : "",
                        uncertainty.deterrence() > 0
                                ? "intruders take " + Words.amount(100 * uncertainty.deterrence())
                                        + " points more to deter"
                                : "")
                .filter(error -> !error.isEmpty())
                .collect(Collectors.joining(" and "));
        return errors.isEmpty() ? "however the intruder breaks ties" : "even if " + errors;
    }

    /** Says what is proven, with the bound itself. Figures are rounded outward, so that the sentence never claims more than the certificate. */
    public String proof() {
        Certificate certificate = plan.certificate()
                .filter(open -> plan.status() != Status.OPTIMAL)
                .orElse(null);
        return verdict()
                + (certificate instanceof Certificate.Nash regrets
                        ? ": by changing, the defender gains at most " + payoffs.up(regrets.defenderRegret())
                                + " and the intruder at most "
                                + new Payoffs(scenario.attackerSpan()).up(regrets.attackerRegret())
                        : certificate instanceof Certificate.Stackelberg open
                                ? ": no plan " + (plan.guarantee().isPresent() ? "guarantees" : "is worth")
                                        + " more than " + payoffs.up(open.upperBound())
                                : "")
                + ".";
    }

    /** Says how near the plan is to the best, with no full stop. */
    private String verdict() {
        Certificate certificate = plan.certificate().orElse(null);
        if (certificate == null) {
            return "Heuristic: nothing is proven about how far this plan is from the best";
        }
        String share = Words.percent(Math.ceil(certificate.gap() * 1e4) / 1e4, 2);
        boolean optimal = plan.status() == Status.OPTIMAL;
        if (certificate instanceof Certificate.Stackelberg proof) {
            return optimal
                    ? "Proven optimal: no plan of this game "
                            + (plan.guarantee().isPresent() ? "guarantees more" : "does better")
                    : "Proven within " + payoffs.up(proof.upperBound() - plan.objective()) + " of the best, which is "
                            + share + " of all that is at stake";
        }
        return optimal
                ? "Proven equilibrium: neither player gains by changing"
                : "Proven within " + share + " of an equilibrium";
    }

    /** Returns the verdict as a sentence, and then when a proof of it was last checked. */
    String checkedVerdict() {
        return verdict() + "."
                + plan.notes().stream()
                        .filter(note -> note.startsWith(CHECKED))
                        .reduce((earlier, later) -> later)
                        .map(note -> " " + note)
                        .orElse("");
    }

    /** Returns the plan's note on what its proof takes for granted about the intruder, which stands beside that proof. */
    public String assumption() {
        return plan.notes().stream()
                .filter(note -> note.startsWith("Intruders are assumed"))
                .findFirst()
                .orElse("Intruders are assumed to start at the sources and keep to the links.");
    }

    /** Says what errors and failures would cost. */
    public List<String> fragility() {
        return fragility(site -> "at " + facts.places.site(site));
    }

    List<String> fragility(UnaryOperator<String> sensorAt) {
        List<String> sentences = new ArrayList<>();
        plan.fragility().ifPresent(found -> {
            List<String> weaker = found.weakerSensors().entrySet().stream()
                    .filter(entry -> entry.getKey() > 0)
                    .map(entry -> payoffs.nearest(entry.getValue()) + " at " + Words.percent(entry.getKey(), 0))
                    .toList();
            if (!weaker.isEmpty()) {
                sentences.add("With weaker sensors the value is " + String.join(", ", weaker) + " less detection.");
            }
            if (!found.slowerResponse().isEmpty()) {
                sentences.add("With a slower response the value is "
                        + found.slowerResponse().entrySet().stream()
                                .map(entry ->
                                        payoffs.nearest(entry.getValue()) + " at " + Words.percent(entry.getKey(), 0))
                                .collect(Collectors.joining(", "))
                        + " more time.");
            }
            long sites = Equipment.of(scenario, plan.defence()).mounts()
                    + (long) scenario.installed().size();
            found.lostSensors().entrySet().stream()
                    .findFirst()
                    .ifPresent(worst -> sentences.add("The worst sensor to lose"
                            + (found.lostSensors().size() < sites
                                    ? ", of the " + found.lostSensors().size() + " tried,"
                                    : "")
                            + " is " + sensorAt.apply(worst.getKey()) + "; without it the value is "
                            + payoffs.nearest(worst.getValue()) + "."));
        });
        return sentences;
    }

    /** Says what fewer configurations would be worth, if the plan has many. */
    public Optional<String> smallerRotas() {
        return Optional.of(plan.smallerRotas())
                .filter(found -> !found.isEmpty())
                .map(found -> "The best smaller rotas that a short search found "
                        + (plan.guarantee().isPresent() ? "guarantee " : "are worth ")
                        + found.entrySet().stream()
                                .map(entry -> payoffs.down(entry.getValue()) + " with " + entry.getKey())
                                .collect(Collectors.joining(", "))
                        + " configurations.");
    }
}
