package dev.picket.certified.mixed;

import dev.picket.certified.bound.Marginals;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A head start for generation, which is slow to find the many configurations that watch a wide cut evenly. It solves the
 * relaxation on a subgame, where that is quick, and draws configurations with its shares by systematic sampling (Madow).
 *
 * @param sites of the whole game, those that the relaxation uses
 */
record RelaxedStart(BitSet sites, List<Placement> placements) {
    /** More draws than this would swell the master more than they help. */
    private static final int MOST_DRAWS = 100;

    /** Returns nothing if the relaxation is not nearly solved within the work. */
    static Optional<RelaxedStart> of(
            Subgame subgame, Incumbent incumbent, Programs programs, long work, SplittableRandom random) {
        BoundTree tree = new BoundTree(incumbent.blankFor(subgame), programs);
        tree.explore(work);
        return tree.bestSolution().map(solution -> {
            Mixture draws = Mixture.of(
                    draw(subgame.game, solution, random).stream()
                            .map(subgame::toWhole)
                            .toList(),
                    i -> 1);
            return new RelaxedStart(draws.watchedSites(incumbent.game), draws.placements);
        });
    }

    /** Lays each kind of sensor's shares end to end and takes every whole step, so each draw has about the same counts. */
    private static List<Placement> draw(CoreGame game, Marginals solution, SplittableRandom random) {
        int count = Math.min(MOST_DRAWS, solution.actions.length + 1);
        List<Layout> layouts =
                Stream.generate(() -> new Layout(game)).limit(count).toList();
        double[] order = random.doubles(solution.actions.length).toArray();
        double end = 0;
        for (int i : IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingInt((Integer slot) -> game.sensorOf[solution.actions[slot]])
                        .thenComparingDouble(slot -> order[slot]))
                .toList()) {
            int action = solution.actions[i];
            long first = Math.round(end);
            end += count * solution.share[i];
            for (long step = first; step < Math.round(end); step++) {
                Layout layout = layouts.get((int) (step % count));
                if (layout.actionOn(game.siteOf[action]) == CoreGame.NONE && layout.usage.fits(action)) {
                    layout.set(game.siteOf[action], action);
                }
            }
        }
        return layouts.stream().map(Layout::toPlacement).toList();
    }
}
