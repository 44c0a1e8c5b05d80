package dev.picket.engine;

import dev.picket.certified.Proof;
import dev.picket.core.objective.TargetChoice;
import dev.picket.core.objective.Valuation;
import dev.picket.ground.Walk;
import dev.picket.model.Certificate;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.TieBreaking;
import dev.picket.model.Uncertainty;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The defences that a search on open ground has found, by their value against the best routes that looks at the ground have shown. */
final class GroundCandidates {
    /** A plan with no close look is taken only if it leads by this share of the span. */
    private static final double UNCHECKED_LEAD = 0.05;

    /** A proof holds on to its round's whole network, so only this many plans are kept with theirs. */
    private static final int MOST_WITH_PROOFS = 16;

    /** The time that close looks have taken, in all and the last. The search's deadline reads the last from any thread. */
    double checkingSeconds;

    volatile double closeLookSeconds = Double.POSITIVE_INFINITY;

    /** What recent looks have gained on the known walks. */
    double allowance;

    private final Scenario scenario;
    private final Game game;
    private final Valuation valuation;
    private final double strength;
    private final KnownWalks known;
    private final PriorityQueue<Candidate> ranked =
            new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.value));

    /**
     * A defence with about its value, which a closer look can only lower. In the Nash game that is minus its gap, in payoffs.
     *
     * @param attack for the Nash game, with the most that the defender can get against it, and the proof of that if one is asked for
     */
    record Candidate(
            Defence defence,
            double value,
            boolean isChecked,
            List<Weighted<Walk>> attack,
            double ceiling,
            @Nullable Proof proof) {
        Candidate(Defence defence) {
            this(defence, 0, false, List.of(), 0, null);
        }
    }

    GroundCandidates(Scenario scenario, Game game, Valuation valuation, KnownWalks known) {
        this.scenario = scenario;
        this.game = game;
        this.valuation = valuation;
        this.known = known;
        strength = game == Game.NASH
                ? 1
                : 1 - scenario.uncertainty().map(Uncertainty::detection).orElse(0.0);
    }

    Candidate best() {
        return ranked.element();
    }

    /** Takes a defence in, after a quick look. */
    KnownWalks.Sighting consider(Candidate candidate, Deadline deadline) {
        KnownWalks.Sighting seen = known.explore(candidate.defence, strength, deadline);
        ranked.add(valued(candidate, seen, false));
        if (candidate.proof != null && ranked.size() > MOST_WITH_PROOFS) {
            Candidate fallback = bestChecked().orElse(best());
            ranked.stream()
                    .filter(other -> !other.equals(fallback))
                    .min(Comparator.comparingDouble(Candidate::value))
                    .ifPresent(ranked::remove);
        }
        return seen;
    }

    /** Looks closely at the best until one stays the best, and returns whether that found new routes. */
    boolean checkBest(Deadline deadline) {
        boolean isNew = false;
        while (!best().isChecked && !deadline.expired()) {
            isNew |= lookAtBest(deadline);
        }
        return isNew;
    }

    /** Values the best again by a close look, and returns whether that found new routes. */
    boolean lookAtBest(Deadline deadline) {
        Candidate candidate = ranked.remove();
        long began = System.nanoTime();
        KnownWalks.Sighting seen = known.lookClosely(candidate.defence, strength, 0, deadline);
        closeLookSeconds = (System.nanoTime() - began) / 1e9;
        checkingSeconds += closeLookSeconds;
        allowance = Math.max(allowance, seen.gain());
        ranked.add(valued(candidate, seen, !deadline.expired()));
        return seen.isNew();
    }

    /** Returns the one to hand over. A plan that has had no close look may owe its lead to a way in that was missed. */
    Candidate choose(boolean needsOwnProof) {
        ranked.removeIf(candidate -> needsOwnProof && candidate.proof == null);
        return bestChecked()
                .filter(checked -> best().value - checked.value < UNCHECKED_LEAD * scenario.defenderSpan())
                .orElse(best());
    }

    private Optional<Candidate> bestChecked() {
        return ranked.stream().filter(Candidate::isChecked).max(Comparator.comparingDouble(Candidate::value));
    }

    private Candidate valued(Candidate candidate, KnownWalks.Sighting seen, boolean isChecked) {
        double value = game != Game.NASH
                ? valuation.value(seen.chances())
                : -scenario.defenderSpan()
                        * regrets(
                                        candidate,
                                        against(candidate),
                                        new TargetChoice(scenario, TieBreaking.STRONG).attackerValue(seen.chances()))
                                .gap();
        return new Candidate(candidate.defence, value, isChecked, candidate.attack, candidate.ceiling, candidate.proof);
    }

    private Utilities against(Candidate candidate) {
        ToDoubleFunction<Function<Target, Payoff>> payoff = player -> candidate.attack.stream()
                .mapToDouble(route -> route.probability()
                        * player.apply(scenario.targets().get(route.value().target))
                                .expected(known.chanceOf(route.value(), candidate.defence)))
                .sum();
        return new Utilities(payoff.applyAsDouble(Target::defender), payoff.applyAsDouble(Target::attacker));
    }

    Certificate.Nash regrets(Candidate candidate, Utilities listed, double intrudersBest) {
        return Certificate.Nash.of(scenario, candidate.ceiling - listed.defender(), intrudersBest - listed.attacker());
    }
}
