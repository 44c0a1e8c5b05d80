package dev.picket.certified.heuristic;

import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Tuning;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.graph.DistanceTrees;
import dev.picket.core.graph.ShortestRoutes;
import dev.picket.core.objective.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Brings lures close to deterrence without passing it. A lure is worth most when its best route is only just worth
 * taking, which a whole cutset seldom hits. So one route is opened, by weakening a sensor, and then topped up by another.
 */
final class LureTuning {
    /** So many of the changes that promise to come closest are valued, at each of the two steps. */
    private static final int TRIES = 3;
    /** A lure within this distance of deterrence is left alone, since sensors' weights seldom come closer. */
    private static final double CLOSE = 0.003;

    long searches;

    private final CoreGame game;
    private final Valuation valuation;
    private final Layout layout;
    private final SplittableRandom random;
    private final int[] lures;
    private final double[] deterringDistance;
    private final double[] weight;
    private final ShortestRoutes search;
    private final DistanceTrees trees;

    /** An action or none for a site, and the distance that it promises. */
    private record Change(int site, int action, double distance) {}

    LureTuning(
            CoreGame game,
            Valuation valuation,
            Layout layout,
            double[] deterringDistance,
            SplittableRandom random,
            Tuning tuning) {
        this.game = game;
        this.valuation = valuation;
        this.layout = layout;
        this.deterringDistance = deterringDistance;
        this.random = random;
        lures = IntStream.range(0, game.targetCount)
                .filter(target -> valuation.isLure(target) && tuning.uses(Mechanism.LURE_TUNING))
                .toArray();
        weight = game.graph.newWeights();
        search = new ShortestRoutes(game.graph);
        trees = new DistanceTrees(game.graph, weight);
    }

    boolean exist() {
        return lures.length > 0 && game.actionCount > 0;
    }

    int any() {
        return lures[random.nextInt(lures.length)];
    }

    private void readLayout() {
        Arrays.fill(weight, 0);
        Arrays.stream(layout.actions.toArray()).forEach(action -> weight[game.siteOf[action]] = game.weight[action]);
    }

    /** Weakens any one sensor so that a lure is attacked, and returns its site; none if there is no such sensor. */
    int openAny(int lure) {
        readLayout();
        List<Change> changes = openings(lure, deterringDistance[lure]);
        return changes.isEmpty() ? CoreGame.NONE : apply(changes.get(random.nextInt(changes.size()))).site;
    }

    /** Tunes one lure of a feasible layout, and returns whether that gained anything. */
    boolean tune() {
        if (!exist()) {
            return false;
        }
        int lure = any();
        double limit = deterringDistance[lure];
        readLayout();
        double bestValue = value();
        double distance = search.distanceTo(lure);
        // A plan that is far short needs whole cutsets first.
        if (distance < limit && (distance > limit - CLOSE || distance < limit / 2)) {
            return false;
        }
        List<Change> best = List.of();
        for (Change first : distance < limit
                ? List.of(new Change(0, layout.actionOn(0), distance))
                : closest(openings(lure, limit))) {
            Change undoFirst = apply(first);
            double opened = value();
            if (opened > bestValue) {
                bestValue = opened;
                best = List.of(first);
            }
            for (Change second : topUps(lure, limit)) {
                Change undoSecond = apply(second);
                double value = value();
                if (value > bestValue) {
                    bestValue = value;
                    best = List.of(first, second);
                }
                apply(undoSecond);
            }
            apply(undoFirst);
        }
        best.forEach(this::apply);
        return !best.isEmpty();
    }

    /** Returns the weakenings of one sensor that let the lure be attacked. */
    private List<Change> openings(int lure, double limit) {
        trees.growFromOrigins(limit);
        trees.toDestinations[trees.destinationOf[lure]].grow(limit);
        searches += 2;
        List<Change> changes = new ArrayList<>();
        for (int placed : layout.actions.toArray()) {
            int site = game.siteOf[placed];
            int link = game.graph.linksOfSite[2 * site];
            if (link >= 0) {
                int from = game.graph.from[link];
                int to = game.graph.to[link];
                double rest = game.graph.standing[link]
                        + Math.min(
                                trees.before(lure)[from] + trees.after(lure)[to],
                                game.graph.twoWay.get(link) ? trees.before(lure)[to] + trees.after(lure)[from] : limit);
                changes.add(new Change(site, CoreGame.NONE, rest));
                game.actionsAt(site)
                        .forEach(action -> changes.add(new Change(site, action, rest + game.weight[action])));
            }
        }
        changes.removeIf(change -> change.distance >= limit);
        return changes;
    }

    /** Returns the strengthenings of one site on the lure's best route that come closest. It must follow a valuing. */
    private List<Change> topUps(int lure, double limit) {
        double distance = search.distanceTo(lure);
        if (distance >= limit) {
            return List.of();
        }
        return closest(Arrays.stream(search.routeTo(lure).sites)
                .flatMap(game::actionsAt)
                .mapToObj(action -> new Change(
                        game.siteOf[action], action, distance + game.weight[action] - weight[game.siteOf[action]]))
                .filter(change -> change.distance > distance && change.distance < limit)
                .toList());
    }

    private static List<Change> closest(List<Change> changes) {
        return changes.stream()
                .sorted(Comparator.comparingDouble(change -> -change.distance))
                .limit(TRIES)
                .toList();
    }

    /** Returns the change that undoes this one. */
    private Change apply(Change change) {
        Change undo = new Change(change.site, layout.actionOn(change.site), 0);
        layout.set(change.site, change.action);
        weight[change.site] = change.action == CoreGame.NONE ? 0 : game.weight[change.action];
        return undo;
    }

    private double value() {
        searches++;
        search.search(weight);
        return layout.usage.isFeasible()
                ? valuation.value(IntStream.range(0, game.targetCount)
                        .mapToDouble(target -> Math.exp(-search.distanceTo(target)))
                        .toArray())
                : Double.NEGATIVE_INFINITY;
    }
}
