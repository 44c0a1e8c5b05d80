package dev.picket.checker;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A set of plans, by what is known of them. The rule that makes a case narrows it, and it is not changed after that. */
final class Case {
    /** By target, the range of its best chance. One more entry is the range of the loss, which only a guarantee against a single attack uses. */
    final double[] lowest;

    final double[] highest;

    /** By target, whether it may be attacked, and whether it may be left alone. */
    final boolean[] attacked;

    final boolean[] spared;
    final Approach[] approaches;
    Configurations configurations;
    Sums sums = Sums.ANY;
    boolean isEmpty;

    /** By end of the ladder, the range of its distance. */
    int[] lowestRung = {};

    int[] highestRung = {};

    @Nullable
    Ladder ladder;

    /** Makes the case of all plans. */
    Case(Game game) {
        int targets = game.scenario.targets.size();
        lowest = new double[targets + 1];
        highest = new double[targets + 1];
        attacked = new boolean[targets];
        Arrays.fill(highest, 1);
        Arrays.fill(attacked, true);
        highest[targets] = Double.MAX_VALUE;
        spared = attacked.clone();
        approaches = game.scenario.targets.stream().map(Approach::any).toArray(Approach[]::new);
        configurations = Configurations.all(game.sensors);
    }

    private Case(Case whole) {
        lowest = whole.lowest.clone();
        highest = whole.highest.clone();
        attacked = whole.attacked.clone();
        spared = whole.spared.clone();
        approaches = whole.approaches.clone();
        configurations = whole.configurations;
        sums = whole.sums;
        isEmpty = whole.isEmpty;
        lowestRung = whole.lowestRung.clone();
        highestRung = whole.highestRung.clone();
        ladder = whole.ladder;
    }

    Case part(Consumer<Case> narrowing) {
        Case part = new Case(this);
        narrowing.accept(part);
        return part;
    }

    void narrow(int target, double from, double to) {
        Interval range = (target < attacked.length ? sums : Sums.ANY)
                .attainable(Math.max(lowest[target], from), Math.min(highest[target], to));
        lowest[target] = range.lo();
        highest[target] = range.hi();
        isEmpty |= lowest[target] > highest[target];
    }

    Interval chance(Target target) {
        return new Interval(lowest[target.index], highest[target.index]);
    }

    /** A route starts at its origin, or at a <em>foothold</em>: a vertex of another target's way, which is reached with at least that one's chance. */
    boolean canStart(Route route, Game game) {
        return route.start == route.target.origin
                || (game.isFixed
                        && route.target.isPlain()
                        && Arrays.stream(approaches)
                                .anyMatch(way -> way.target().isPlain()
                                        && way.target().origin == route.target.origin
                                        && way.passes(route.start)
                                        && lowest[way.target().index] >= route.startChance));
    }
}
