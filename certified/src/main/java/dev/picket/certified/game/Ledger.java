package dev.picket.certified.game;

import dev.picket.model.Certificate;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Mixture;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.RouteWeights;
import dev.picket.oracles.internal.BestRoutes;
import dev.picket.oracles.internal.MixedOracle;
import dev.picket.oracles.internal.NashAttack;
import dev.picket.oracles.internal.PureOracle;
import dev.picket.oracles.internal.TargetChoice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The best verified plan and the best proven bound so far, as losses. Nothing enters it unless it is feasible and the
 * attacker's exact response to it has been found on the whole network. Used by one thread.
 */
public final class Ledger {
    /** Losses closer than this are equal, and the plan with fewer configurations is then preferred. */
    public static final double NOISE = 1e-10;

    /** Covers the round-off of the sums that make up a bound. */
    private static final double SAFETY = 1e-11;

    public final FlatGame game;
    public final Game kind;
    public final TieBreaking tie;
    private final double targetGap;
    private final Consumer<Ledger> observer;
    private final TargetChoice choice;
    private final Goal nash;
    private Mixture defence = Mixture.of(Placement.EMPTY);
    private BestRoutes response;
    private double loss;
    private double bound;
    private RouteWeights duals = new RouteWeights();
    private double leastAgainstDuals;
    private @Nullable Outcome outcome;

    /** The attack that the defence meets, their payoffs, and what is proven. */
    public record Outcome(RouteWeights attack, Utilities utilities, Certificate certificate) {}

    /** Starts from no sensors and the bound that needs no search. The observer hears of each improvement. */
    public Ledger(FlatGame game, Game kind, TieBreaking tie, double targetGap, Consumer<Ledger> observer) {
        this.game = game;
        this.kind = kind;
        this.tie = tie;
        this.targetGap = targetGap;
        this.observer = observer;
        choice = new TargetChoice(game, tie);
        nash = Goal.nash(game);
        response = new PureOracle(game).bestRoutes(Placement.EMPTY);
        loss = lossOf(response.nonDetection);
        Stream<Goal> goals = kind == Game.NASH
                ? Stream.of(nash)
                : Region.all(game).stream()
                        .map(region -> region.toGoal(Thresholds.exact(game, tie)))
                        .filter(Objects::nonNull);
        bound = goals.mapToDouble(Goal::trivialBound).min().orElseThrow();
    }

    /** Returns the loss of a defence that leaves the given best non-detection probabilities. */
    public double lossOf(double[] nonDetection) {
        return kind == Game.NASH
                ? nash.lossAt(nonDetection)
                : -choice.defenderValue(nonDetection) / game.scenario.defenderSpan();
    }

    public double loss() {
        return loss;
    }

    public double bound() {
        return bound;
    }

    public Mixture defence() {
        return defence;
    }

    public BestRoutes response() {
        return response;
    }

    /** Returns the bound at which a part of the search can be dropped, because the target gap allows it. */
    public double cutoff() {
        return loss - Math.max(NOISE, 0.9 * targetGap);
    }

    /** Returns whether a defence of this loss and size would replace the one held. */
    public boolean wouldTake(double otherLoss, int configurations) {
        return otherLoss < loss - NOISE || (otherLoss <= loss + NOISE && configurations < defence.size());
    }

    public void offer(Placement placement) {
        accept(Mixture.of(placement), new PureOracle(game).bestRoutes(placement));
    }

    /** Takes a defence if it is better and its exact response can be found in time. */
    public void offer(Mixture mixture, Deadline deadline) {
        new MixedOracle(game, mixture).bestRoutes(deadline).ifPresent(best -> accept(mixture, best));
    }

    private void accept(Mixture mixture, BestRoutes best) {
        double offered = lossOf(best.nonDetection);
        if (wouldTake(offered, mixture.size())
                && mixture.placements.stream()
                        .allMatch(placement -> game.scenario.isFeasible(game.toConfiguration(placement)))) {
            defence = mixture;
            response = best;
            loss = offered;
            changed();
        }
    }

    /** Records that no plan has a smaller loss. */
    public void prove(double lowest) {
        if (lowest > bound) {
            bound = lowest;
            changed();
        }
    }

    /** Records, for the Nash game, that no placement brings the weighted routes below {@code least}. */
    public void prove(Supplier<RouteWeights> routes, double[] byTarget, double least) {
        double lowest = nash.bound(byTarget, new double[0], least);
        if (lowest > bound) {
            duals = routes.get();
            leastAgainstDuals = least;
            prove(lowest);
        }
    }

    /** Returns a ledger with the same proofs and no plan yet, which no one observes. */
    public Ledger withoutPlan() {
        Ledger copy = new Ledger(game, kind, tie, targetGap, ledger -> {});
        copy.takeProofs(this);
        return copy;
    }

    /** Returns a ledger in the same state, for another thread to work on. */
    public Ledger copy() {
        Ledger copy = withoutPlan();
        copy.defence = defence;
        copy.response = response;
        copy.loss = loss;
        copy.outcome = null;
        return copy;
    }

    /** Takes over another ledger's bound, if it is better. */
    public void takeProofs(Ledger other) {
        if (other.bound > bound) {
            duals = other.duals;
            leastAgainstDuals = other.leastAgainstDuals;
            prove(other.bound);
        }
    }

    private void changed() {
        if (bound > loss + 1e-7) {
            throw new IllegalStateException(
                    "A proven bound is contradicted by a verified plan, so no certificate is given; please report this scenario");
        }
        outcome = null;
        observer.accept(this);
    }

    /** Returns whether the target gap is proven. */
    public boolean isDone() {
        double apart = loss - bound;
        return apart <= 2 * NOISE
                || (kind == Game.NASH
                        ? apart < 10 * targetGap && outcome().certificate.gap() <= targetGap
                        : apart + SAFETY <= targetGap);
    }

    public Outcome outcome() {
        if (outcome == null) {
            outcome = kind == Game.NASH ? nashOutcome() : stackelbergOutcome();
        }
        return outcome;
    }

    private Outcome stackelbergOutcome() {
        RouteWeights attack = bestResponse();
        Utilities utilities = attack.utilities(game, defence);
        return new Outcome(
                attack,
                utilities,
                Certificate.Stackelberg.of(
                        game.scenario, utilities.defender(), (SAFETY - bound) * game.scenario.defenderSpan()));
    }

    private RouteWeights bestResponse() {
        RouteWeights attack = new RouteWeights();
        Arrays.stream(choice.attacked(response.nonDetection))
                .forEach(target -> attack.add(response.routes.get(target), 1));
        return attack;
    }

    private Outcome nashOutcome() {
        Outcome priced = withRegrets(NashAttack.fromDuals(game, duals, response));
        Outcome simple = Stream.of(new RouteWeights(), bestResponse())
                .map(this::withRegrets)
                .min(Comparator.comparingDouble(candidate -> candidate.certificate.gap()))
                .orElseThrow();
        // "No attack" can have the smaller regrets and still say little about the equilibrium, so it must be clearly
        // better.
        return simple.certificate.gap() < 0.5 * priced.certificate.gap()
                        || (simple.certificate.gap() <= targetGap && priced.certificate.gap() > targetGap)
                ? simple
                : priced;
    }

    /** Bounds the defender's regret by comparing the attack's stakes with the duals, route by route. */
    private Outcome withRegrets(RouteWeights attack) {
        RouteWeights stakes = attack.scaled(target -> game.defender(target).span());
        double dualMass = duals.sum(route -> 1);
        double scale = game.single && dualMass > 0 ? stakes.sum(route -> 1) / dualMass : game.scenario.defenderSpan();
        RouteWeights uncovered = duals.scaled(target -> scale);
        stakes.forEach((route, stake) -> uncovered.add(route, -stake));
        double least = scale * (leastAgainstDuals - SAFETY * dualMass)
                - Arrays.stream(uncovered.toArray())
                        .filter(excess -> excess > 0)
                        .sum();
        Utilities utilities = attack.utilities(game, defence);
        double ifAllDetected = attack.sum(route -> game.defender(route.target).detected());
        return new Outcome(
                attack,
                utilities,
                Certificate.Nash.of(
                        game.scenario,
                        ifAllDetected - Math.max(0, least) - utilities.defender(),
                        choice.attackerValue(response.nonDetection) - utilities.attacker()));
    }
}
