package dev.picket.study.internal;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.Proof;
import dev.picket.checker.Verdict;
import dev.picket.ground.Stakes;
import dev.picket.io.documents.PlanWriter;
import dev.picket.io.internal.JsonText;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A proof for open ground is about a network of the routes that were found, which is saved with it. */
final class GroundProofs {
    private static final String STRATEGIES = ", for the strategies ";

    private GroundProofs() {}

    /** Returns the network to save. Its name guards against mixing files up. */
    static Scenario network(Scenario ground, Proof proof, Plan plan) {
        return proof.scenario().toBuilder()
                .name(nameFor(ground) + (plan.game() == Game.NASH ? nameOfStrategies(plan) : ""))
                .build();
    }

    private static String nameFor(Scenario ground) {
        return "Routes across the ground " + ground.digest();
    }

    /** A Nash proof lists its plan's strategies, with routes that are edges of the network where the plan has coordinates. */
    private static String nameOfStrategies(Plan plan) {
        String strategies = JsonText.write(List.of(PlanWriter.defence(plan.defence()), PlanWriter.attack(plan)));
        return STRATEGIES + UUID.nameUUIDFromBytes(strategies.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns why a saved network does not go with a ground and a plan, if so. */
    static Optional<String> mismatch(Scenario ground, Scenario saved, @Nullable Plan plan) {
        String name = saved.name().orElse("");
        if (!name.startsWith(nameFor(ground))) {
            return Optional.of("the network that was saved with the proof is of other ground");
        }
        return plan != null && plan.game() == Game.NASH && !name.endsWith(nameOfStrategies(plan))
                ? Optional.of("the proof was saved with another plan")
                : Optional.empty();
    }

    /** Takes only the routes and the posts from the saved network. The limits, sensors and payoffs are the ground's own. */
    static Verdict check(Scenario ground, Scenario saved, InputStream proof, @Nullable Plan plan) {
        boolean isNash = plan == null ? saved.name().orElse("").contains(STRATEGIES) : plan.game() == Game.NASH;
        Stakes stakes = new Stakes(ground, isNash ? Game.NASH : Game.PURE);
        Scenario flat = stakes.bounding(ground.toBuilder()
                .ground(null)
                .network(saved.network())
                .posts(saved.posts())
                .build());
        // The ground is bounded with strong ties, which no plan does better than under the other rule.
        Verdict verdict = Proofs.checkFlat(
                flat,
                proof,
                plan == null || isNash
                        ? null
                        : plan.toBuilder().tieBreaking(TieBreaking.STRONG).build());
        if (!verdict.isValid()) {
            return verdict;
        }
        if (isNash != verdict.game().equals("nash") || !verdict.tieBreaking().equals(Words.of(TieBreaking.STRONG))) {
            return Proofs.refusal("the proof is of another game than its network was saved for");
        }
        // More routes can only lower a bound, but they change a plan's value and the intruder's regret.
        String figure = isNash ? "defenderRegret" : "upperBound";
        double derived = requireNonNull(verdict.figures().get(figure));
        return Proofs.with(
                verdict,
                Map.of(figure, isNash ? derived : stakes.onGround(derived)),
                "On open ground the proof is about the network and posts that were saved with it"
                        + (isNash ? ", and about the strategies that it lists" : "")
                        + ". That those routes are real is not checked, and no gap is claimed, since a plan's value there comes from a search for routes.");
    }
}
