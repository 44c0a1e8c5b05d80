package dev.picket.rgr;

import static java.util.Objects.requireNonNull;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.TargetChoice;
import dev.picket.model.Attack;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Journey;
import dev.picket.oracles.RouteGenerator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes an attacker's action of a generator's proposals, after checking them and valuing each one exactly. */
public final class GeneratedResponse {
    private final CoreGame game;
    private final RouteGenerator generator;
    private final RouteGenerator.Proposer proposer;
    private final int candidates;
    private long wrongWay;

    /** Prepares a generator, which will be asked for {@code candidates} routes to each target. */
    public GeneratedResponse(Scenario scenario, RouteGenerator generator, int candidates) {
        this(CoreGame.forValuing(scenario), generator, candidates);
    }

    GeneratedResponse(CoreGame game, RouteGenerator generator, int candidates) {
        this.game = game;
        this.generator = generator;
        this.candidates = candidates;
        proposer = blamingGenerator(() -> PlainViews.prepare(generator, game.scenario));
    }

    /** Returns the best action among the proposals. In the Nash game, a target that is worth exactly 0 is left out. */
    public Attack respond(Defence defence, Game kind, Deadline deadline) {
        return Attack.of(respond(Mixture.of(game, defence), kind, deadline).stream()
                .map(game::toRoute)
                .toList());
    }

    List<CoreRoute> respond(Mixture mixture, Game kind, Deadline deadline) {
        Map<Integer, CoreRoute> best = new HashMap<>();
        // No attacker goes for a target at this value, which stands for "no route proposed".
        double[] nonDetection = new double[game.targetCount];
        Arrays.fill(nonDetection, -1e150);
        for (CoreRoute route :
                blamingGenerator(() -> proposer.propose(mixture.toDefence(game), candidates, deadline).stream()
                        .flatMap(this::unlessWrongWay)
                        .toList())) {
            double unseen = mixture.nonDetection(game, route);
            if (unseen > nonDetection[route.target]) {
                nonDetection[route.target] = unseen;
                best.put(route.target, route);
            }
        }
        return Arrays.stream(new TargetChoice(game.scenario, TieBreaking.STRONG).attacked(nonDetection))
                .filter(target -> kind != Game.NASH || game.attacker(target).expected(nonDetection[target]) > 0)
                .mapToObj(target -> requireNonNull(best.get(target)))
                .toList();
    }

    /** A generator that was written before edges had directions cannot be blamed for ignoring them. */
    private Stream<CoreRoute> unlessWrongWay(Route route) {
        try {
            return Stream.of(game.toCoreRoute(route));
        } catch (InvalidInputException e) {
            if (!Journey.isWrongWay(e)) {
                throw e;
            }
            wrongWay++;
            return Stream.empty();
        }
    }

    /** Returns how many proposals were rejected for taking a one-way edge the wrong way. */
    long wrongWayRoutes() {
        return wrongWay;
    }

    private <T> T blamingGenerator(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError e) {
            throw new IllegalStateException(
                    "the route generator \"" + generator.name() + "\" failed ("
                            + Objects.requireNonNullElse(e.getMessage(), e.toString())
                            + "); choose another",
                    e);
        }
    }
}
