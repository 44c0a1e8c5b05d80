package dev.picket.certified.mixed;

import dev.picket.certified.bound.Marginals;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A head start for generation, which is slow to find the many configurations that watch a wide cut evenly. It draws
 * configurations with a relaxed solution's shares, by systematic sampling (Madow).
 *
 * @param region in which the solution lies, with every fate settled
 * @param draws of the whole game
 */
record RelaxedStart(Region region, Mixture draws) {
    /** So many draws give each share to within a percent. */
    private static final int DRAWS = 64;

    static RelaxedStart of(BoundTree.Leaf leaf, CoreGame game, Valuation valuation, SplittableRandom random) {
        Marginals solution = leaf.result().solution();
        double[] caps = IntStream.range(0, game.targetCount)
                .mapToDouble(target -> leaf.goal().cap(target, solution.levels))
                .toArray();
        return new RelaxedStart(
                valuation.hasLevelForEachTarget() ? valuation.regionOf(caps) : leaf.region(),
                Mixture.of(draw(game, solution, random), i -> 1));
    }

    /** Solves the relaxation on a subgame, where that is quick. Returns nothing if it is not nearly solved within the work. */
    static Optional<RelaxedStart> within(
            Subgame subgame, Incumbent incumbent, Programs programs, long work, SplittableRandom random) {
        BoundTree tree = new BoundTree(incumbent.blankFor(subgame), programs);
        tree.explore(work);
        return tree.bestSolution()
                .map(leaf -> of(leaf, subgame.game, incumbent.valuation, random))
                .map(start -> new RelaxedStart(start.region, subgame.toWhole(start.draws)));
    }

    /** Lays each kind of sensor's shares end to end and takes every whole step, so each draw has about the same counts. */
    private static List<Placement> draw(CoreGame game, Marginals solution, SplittableRandom random) {
        List<Layout> layouts =
                Stream.generate(() -> new Layout(game)).limit(DRAWS).toList();
        double[] order = random.doubles(solution.actions.length).toArray();
        double end = 0;
        for (int i : IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingInt((Integer slot) -> game.sensorOf[solution.actions[slot]])
                        .thenComparingDouble(slot -> order[slot]))
                .toList()) {
            int action = solution.actions[i];
            long first = Math.round(end);
            end += DRAWS * solution.share[i];
            for (long step = first; step < Math.round(end); step++) {
                Layout layout = layouts.get((int) (step % DRAWS));
                if (layout.actionOn(game.siteOf[action]) == CoreGame.NONE && layout.usage.fits(action)) {
                    layout.set(game.siteOf[action], action);
                }
            }
        }
        return layouts.stream().map(Layout::toPlacement).toList();
    }
}
