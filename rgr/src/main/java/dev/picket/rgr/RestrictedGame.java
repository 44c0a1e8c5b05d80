package dev.picket.rgr;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.graph.CoreRoute;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Some of each player's pure strategies, and the normal-form game that they make. */
final class RestrictedGame {
    final List<Placement> placements = new ArrayList<>();
    final List<List<CoreRoute>> actions = new ArrayList<>();
    private final CoreGame game;
    private final Set<Placement> knownPlacements = new HashSet<>();
    private final Set<Set<CoreRoute>> knownActions = new HashSet<>();

    /** Each route's non-detection probability under each placement, filled in when it is needed. */
    private final Map<CoreRoute, List<Double>> unseen = new HashMap<>();

    RestrictedGame(CoreGame game) {
        this.game = game;
    }

    /** Adds a configuration, and returns whether it is new. */
    boolean add(Placement placement) {
        return knownPlacements.add(placement) && placements.add(placement);
    }

    /** Adds an attacker's action, and returns whether it is new. */
    boolean add(List<CoreRoute> action) {
        return knownActions.add(Set.copyOf(action)) && actions.add(action);
    }

    BimatrixGame toMatrix() {
        double[][] defender = new double[placements.size()][actions.size()];
        double[][] attacker = new double[placements.size()][actions.size()];
        for (int column = 0; column < actions.size(); column++) {
            for (CoreRoute route : actions.get(column)) {
                List<Double> known = unseen.computeIfAbsent(route, key -> new ArrayList<>());
                for (int row = 0; row < placements.size(); row++) {
                    if (row == known.size()) {
                        known.add(game.nonDetection(placements.get(row), route));
                    }
                    defender[row][column] += game.defender(route.target).expected(known.get(row));
                    attacker[row][column] += game.attacker(route.target).expected(known.get(row));
                }
            }
        }
        return new BimatrixGame(defender, attacker);
    }

    Mixture defence(Profile profile) {
        return Mixture.of(placements.subList(0, profile.defender().size()), profile.defender()::get);
    }

    /** Returns each route's total weight over the actions that include it. */
    RouteWeights routeWeights(List<Double> byAction) {
        RouteWeights weights = new RouteWeights();
        for (int column = 0; column < byAction.size(); column++) {
            for (CoreRoute route : actions.get(column)) {
                weights.add(route, byAction.get(column));
            }
        }
        return weights;
    }
}
