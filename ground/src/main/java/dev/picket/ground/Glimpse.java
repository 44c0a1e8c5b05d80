package dev.picket.ground;

import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A first look at the best walks against a defence, in a fraction of a second. A close look may find walks that are a few points better.
 *
 * @param walks by target
 */
public record Glimpse(WalkNetwork network, List<Walk> walks) {
    /** The walls keep every way open at any number of points, and polishing makes up for most of the coarseness. */
    private static final int POINTS = 1000;

    /** The starts by chance, which only a rota gets: too few for a fixed plan to have one. */
    private static final int TRIES = 4;

    public static Glimpse of(Scenario scenario, Defence defence) {
        Scout.Look look = Scout.coarse(scenario, defence, POINTS).at(defence, 1);
        List<Walk> walks = IntStream.range(0, scenario.targets().size())
                .parallel()
                .mapToObj(
                        target -> look.improve(target, List.of(), TRIES, new SplittableRandom(target), Deadline.never())
                                .get(0)
                                .walk())
                .toList();
        return new Glimpse(WalkNetwork.forValuing(scenario, defence, walks.stream(), List.of()), walks);
    }
}
