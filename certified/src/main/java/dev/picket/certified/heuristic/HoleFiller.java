package dev.picket.certified.heuristic;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Closes the holes in a layout that a bound suggested, so that it has the distances which the bound promises for it. */
final class HoleFiller {
    /** A promised distance is rounded up, so a plan may fall short of it by up to this share. */
    private static final double PROMISE_SLACK = 0.04;

    /** A step that no cutset can take is tried at a half and a quarter; less would hardly close the hole. */
    private static final int STEP_TRIES = 3;

    private final CoreGame game;
    private final Valuation valuation;
    private final Layout layout;
    private final CutsetRaiser raiser;
    private final SplittableRandom random;

    HoleFiller(CoreGame game, Valuation valuation, Layout layout, CutsetRaiser raiser, SplittableRandom random) {
        this.game = game;
        this.valuation = valuation;
        this.layout = layout;
        this.raiser = raiser;
        this.random = random;
    }

    /** Buys the cheapest cutsets that meet what is promised, whatever the limits, and returns how many searches that took. */
    int fill(double[] promised, double[] deterringDistance, Deadline deadline) {
        double share = 1 - PROMISE_SLACK * random.nextDouble();
        double[] wanted = IntStream.range(0, promised.length)
                .mapToDouble(target -> promised[target] < deterringDistance[target] || valuation.isLure(target)
                        ? share * Math.min(promised[target], deterringDistance[target]) - PROMISE_SLACK / 2
                        : deterringDistance[target] + Tolerances.PROGRESS)
                .toArray();
        raiser.reprice(random);
        int searches = 0;
        // Two cutsets for each target close nearly all holes, and annealing sees to the rest.
        while (searches < 2 * wanted.length + 2 && !deadline.expired()) {
            searches++;
            if (!closeWidestHole(wanted)) {
                break;
            }
        }
        return searches;
    }

    /** Returns whether any target lacked distance. One that no cutset can raise is no longer wanted. */
    private boolean closeWidestHole(double[] wanted) {
        raiser.refresh();
        IntToDoubleFunction lack = target -> wanted[target] - raiser.distanceTo(target);
        double most = IntStream.range(0, wanted.length).mapToDouble(lack).max().orElse(0);
        if (most <= 0) {
            return false;
        }
        // Targets that lack about as much probably share a hole.
        int[] targets = IntStream.range(0, wanted.length)
                .filter(target -> lack.applyAsDouble(target) > most / 2)
                .toArray();
        int[] cutset = {};
        double step = Arrays.stream(targets).mapToDouble(lack).min().orElseThrow();
        for (int tries = 0; tries < STEP_TRIES && cutset.length == 0; tries++, step /= 2) {
            cutset = raiser.raise(targets, step, CutsetRaiser.FORCED_PRICE);
        }
        if (cutset.length == 0) {
            Arrays.stream(targets).forEach(target -> wanted[target] = 0);
        }
        Arrays.stream(cutset).forEach(action -> layout.set(game.siteOf[action], action));
        return true;
    }
}
