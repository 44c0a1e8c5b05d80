package dev.picket.model.internal;

import dev.picket.model.Certificate;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import java.util.Map;
import java.util.Optional;

/**
 * The one figure of a certificate that needs a search over all the defender's plans, and that a proof is therefore about.
 *
 * @param figure its name in a plan's file
 */
public record Claim(Game game, String figure, double amount) {
    public static Optional<Claim> of(Plan plan) {
        return plan.certificate()
                .map(certificate -> certificate instanceof Certificate.Nash regrets
                        ? new Claim(plan.game(), "defenderRegret", regrets.defenderRegret())
                        : new Claim(plan.game(), "upperBound", ((Certificate.Stackelberg) certificate).upperBound()));
    }

    /** Returns what some figures that were derived for a game put in its place, or infinity. */
    public double among(String derivedFor, Map<String, Double> figures) {
        return derivedFor.equals(Words.of(game))
                ? figures.getOrDefault(figure, Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
    }

    public boolean followsFrom(double derived, Scenario scenario) {
        return derived <= amount + Status.OPTIMAL_GAP * scenario.defenderSpan();
    }
}
