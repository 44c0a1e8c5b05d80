package dev.picket.certified.search;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.proof.Case;
import dev.picket.certified.proof.ExactPricing;
import dev.picket.certified.proof.Part;
import dev.picket.certified.proof.Rules;
import dev.picket.certified.proof.Step;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.MixedOracle;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best plan and the best proven bound so far, as losses. No plan enters it unless it is feasible by the scenario's
 * own rules and comes with the intruder's exact response. Used by one thread.
 */
public final class Incumbent {
    /** A part of the search is dropped a little inside the target gap, so that round-off cannot leave the gap just above it. */
    private static final double GAP_USED = 0.9;
    /** The regrets cost time to work out, and are of the order of the distance between plan and bound. */
    private static final double REGRET_RANGE = 10;

    public final CoreGame game;
    public final Game kind;
    public final Valuation valuation;
    /** Regions that together hold every plan, narrowed to what no sensors and all sensors allow. */
    public final List<Region> regions;

    /** Known only to tests, which then also have every incremental value worked out afresh. */
    private final @Nullable Witness optimum;

    private final double targetGap;
    private final Observer observer;
    private final PureOracle oracle;

    private Mixture defence = Mixture.of(Placement.EMPTY);
    private BestRoutes response;
    private double loss;
    private double bound;
    private final Step ranges;

    /** The search behind the bound, which may since have proven more. */
    private Case reasons;

    private Equilibrium.Duals duals = Equilibrium.Duals.NONE;
    private @Nullable Equilibrium equilibrium;
    private @Nullable Witness witness;

    /** Hears how a search goes. */
    public interface Observer {
        Observer NONE = (incumbent, improved) -> {};

        void update(Incumbent incumbent, boolean improved);
    }

    /** Starts from no sensors and the bound that needs no search. */
    public Incumbent(
            CoreGame game,
            Game kind,
            Valuation valuation,
            double targetGap,
            @Nullable Witness optimum,
            Observer observer) {
        this.game = game;
        this.kind = kind;

        this.targetGap = targetGap;
        this.optimum = optimum;
        this.observer = observer;
        this.valuation = valuation;
        oracle = new PureOracle(game);
        response = oracle.bestRoutes(Placement.EMPTY);
        loss = valuation.loss(response.nonDetection);
        double[] highest = Arrays.stream(response.nonDetection)
                .map(chance -> chance + Tolerances.SAFETY)
                .toArray();
        BestRoutes guarded = oracle.againstEverySensor();
        ranges = Rules.ranges(game, guarded.routes);
        double[] lowest = Arrays.stream(guarded.nonDetection)
                .map(chance -> chance - Tolerances.SAFETY)
                .toArray();
        regions = valuation.regions().stream()
                .map(region -> valuation.narrow(region, lowest, highest))
                .toList();
        bound = regions.stream()
                .map(valuation::goal)
                .filter(Objects::nonNull)
                .mapToDouble(Goal::trivialBound)
                .min()
                .orElseThrow();
        reasons = Case.all(game);
        if (kind == Game.NASH) {
            reasons.close(bound, new ExactPricing(game, duals.routes(), 0, bound, 1));
        } else {
            regionsIn(reasons);
        }
    }

    /** Starts a search's record: it splits a case of all plans into the regions. */
    public List<Part> regionsIn(Case all) {
        return regionsIn(all, UnaryOperator.identity());
    }

    /** The same, after a step of that search's own. */
    public List<Part> regionsIn(Case all, UnaryOperator<Case> prepared) {
        Case ranged = all.then(ranges);
        List<List<Double>> terms = valuation.attainable().terms();
        return Rules.regions(
                prepared.apply(terms.isEmpty() ? ranged : ranged.then(out -> out.line("sums", terms))),
                game,
                valuation,
                regions);
    }

    public Case reasons() {
        return reasons;
    }

    private Incumbent(Incumbent other, Observer observer) {
        game = other.game;
        kind = other.kind;

        valuation = other.valuation;
        regions = other.regions;
        optimum = other.optimum;
        targetGap = other.targetGap;
        this.observer = observer;
        oracle = new PureOracle(game);
        defence = other.defence;
        response = other.response;
        loss = other.loss;
        bound = other.bound;
        duals = other.duals;
        ranges = other.ranges;
        reasons = other.reasons;
    }

    /** Returns one in the same state, for another thread or another purpose. */
    public Incumbent copy(Observer newObserver) {
        return new Incumbent(this, newObserver);
    }

    public double loss() {
        return loss;
    }

    public double bound() {
        return bound;
    }

    /** Returns how far apart the plan and the bound are. */
    public double gap() {
        return loss - bound;
    }

    /** Returns the region in which every target has the fate that it has under the plan. */
    public Region fates() {
        return valuation.regionOf(response.nonDetection);
    }

    /** Returns the plan against which to test what is proven. */
    public Witness witness() {
        if (witness == null) {
            witness = optimum != null ? optimum : new Witness(defence, response.nonDetection, loss);
        }
        return witness;
    }

    public boolean checksThoroughly() {
        return optimum != null;
    }

    public Mixture defence() {
        return defence;
    }

    public BestRoutes response() {
        return response;
    }

    public Equilibrium.Duals duals() {
        return duals;
    }

    /** Returns the bound at which a part of the search can be dropped, because the target gap allows it. */
    public double cutoff() {
        return loss - Math.max(Tolerances.NOISE, GAP_USED * targetGap);
    }

    /** Returns whether a defence of this loss and size would replace the one held. Of equal ones, the smaller is preferred. */
    public boolean wouldTake(double otherLoss, int configurations) {
        return otherLoss < loss - Tolerances.NOISE
                || (otherLoss <= loss + Tolerances.NOISE && configurations < defence.size());
    }

    public void offer(Placement placement) {
        offer(Mixture.of(placement), oracle.bestRoutes(placement));
    }

    /** Takes a defence if it is better and its exact response can be found in time. */
    public void offer(Mixture mixture, Deadline deadline) {
        MixedOracle.of(game, mixture).bestRoutes(deadline).ifPresent(best -> offer(mixture, best));
    }

    /** Takes a defence of a subgame, with its exact response there, if it is better. */
    public void offer(Subgame subgame, Mixture mixture, BestRoutes best) {
        if (wouldTake(valuation.loss(best.nonDetection), mixture.size())) {
            offer(subgame.toWhole(mixture), best.inWhole(subgame));
        }
    }

    /** Takes another incumbent's plan if it is better. */
    public void offer(Incumbent other) {
        offer(other.defence, other.response);
    }

    private void offer(Mixture mixture, BestRoutes best) {
        double offered = valuation.loss(best.nonDetection);
        if (wouldTake(offered, mixture.size())
                && mixture.placements.stream()
                        .allMatch(placement -> game.scenario.isFeasible(game.toConfiguration(placement)))) {
            if (checksThoroughly()) {
                double[] afresh = Witness.of(game, valuation, mixture).nonDetection;
                IntStream.range(0, afresh.length)
                        .forEach(target -> Witness.requireAtMost(
                                Math.abs(best.nonDetection[target] - afresh[target]), 0, "a response"));
            }
            defence = mixture;
            response = best;
            loss = offered;
            witness = null;
            Witness.requireAtMost(bound, loss, "the bound");
            changed();
        }
    }

    /** Records that no plan has a smaller loss. A bound above a real plan's loss is a bug, and fails the solve. */
    public void prove(double lowest, Case why) {
        Witness.requireAtMost(lowest, Math.min(loss, witness().loss), "the bound");
        if (Math.min(lowest, loss) > bound) {
            bound = Math.min(lowest, loss);
            reasons = why;
            changed();
        }
    }

    /** Records, for the Nash game, that no placement brings the weighted routes below {@code least}. */
    public void prove(Supplier<RouteWeights> routes, double[] byTarget, double least, Step why) {
        double lowest = requireNonNull(valuation.goal(regions.get(0))).bound(byTarget, new double[0], least);
        if (lowest > bound) {
            duals = new Equilibrium.Duals(routes.get(), least);
            reasons = Case.all(game).close(lowest, why);
            prove(lowest, reasons);
        }
    }

    /** Takes over another incumbent's bound, if it is better. */
    public void takeBound(Incumbent other) {
        if (other.bound > bound) {
            duals = other.duals;
            reasons = other.reasons;
            prove(other.bound, reasons);
        }
    }

    /** Tells the observer that the search is still going. */
    public void heartbeat() {
        observer.update(this, false);
    }

    private void changed() {

        equilibrium = null;
        observer.update(this, true);
    }

    /** Returns whether the target gap is proven. */
    public boolean isDone() {
        double apart = gap();
        return apart <= 2 * Tolerances.NOISE
                || (kind == Game.NASH
                        ? apart < REGRET_RANGE * targetGap && equilibrium().gap() <= targetGap
                        : apart + Tolerances.SAFETY <= targetGap);
    }

    /** Returns the attack and the regrets, in the Nash game. */
    public Equilibrium equilibrium() {
        if (equilibrium == null) {
            equilibrium = Equilibrium.of(game, defence, response, duals, targetGap);
        }
        return equilibrium;
    }

    /** Returns the most that any plan is worth, in a Stackelberg game. */
    public double upperBound() {
        if (reasons.isRecorded()) {
            Witness.requireAtMost(bound, reasons.proven(), "the record of the bound");
        }
        return (Tolerances.SAFETY - bound) * game.scenario.defenderSpan();
    }
}
