package dev.picket.certified.mixed;

import dev.picket.certified.bound.Marginals;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Region;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A head start for generation, which is slow to find the many configurations that watch a wide cutset evenly. It draws
 * configurations with a relaxed solution's shares, by systematic sampling (Madow).
 *
 * @param region in which the solution lies, with every fate settled
 * @param loss the relaxed solution's
 * @param nearSites those that the solution uses or nearly uses
 */
record RelaxedStart(Region region, double loss, Mixture draws, BitSet nearSites) {
    /** So many draws give each share to within a percent. */
    private static final int DRAWS = 64;

    /** Starts from a solution on a subgame with settled fates. The result is of the whole game. */
    static RelaxedStart of(Leaf leaf, Subgame subgame, SplittableRandom random) {
        BitSet near = new BitSet();
        leaf.result().start().actions().forEach(action -> near.set(subgame.wholeSiteOf(action)));
        return new RelaxedStart(
                leaf.region(),
                leaf.result().bound(),
                subgame.toWhole(Mixture.of(draw(subgame.game, leaf.result().solution(), random), i -> 1)),
                near);
    }

    /** Lays each kind of sensor's shares end to end and takes every whole step, so each draw has about the same counts. */
    static List<Placement> draw(CoreGame game, Marginals solution, SplittableRandom random) {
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
