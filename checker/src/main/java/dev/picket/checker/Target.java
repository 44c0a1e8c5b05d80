package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A target with its payoffs and its response. Its routes lead from its origin to its destination. */
final class Target {
    final int index;
    final int origin;
    final int destination;
    final Set<Integer> sources = new TreeSet<>();
    final Set<Integer> nodes = new TreeSet<>();

    /** Where a route ends: at the target, or where it enters the zone from which a dash beats an exact response. */
    final Set<Integer> ends = new TreeSet<>();

    final boolean hasZone;
    final double spread;

    /** How far apart each player's two payoffs are. */
    final Interval stake;

    final Interval prize;

    private final Interval caught;
    private final Interval penalty;
    private final double responseTime;
    private final Interval communication;
    private final Json fields;

    Target(int index, Json target, Json scenario, Network network) {
        this.index = index;
        fields = target.only("id node nodes sources responseTime responseSpread communication defender attacker");
        caught = Interval.of(target.get("defender").get("detected").number());
        penalty = Interval.of(target.get("attacker").get("detected").number());
        stake = caught.minus(
                Interval.of(target.get("defender").get("undetected").number()));
        prize = Interval.of(target.get("attacker").get("undetected").number()).minus(penalty);
        target.require(
                Math.min(stake.lo(), prize.lo()) > 1e-50, "must have a catch suit the defender and not the attacker");
        responseTime =
                target.get("responseTime").or(scenario.get("responseTime")).amountOr(0);
        spread = target.get("responseSpread").or(scenario.get("responseSpread")).amountOr(0);
        communication = Interval.of(
                target.get("communication").or(scenario.get("communication")).chanceOr(1));
        (target.get("sources").size() > 0 ? target : scenario)
                .get("sources")
                .items()
                .forEach(node -> sources.add(network.entry(node)));
        (target.get("nodes").size() > 0 ? target.get("nodes").items() : List.of(target.get("node")))
                .forEach(node -> nodes.add(network.exit(node)));
        hasZone = spread == 0 && responseTime > 0;
        ends.addAll(hasZone ? rim(network.graph) : nodes);
        origin = network.terminal("from:" + id(), sources, true);
        destination = network.terminal("to:" + id(), ends, false);
        target.require(network.graph.best(sources, 0, true, (value, arc) -> 0)[destination] == 0, "cannot be reached");
    }

    String id() {
        return fields.get("id").or(fields.get("node")).text();
    }

    private List<Integer> rim(Graph graph) {
        double[] least = graph.best(nodes, 0, false, (left, arc) -> Math.min(left, up(left - arc.time())));
        double[] most = graph.best(nodes, 0, false, (left, arc) -> arc.time() == 0 ? left : down(left - arc.time()));
        IntPredicate isLate = vertex -> isLate(new Interval(-least[vertex], -most[vertex]));
        return IntStream.range(0, least.length)
                .filter(isLate)
                .filter(vertex -> sources.contains(vertex)
                        || graph.in.get(vertex).stream().anyMatch(arc -> !isLate.test(arc.tail())))
                .boxed()
                .toList();
    }

    /** Returns whether an exact response comes too late when some time remains. */
    boolean isLate(Interval remaining) {
        if (!hasZone) {
            return false;
        }
        Interval needed = Interval.of(responseTime).times(Interval.ONE.minus(Interval.of(Scenario.SLACK)));
        fields.require(
                remaining.hi() < needed.lo() || remaining.lo() >= needed.hi(),
                "has a response time that only round-off tells from a route's");
        return remaining.hi() < needed.lo();
    }

    /** Returns the chance that an alarm before a route's end stops the intruder (F). */
    Interval stopping(Interval remaining) {
        return spread == 0
                ? communication
                : remaining
                        .minus(Interval.of(responseTime))
                        .over(Interval.of(spread))
                        .normal()
                        .times(communication);
    }

    /** Returns a time beyond which F is as good as flat. */
    double ample() {
        return spread == 0 ? 0 : responseTime + 8 * spread;
    }

    /** Returns whether every alarm before a route's end stops the intruder, so that its chance is a plain product. */
    boolean isPlain() {
        return spread == 0 && communication.lo() == 1;
    }

    Interval defender(Interval chance) {
        return caught.minus(stake.times(chance));
    }

    Interval attacker(Interval chance) {
        return penalty.plus(prize.times(chance));
    }

    Interval chanceAtLoss(Interval defendersLoss) {
        return defendersLoss.plus(caught).over(stake);
    }

    Interval chanceAtGain(Interval attackersGain) {
        return attackersGain.minus(penalty).over(prize);
    }

    /** Returns whether the defender gains by an attack that only just pays. It is a guess where that gain is about 0. */
    boolean isLure() {
        double breakEven = penalty.lo()
                / (penalty.lo() - fields.get("attacker").get("undetected").number());
        return caught.lo() + (fields.get("defender").get("undetected").number() - caught.lo()) * breakEven > 0;
    }
}
