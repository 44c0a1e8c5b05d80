package dev.picket.checker;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The intruder picks one target, or none. An <em>answer</em> is a choice that pays it within the tolerance of the best. */
final class SingleAttack implements Worth {
    private final List<Target> targets;
    private final boolean isStrong;
    private final Interval tolerance;

    /** The players' payoffs for one choice. */
    private record Outcome(Interval attacker, Interval defender) {}

    SingleAttack(Scenario scenario, boolean isStrong) {
        targets = scenario.targets;
        this.isStrong = isStrong;
        tolerance = Scenario.TIE.times(scenario.span(target -> target.prize));
    }

    /** Returns the targets that may be the chosen one in a case. */
    private Stream<Target> choices(Case at) {
        long certain =
                targets.stream().filter(target -> !at.spared[target.index]).count();
        return targets.stream()
                .filter(target -> at.attacked[target.index] && certain == (at.spared[target.index] ? 0 : 1));
    }

    /** Returns at most what the intruder's answer pays it. */
    private Interval leastGain(Case at) {
        return targets.stream()
                .map(target -> target.attacker(Interval.of(at.lowest[target.index])))
                .reduce(Interval.ZERO, Interval::max)
                .minus(tolerance);
    }

    private boolean mayStayAway(Case at) {
        return leastGain(at).lo() <= 0 && targets.stream().allMatch(target -> at.spared[target.index]);
    }

    @Override
    public void tighten(Case part) {
        Interval leastGain = leastGain(part);
        targets.stream()
                .filter(target -> !part.spared[target.index])
                .forEach(chosen ->
                        part.narrow(chosen.index, chosen.chanceAtGain(leastGain).lo(), 1));
        double mostGain = choices(part)
                .mapToDouble(chosen -> chosen.attacker(part.chance(chosen)).hi())
                .reduce(mayStayAway(part) ? 0 : Double.NEGATIVE_INFINITY, Math::max);
        targets.forEach(target -> part.narrow(
                target.index,
                0,
                target.chanceAtGain(Interval.of(mostGain).plus(tolerance)).hi()));
    }

    @Override
    public double most(Case at, Weighing weighing) {
        Interval leastGain = leastGain(at);
        return choices(at)
                .mapToDouble(chosen -> Worth.atEnds(
                        new Interval(
                                Math.max(
                                        at.lowest[chosen.index],
                                        chosen.chanceAtGain(leastGain).lo()),
                                at.highest[chosen.index]),
                        chance -> chosen.defender(chance)
                                .plus(weighing.credit(chosen, chance))
                                .plus(credits(at, weighing, chosen, chosen.attacker(chance)))))
                .reduce(
                        mayStayAway(at)
                                ? credits(at, weighing, null, Interval.ZERO).hi()
                                : Double.NEGATIVE_INFINITY,
                        Math::max);
    }

    /** Returns at least the other targets' credits, if the answer has some gain. Each one's chance is from its lowest up to where it would pay more. */
    private Interval credits(Case at, Weighing weighing, @Nullable Target chosen, Interval gain) {
        return targets.stream()
                .filter(target -> !target.equals(chosen))
                .map(target -> {
                    Interval lowest = Interval.of(at.lowest[target.index]);
                    return weighing.credit(target, lowest)
                            .max(weighing.credit(
                                    target,
                                    target.chanceAtGain(gain.plus(tolerance)).max(lowest)));
                })
                .reduce(Interval.ZERO, Interval::plus);
    }

    /** A pessimist gets no more than any sure answer gives. */
    @Override
    public double ceiling(Case at) {
        return isStrong
                ? Double.POSITIVE_INFINITY
                : answers(at::chance, true).mapToDouble(Interval::hi).reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    @Override
    public double least(Function<Target, Interval> chance) {
        double worst = answers(chance, false).mapToDouble(Interval::lo).min().orElseThrow();
        return isStrong ? answers(chance, true).mapToDouble(Interval::lo).reduce(worst, Math::max) : worst;
    }

    /** Returns the defender's payoffs for the choices that are surely answers, or else for all that may be. */
    private Stream<Interval> answers(Function<Target, Interval> chance, boolean surely) {
        List<Outcome> outcomes = Stream.concat(
                        Stream.of(new Outcome(Interval.ZERO, Interval.ZERO)),
                        targets.stream()
                                .map(target -> new Outcome(
                                        target.attacker(chance.apply(target)), target.defender(chance.apply(target)))))
                .toList();
        Interval enough = outcomes.stream()
                .map(Outcome::attacker)
                .reduce(Interval.ZERO, Interval::max)
                .minus(tolerance);
        return outcomes.stream()
                .filter(outcome -> surely ? outcome.attacker.lo() >= enough.hi() : outcome.attacker.hi() >= enough.lo())
                .map(Outcome::defender);
    }
}
