package dev.picket.certified.game;

import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Where the attacker's choices flip. Bounds use the true flipping points, tolerance included; plans aim a little
 * inside them, so that round-off cannot flip a choice that the plan relies on.
 */
public final class Thresholds {
    public final FlatGame game;
    public final TieBreaking tie;

    /** The share of the tolerance for ties that is used: 1 for bounds. */
    private final double share;

    private final double margin;

    private Thresholds(FlatGame game, TieBreaking tie, double share, double margin) {
        this.game = game;
        this.tie = tie;
        this.share = share;
        this.margin = margin;
    }

    /** Returns the true flipping points. */
    public static Thresholds exact(FlatGame game, TieBreaking tie) {
        return new Thresholds(game, tie, 1, 0);
    }

    /** Returns the points to aim at, in the order in which to try them. */
    public List<Thresholds> aims(double pessimisticMargin) {
        if (tie == TieBreaking.PESSIMISTIC) {
            // Targets that cannot be pulled apart still get a plan from the second aim, valued as a pessimist would.
            return List.of(new Thresholds(game, tie, 0, pessimisticMargin), new Thresholds(game, tie, 0, 0));
        }
        return DoubleStream.of(0, 0.9, 0.999, 0.999999)
                .mapToObj(part -> new Thresholds(game, tie, part, 0))
                .toList();
    }

    /** Returns whether the defender would rather be attacked at break-even than not. */
    public boolean isLure(int target) {
        return game.defender(target).expected(game.attacker(target).breakEven()) > 0;
    }

    /** Returns the most non-detection at which the defender gets 0 from a target, under multi attacks. */
    public double deterredUpTo(int target) {
        return margin > 0 ? Math.max(0, game.attacker(target).breakEven() - margin) : flip(target);
    }

    /** Returns the least non-detection at which the defender gets the payoff of an attack, under multi attacks. */
    public double attackedFrom(int target) {
        return margin > 0 && isLure(target)
                ? Math.min(1, game.attacker(target).breakEven() + margin)
                : deterredUpTo(target);
    }

    private double flip(int target) {
        return game.attacker(target).breakEven()
                + (isLure(target) == (tie == TieBreaking.STRONG) ? -1 : 1) * share * TieBreaking.TOLERANCE;
    }

    /** Returns how much a bound must allow for a defender's payoff that changes sign within the tolerance. */
    double signChangeAllowance(int target) {
        double band = TieBreaking.TOLERANCE * game.defender(target).span();
        return Math.abs(game.defender(target).expected(game.attacker(target).breakEven())) <= band
                ? 2 * band * share
                : 0;
    }

    /** Returns by how much, in the attacker's payoff, another choice may beat the one made, under single attacks. */
    double allowedRegret() {
        return (share * TieBreaking.TOLERANCE - margin) * game.scenario.attackerSpan();
    }
}
