package dev.picket.certified.pure;

import dev.picket.model.Deadline;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Layout;
import dev.picket.model.internal.Placement;
import dev.picket.radar.internal.DistanceLandscape;
import dev.picket.radar.internal.Landscape;
import dev.picket.radar.internal.Repair;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Simulated annealing over fixed plans. One sensor alone rarely changes anything, so a move works on whole cuts: it
 * spoils or forces one, drops the sensors that no longer matter, and spends what is free on the best cuts that fit.
 */
final class CutSearch {
    private static final int SAMPLES = 5;
    private static final int MOST_RAISES = 400;

    private final FlatGame game;
    private final Layout layout;
    private final Landscape landscape;
    private final Repair repair;
    private final Raiser raiser;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final double span;
    private final double[] deterringDistance;
    private Placement best = Placement.EMPTY;
    private double bestValue = Double.NEGATIVE_INFINITY;
    private long cuts;

    CutSearch(FlatGame game, TieBreaking tie, SplittableRandom random, Deadline deadline) {
        this.game = game;
        this.random = random;
        this.deadline = deadline;
        layout = new Layout(game);
        landscape = new DistanceLandscape(game, tie);
        repair = new Repair(game);
        raiser = new Raiser(game, layout);
        span = game.scenario.defenderSpan();
        deterringDistance = IntStream.range(0, game.targetCount)
                .mapToDouble(
                        target -> Math.min(50, -Math.log(game.attacker(target).breakEven())))
                .toArray();
    }

    /** Returns the best plan met in about {@code work} microseconds from a start, which may exceed the limits. */
    Placement anneal(Placement start, long work, double temperature) {
        bestValue = Double.NEGATIVE_INFINITY;
        layout.reset(start);
        double value = settle();
        Placement current = best;
        cuts = 0;
        double allowed = (double) work / (4 + game.graph.edgeCount / 12);
        while (cuts < allowed && game.actionCount > 0 && !deadline.expired()) {
            cuts++;
            layout.reset(current);
            disturb();
            double moved = settle();
            if (moved >= value + span * temperature * (1 - cuts / allowed) * Math.log(random.nextDouble())) {
                value = moved;
                current = layout.toPlacement();
            }
        }
        return best;
    }

    private void disturb() {
        int move = layout.actions.isEmpty() ? 0 : random.nextInt(10);
        if (move < 3) {
            raiser.reprice(random);
            raiser.refresh();
            for (int action : sampleRaise(2)) {
                layout.set(game.edgeOf[action], action);
            }
        } else if (move < 8) {
            for (int count = 1 + random.nextInt(move - 2); count > 0 && !layout.actions.isEmpty(); count--) {
                int action = anyPlaced();
                layout.set(game.edgeOf[action], random.nextBoolean() ? FlatGame.NONE : game.downgradeOf[action]);
            }
        } else {
            int a = anyPlaced();
            int b = anyPlaced();
            layout.set(game.edgeOf[a], game.action(game.edgeOf[a], game.sensorOf[b]));
            layout.set(game.edgeOf[b], game.action(game.edgeOf[b], game.sensorOf[a]));
        }
    }

    private int anyPlaced() {
        return layout.actions.get(random.nextInt(layout.actions.size()));
    }

    /** Makes the layout feasible, lean and then full, and returns its value. */
    private double settle() {
        repair.run(layout, landscape, deadline);
        double value = trim();
        raiser.reprice(random);
        for (int raises = 0, misses = 0;
                raises < MOST_RAISES && misses < 2 && game.actionCount > 0 && !deadline.expired();
                raises++) {
            if (applyBestRaise(value)) {
                value = trim();
            } else {
                misses++;
                raiser.reprice(random);
            }
        }
        if (value > bestValue) {
            bestValue = value;
            best = layout.toPlacement();
        }
        return value;
    }

    /** Downgrades every sensor as far as that loses nothing, and returns the value. */
    private double trim() {
        landscape.beginRepair(layout.actions, edge -> {});
        cuts += 2;
        int[] placed = layout.actions.toArray();
        for (int i = 0, first = random.nextInt(placed.length + 1); i < placed.length; i++) {
            for (int action = placed[(first + i) % placed.length];
                    action != FlatGame.NONE && landscape.valueAfterDowngrade(action) >= landscape.value();
                    action = game.downgradeOf[action]) {
                landscape.downgrade(action);
                layout.set(game.edgeOf[action], game.downgradeOf[action]);
            }
        }
        return landscape.value();
    }

    private boolean applyBestRaise(double value) {
        raiser.refresh();
        int[] chosen = {};
        double bestRatio = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int[] actions = sampleRaise(raiser.room());
            int[] before = Arrays.stream(actions)
                    .map(action -> layout.actionOn(game.edgeOf[action]))
                    .toArray();
            double spent = 0;
            for (int i = 0; i < actions.length; i++) {
                layout.set(game.edgeOf[actions[i]], actions[i]);
                spent += raiser.priceOf(actions[i]) - raiser.priceOf(before[i]);
            }
            double ratio = actions.length > 0 && layout.usage.isFeasible()
                    ? (landscape.evaluate(layout.actions) - value) / Math.max(1e-6, spent)
                    : 0;
            if (ratio > bestRatio) {
                bestRatio = ratio;
                chosen = actions;
            }
            for (int i = 0; i < actions.length; i++) {
                layout.set(game.edgeOf[actions[i]], before[i]);
            }
        }
        for (int action : chosen) {
            layout.set(game.edgeOf[action], action);
        }
        return chosen.length > 0;
    }

    /** Raises one target, a few or all, by a real sensor's weight, by a part of it, or by anything at all. */
    private int[] sampleRaise(double limit) {
        cuts++;
        int[] open = IntStream.range(0, game.targetCount)
                .filter(target -> raiser.distanceTo(target) < deterringDistance[target] + 1e-6)
                .toArray();
        if (open.length == 0) {
            return open;
        }
        int one = open[random.nextInt(open.length)];
        double others = random.nextInt(5) < 3 ? 0 : random.nextDouble(1.5);
        int[] targets = game.single
                ? mostTempting(open, one)
                : Arrays.stream(open)
                        .filter(target -> target == one || (others > 0 && random.nextDouble() < others))
                        .toArray();
        double weight = Math.min(50, game.weight[random.nextInt(game.actionCount)]);
        double step =
                switch (random.nextInt(6)) {
                    case 0 -> 1e-6;
                    case 1 -> weight * random.nextDouble();
                    case 2 -> weight * random.nextDouble(0.8, 1);
                    default -> weight;
                };
        return raiser.raise(
                targets,
                targets.length == 1 ? Math.min(step, deterringDistance[one] + 2e-6 - raiser.distanceTo(one)) : step,
                limit);
    }

    /** Under single attacks, raising a target helps only together with all that tempt the attacker more. */
    private int[] mostTempting(int[] open, int least) {
        IntToDoubleFunction gain = target -> game.attacker(target).expected(Math.exp(-raiser.distanceTo(target)));
        return Arrays.stream(open)
                .filter(target -> gain.applyAsDouble(target) >= gain.applyAsDouble(least))
                .toArray();
    }
}
