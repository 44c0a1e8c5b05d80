package dev.picket.certified.heuristic;

import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Witness;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.core.local.DistanceLandscape;
import dev.picket.core.local.Landscape;
import dev.picket.core.local.Repair;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Deadline;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing over fixed plans, after Kirkpatrick, Gelatt and Vecchi. One sensor alone rarely changes anything,
 * so a move works on whole cutsets: it spoils or forces one, drops the sensors that no longer matter, and spends what is
 * free on the best cutsets that fit. The odds of the moves only need to keep them all in play.
 */
final class CutsetAnnealing {
    /** Free sensors could be bought for ever, in steps that gain next to nothing. */
    private static final int MOST_RAISES = 400;
    /** The arcs looked at in a unit of work, and what a search of the graph costs beside its arcs. */
    private static final int STEPS_IN_WORK = 130;

    private static final int SEARCH_STEPS = 400;

    /** A prize is a target's gain over the worth of the whole budget, which is drawn from this share of the span up to all of it. */
    private static final double LEAST_WORTH = 0.03;

    /** A lure pays most just short of deterrence, so a reopened route is narrowed to at least this share of that. */
    private static final double LEAST_NARROWING = 0.6;

    /** The cutsets that are sampled before the best for its price is bought. */
    private static final int CUTSET_SAMPLES = 5;

    private final Valuation valuation;
    private final boolean checks;

    private final CoreGame game;
    private final Layout layout;
    private final Landscape landscape;
    private final Repair repair;
    private final CutsetRaiser raiser;
    private final LureTuning lures;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final double span;
    private final double[] deterringDistance;
    private Placement best = Placement.EMPTY;
    private double bestValue = Double.NEGATIVE_INFINITY;
    private long searches;

    CutsetAnnealing(CoreGame game, Valuation valuation, boolean checks, SplittableRandom random, Programs programs) {
        this.valuation = valuation;
        this.checks = checks;
        this.game = game;
        this.random = random;
        deadline = programs.deadline;
        layout = new Layout(game);
        landscape = new DistanceLandscape(game, valuation);
        repair = new Repair(game);
        raiser = new CutsetRaiser(game, layout);
        span = game.scenario.defenderSpan();
        deterringDistance = IntStream.range(0, game.targetCount)
                .mapToDouble(
                        target -> Math.min(CutsetRaiser.FAR, -Math.log(Math.max(0, valuation.ignoredBelow(target)))))
                .toArray();
        lures = new LureTuning(game, valuation, layout, deterringDistance, random, programs.tuning);
    }

    /**
     * Returns the best plan met in about {@code work} microseconds from a start, which may exceed the limits. It
     * also tries the suggested actions.
     */
    Placement anneal(Placement start, Placement suggested, long work, double temperature) {
        bestValue = Double.NEGATIVE_INFINITY;
        layout.reset(start);

        double value = settle();
        Placement current = best;
        while (work() < work && game.actionCount > 0 && !deadline.expired()) {
            layout.reset(current);
            disturb(suggested.actions);
            double moved = settle();
            if (moved
                    >= value
                            + span
                                    * temperature
                                    * Math.max(0, 1 - (double) work() / work)
                                    * Math.log(random.nextDouble())) {
                value = moved;
                current = layout.toPlacement();
            }
        }
        return best;
    }

    long work() {
        return (raiser.steps()
                        + (searches + lures.searches)
                                * (SEARCH_STEPS + 3L * game.graph.linkCount * game.graph.origins.length))
                / STEPS_IN_WORK;
    }

    private void disturb(int[] suggested) {
        int move = layout.actions.isEmpty() ? 0 : random.nextInt(10);
        if (lures.exist() && random.nextInt(3) == 0) {
            reopen(lures.any());
        } else if (game.graph.hasStanding && suggested.length > 0 && random.nextInt(4) > 0) {
            // Where routes differ in standing weight, a sensor can help without closing a cutset.
            random.ints(random.nextInt(2, 16), 0, suggested.length)
                    .forEach(i -> layout.set(game.siteOf[suggested[i]], suggested[i]));
        } else if (move < 3) {
            raiser.reprice(random);
            raiser.refresh();
            for (int action : sampleRaise(CutsetRaiser.FORCED_PRICE)) {
                layout.set(game.siteOf[action], action);
            }
        } else if (move < 8) {
            for (int count = 1 + random.nextInt(move - 2); count > 0 && !layout.actions.isEmpty(); count--) {
                int action = anyPlaced();
                layout.set(game.siteOf[action], random.nextBoolean() ? CoreGame.NONE : game.downgradeOf[action]);
            }
        } else {
            int a = anyPlaced();
            int b = anyPlaced();
            layout.set(game.siteOf[a], game.action(game.siteOf[a], game.sensorOf[b]));
            layout.set(game.siteOf[b], game.action(game.siteOf[b], game.sensorOf[a]));
        }
    }

    /** Deters a lure, opens one route to it by chance, and narrows that route again with a cutset of weak sensors. */
    private void reopen(int lure) {
        raiser.reprice(random);
        raise(lure, deterringDistance[lure]);
        // Upgrading the opened site again would be the cheapest cutset.
        raiser.frozen = lures.openAny(lure);
        raise(lure, deterringDistance[lure] * random.nextDouble(LEAST_NARROWING, 1));
        raiser.frozen = CoreGame.NONE;
    }

    private void raise(int target, double distance) {
        raiser.refresh();
        searches++;
        double step = distance - raiser.distanceTo(target);
        for (int action : step > 0 ? raiser.raise(new int[] {target}, step, CutsetRaiser.FORCED_PRICE) : new int[0]) {
            layout.set(game.siteOf[action], action);
        }
    }

    private int anyPlaced() {
        return layout.actions.get(random.nextInt(layout.actions.size()));
    }

    /** Makes the layout feasible, lean and then full, and returns its value. */
    private double settle() {
        repair.run(layout, landscape, deadline);
        lures.tune();
        double value = trim();
        raiser.reprice(random);
        for (int raises = 0, misses = 0;
                raises < MOST_RAISES && misses < 2 && hasRoom() && !deadline.expired();
                raises++) {
            if (applyBestRaise(value)) {
                value = trim();
            } else {
                misses++;
                raiser.reprice(random);
            }
        }
        value = lures.tune() ? trim() : value;
        if (value > bestValue) {
            bestValue = value;
            best = layout.toPlacement();
        }
        return value;
    }

    private boolean hasRoom() {
        for (int action = 0; action < game.actionCount; action++) {
            int now = layout.actionOn(game.siteOf[action]);
            boolean fits = now == CoreGame.NONE || game.weight[action] > game.weight[now];
            for (int resource = 0; fits && resource < CoreGame.RESOURCES; resource++) {
                fits = game.use[resource][action] - (now == CoreGame.NONE ? 0 : game.use[resource][now])
                        <= layout.usage.room(resource);
            }
            if (fits) {
                return true;
            }
        }
        return false;
    }

    /** Downgrades every sensor as far as that loses nothing, and returns the value. */
    private double trim() {
        landscape.beginRepair(layout.actions, site -> {});
        searches += 4 + game.targetCount / game.graph.origins.length;
        int[] placed = layout.actions.toArray();
        for (int i = 0, first = random.nextInt(placed.length + 1); i < placed.length; i++) {
            for (int action = placed[(first + i) % placed.length];
                    action != CoreGame.NONE && landscape.valueAfterDowngrade(action) >= landscape.value();
                    action = game.downgradeOf[action]) {
                landscape.downgrade(action);
                layout.set(game.siteOf[action], game.downgradeOf[action]);
            }
        }
        double value = landscape.value();
        if (checks) {
            Witness.requireAtMost(
                    Math.abs(value - new DistanceLandscape(game, valuation).evaluate(layout.actions)) / span,
                    0,
                    "a trimmed plan's value");
        }
        return value;
    }

    private boolean applyBestRaise(double value) {
        raiser.refresh();
        int[] chosen = {};
        double bestRatio = 0;
        for (int sample = 0; sample < CUTSET_SAMPLES; sample++) {
            int[] actions = sampleRaise(raiser.room());
            int[] before = Arrays.stream(actions)
                    .map(action -> layout.actionOn(game.siteOf[action]))
                    .toArray();
            double spent = 0;
            for (int i = 0; i < actions.length; i++) {
                layout.set(game.siteOf[actions[i]], actions[i]);
                spent += raiser.priceOf(actions[i]) - raiser.priceOf(before[i]);
            }
            double ratio = actions.length > 0 && layout.usage.isFeasible()
                    ? (landscape.evaluate(layout.actions) - value) / Math.max(Tolerances.PROGRESS, spent)
                    : 0;
            if (ratio > bestRatio) {
                bestRatio = ratio;
                chosen = actions;
            }
            for (int i = 0; i < actions.length; i++) {
                layout.set(game.siteOf[actions[i]], before[i]);
            }
        }
        for (int action : chosen) {
            layout.set(game.siteOf[action], action);
        }
        return chosen.length > 0;
    }

    /** Raises one target, a few or all, by a real sensor's weight, by a part of it, or by anything at all. */
    private int[] sampleRaise(double limit) {
        searches++;
        int[] open = IntStream.range(0, game.targetCount)
                .filter(target -> raiser.distanceTo(target) < deterringDistance[target] + Tolerances.PROGRESS)
                .toArray();
        if (open.length == 0) {
            return open;
        }
        int one = open[random.nextInt(open.length)];
        double others = random.nextInt(5) < 3 ? 0 : random.nextDouble(1.5);
        int[] targets = urgency(one).isPresent()
                ? Arrays.stream(open)
                        .filter(target ->
                                urgency(target).orElseThrow() >= urgency(one).orElseThrow())
                        .toArray()
                : Arrays.stream(open)
                        .filter(target -> target == one || (others > 0 && random.nextDouble() < others))
                        .toArray();
        double weight = Math.min(CutsetRaiser.FAR, game.weight[random.nextInt(game.actionCount)]);
        double step =
                switch (random.nextInt(6)) {
                    case 0 -> Tolerances.PROGRESS;
                    case 1 -> weight * random.nextDouble();
                    case 2 -> weight * random.nextDouble(0.8, 1);
                    default -> weight;
                };
        if (targets.length > 1 && urgency(one).isEmpty() && random.nextInt(3) > 0) {
            targets = worthRaising(open, game.graph.groupOf[one], step);
        }
        return targets.length == 0
                ? targets
                : raiser.raise(
                        targets,
                        targets.length == 1
                                ? Math.min(
                                        step,
                                        deterringDistance[targets[0]]
                                                + 2 * Tolerances.PROGRESS
                                                - raiser.distanceTo(targets[0]))
                                : step,
                        limit);
    }

    /** Lets a prize-collecting cutset choose the targets, since a chance choice among many would seldom suit one cutset. */
    private int[] worthRaising(int[] open, int group, double step) {
        double[] unseen = IntStream.range(0, game.targetCount)
                .mapToDouble(target -> Math.exp(-raiser.distanceTo(target)))
                .toArray();
        double now = valuation.value(unseen);
        double worth = span * Math.pow(LEAST_WORTH, random.nextDouble());
        return raiser.worthRaising(
                Arrays.stream(open)
                        .filter(target -> game.graph.groupOf[target] == group)
                        .toArray(),
                step,
                target -> {
                    double[] raised = unseen.clone();
                    raised[target] *= Math.exp(-step);
                    return Math.max(0, valuation.value(raised) - now) / worth;
                });
    }

    /** Where only the most pressing target counts, raising one helps only together with all that are more so. */
    private OptionalDouble urgency(int target) {
        return valuation.urgency(target, Math.exp(-raiser.distanceTo(target)));
    }
}
