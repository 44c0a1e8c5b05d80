package dev.picket.core.response;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.ListedRoutes;
import dev.picket.model.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Values every route of a graph that has few against a mixture. */
final class ListOracle implements MixedOracle {
    private final CoreGame game;
    private final ListedRoutes listed;
    private final Mixture mixture;

    /** By target and route. */
    private final double[][] chances;

    ListOracle(CoreGame game, ListedRoutes listed, Mixture mixture) {
        this.game = game;
        this.listed = listed;
        this.mixture = mixture;
        chances = IntStream.range(0, game.targetCount)
                .mapToObj(target -> new double[listed.to(target).size()])
                .toArray(double[][]::new);
        for (int k = 0; k < mixture.size(); k++) {
            double[] weight = game.graph.newWeights();
            Arrays.stream(mixture.placements.get(k).actions).forEach(action -> game.addWeight(action, 1, weight));
            for (int target = 0; target < game.targetCount; target++) {
                listed.addChances(target, weight, mixture.probability[k], chances[target]);
            }
        }
    }

    @Override
    public long steps() {
        return (long) mixture.size() * game.graph.linkCount;
    }

    @Override
    public Optional<BestRoutes> bestRoutes(Deadline deadline, long mostNumbers) {
        return Optional.of(BestRoutes.against(
                game,
                mixture,
                IntStream.range(0, game.targetCount)
                        .mapToObj(target -> listed.best(target, chances[target]))
                        .toList()));
    }

    @Override
    public Optional<double[]> nonDetection(Deadline deadline) {
        return bestRoutes(deadline).map(best -> best.nonDetection);
    }

    @Override
    public List<CoreRoute> goodRoutes(int target, double above, int count, int width, Deadline deadline) {
        return listed.above(target, chances[target], above).limit(count).toList();
    }
}
