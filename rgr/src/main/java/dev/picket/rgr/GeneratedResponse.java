package dev.picket.rgr;

import static java.util.Objects.requireNonNull;

import dev.picket.model.Attack;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.Mixture;
import dev.picket.oracles.RouteGenerator;
import dev.picket.oracles.internal.TargetChoice;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Makes an attacker's action of a generator's proposals, after checking them and valuing each one exactly. */
public final class GeneratedResponse {
    private final FlatGame game;
    private final RouteGenerator generator;
    private final RouteGenerator.Proposer proposer;
    private final int candidates;

    /** Prepares a generator, which will be asked for {@code candidates} routes to each target. */
    public GeneratedResponse(Scenario scenario, RouteGenerator generator, int candidates) {
        this(new FlatGame(scenario), generator, candidates);
    }

    GeneratedResponse(FlatGame game, RouteGenerator generator, int candidates) {
        this.game = game;
        this.generator = generator;
        this.candidates = candidates;
        proposer = blamingGenerator(() -> generator.prepare(game.scenario));
    }

    /** Returns the best action among the proposals. In the Nash game, a target that is worth exactly 0 is left out. */
    public Attack respond(Defence defence, Game kind, Deadline deadline) {
        return Attack.of(respond(Mixture.of(game, defence), kind, deadline).stream()
                .map(game::toRoute)
                .toList());
    }

    List<FlatRoute> respond(Mixture mixture, Game kind, Deadline deadline) {
        Map<Integer, FlatRoute> best = new HashMap<>();
        // No attacker goes for a target at this value, which stands for "no route proposed".
        double[] nonDetection = new double[game.targetCount];
        Arrays.fill(nonDetection, -1e150);
        for (FlatRoute route :
                blamingGenerator(() -> proposer.propose(mixture.toDefence(game), candidates, deadline).stream()
                        .map(game::toFlatRoute)
                        .toList())) {
            double unseen = mixture.nonDetection(game, route);
            if (unseen > nonDetection[route.target]) {
                nonDetection[route.target] = unseen;
                best.put(route.target, route);
            }
        }
        return Arrays.stream(new TargetChoice(game, TieBreaking.STRONG).attacked(nonDetection))
                .filter(target -> kind != Game.NASH || game.attacker(target).expected(nonDetection[target]) > 0)
                .mapToObj(target -> requireNonNull(best.get(target)))
                .toList();
    }

    private <T> T blamingGenerator(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError e) {
            throw new IllegalStateException(
                    "the route generator \"" + generator.name() + "\" failed ("
                            + Objects.requireNonNullElse(e.getMessage(), e.toString())
                            + "); choose another with --routes",
                    e);
        }
    }
}
