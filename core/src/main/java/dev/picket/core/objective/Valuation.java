package dev.picket.core.objective;

import dev.picket.core.Tolerances;
import dev.picket.model.AttackMode;
import dev.picket.model.Game;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.Uncertainty;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What it is worth to the defender that each target has some best non-detection probability (Q), with the linear goals
 * that bound that worth over regions of plans. Immutable.
 */
public abstract class Valuation {
    final Scenario scenario;
    final int targets;
    final double span;
    final Aim aim;

    Valuation(Scenario scenario, Aim aim) {
        this.scenario = scenario;
        this.aim = aim;
        targets = scenario.targets().size();
        span = scenario.defenderSpan();
    }

    /** Returns what a game maximises: the guarantee if there is an uncertainty, and in the Nash game minus the exposure. */
    public static Valuation of(Scenario scenario, Game kind, TieBreaking tie) {
        if (kind == Game.NASH) {
            return new NashExposure(scenario);
        }
        return scenario.uncertainty()
                .map(uncertainty -> guarantee(scenario, uncertainty))
                .orElseGet(() -> scenario.attackMode() == AttackMode.SINGLE
                        ? new SingleAttack(scenario, Aim.exact(tie))
                        : new SeparateAttacks(scenario, Aim.exact(tie)));
    }

    /** Returns the guarantee, as a function of the probabilities against the weakened sensors. */
    public static Valuation guarantee(Scenario scenario, Uncertainty uncertainty) {
        SummedGuarantee summed = new SummedGuarantee(scenario, Aim.exact(TieBreaking.STRONG), uncertainty.deterrence());
        return scenario.attackMode() == AttackMode.SINGLE ? new LeastGuarantee(summed) : summed;
    }

    final Payoff defender(int target) {
        return scenario.targets().get(target).defender();
    }

    final Payoff attacker(int target) {
        return scenario.targets().get(target).attacker();
    }

    /** Returns the worth, in the defender's payoffs. */
    public abstract double value(double[] nonDetection);

    /** Returns minus the worth, as a share of the defender's span. Searches minimise it. */
    public final double loss(double[] nonDetection) {
        return -value(nonDetection) / span;
    }

    /** Returns the probability below which a target has no effect on the worth. */
    public abstract double ignoredBelow(int target);

    /** Returns at least the worth of any probabilities within the given ranges. */
    public double ceiling(double[] lowest, double[] highest) {
        return value(lowest);
    }

    /** Returns how pressing a target is, if only the most pressing one counts; empty if each counts on its own. */
    public OptionalDouble urgency(int target, double nonDetection) {
        return OptionalDouble.empty();
    }

    /** Returns regions that together hold every plan. */
    public abstract List<Region> regions();

    /** Returns the part of a region that can hold a plan whose probabilities lie within the given ranges. */
    public abstract Region narrow(Region region, double[] lowest, double[] highest);

    /** Returns a goal whose least loss is no more than that of any plan in the region; null if it holds no plan. */
    public abstract @Nullable Goal goal(Region region);

    /** Returns a region in which every fate is as it is under the given probabilities, and whose goal is therefore exact. */
    public abstract Region regionOf(double[] nonDetection);

    /** Returns whether the defender gains by an attack on a target, so that protecting it better may be worse. */
    public boolean isLure(int target) {
        return false;
    }

    /** Returns a probability that a target has at least, under every plan of a region. */
    public double leastIn(Region region, int target) {
        return 0;
    }

    /** Returns whether level t is target t's own probability. */
    public boolean hasLevelForEachTarget() {
        return false;
    }

    /** Returns how much loss a goal hides for a target whose fate is open, at a level. */
    public double hiddenLoss(Region region, Goal goal, int target, double level) {
        return 0;
    }

    /** Returns how much settling an open fate may reveal, where a relaxed level and the level of the sure sensors differ. */
    public double fateInDoubt(Region region, Goal goal, int target, double relaxed, double certain) {
        return 0;
    }

    /** Returns the probability that some real route must reach for a goal's worth to be earned; 0 if less is never worse. */
    public double mustAttain(Region region, Goal goal, int target, double[] levels) {
        return 0;
    }

    /** Returns the valuations whose goals a plan should try to meet, in order. They keep clear of where a choice flips. */
    public List<Valuation> aims(double pessimisticMargin) {
        return aim.inward(pessimisticMargin).stream().map(this::aimedAt).toList();
    }

    /** Returns the same worth, with goals that hold only for the plans whose chances are attainable. */
    public final Valuation within(AttainableChances attainable) {
        return aimedAt(new Aim(aim.tie(), aim.share(), aim.margin(), attainable));
    }

    public final AttainableChances attainable() {
        return aim.attainable();
    }

    /** Returns whether a plan with the given probabilities belongs to a region, its approaches aside. */
    public final boolean holds(Region region, double[] nonDetection) {
        Region own = regionOf(nonDetection);
        Goal goal = goal(narrow(
                region,
                Arrays.stream(nonDetection)
                        .map(chance -> chance - Tolerances.ROUND_OFF)
                        .toArray(),
                Arrays.stream(nonDetection)
                        .map(chance -> chance + Tolerances.ROUND_OFF)
                        .toArray()));
        return goal != null
                && goal.allows(nonDetection)
                && IntStream.range(0, targets)
                        .allMatch(target ->
                                region.fate(target) == Region.Fate.OPEN || region.fate(target) == own.fate(target));
    }

    /** Returns whether a plan that meets this aim is as good as is wanted, so that no later aim need be tried. */
    public final boolean isLastWhenMet() {
        return aim.tie() == TieBreaking.PESSIMISTIC;
    }

    abstract Valuation aimedAt(Aim other);
}
