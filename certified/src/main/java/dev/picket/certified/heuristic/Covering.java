package dev.picket.certified.heuristic;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Witness;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.PureOracle;
import dev.picket.model.Deadline;
import dev.picket.model.internal.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds fixed plans in any game. It sets caps on the targets at which a plan would beat the best one, and moves sensors
 * until no known route is above its cap. The intruder's exact response then either confirms the plan or adds a route. Not thread-safe.
 */
final class Covering {
    /** A move takes time in proportion to the routes, so the pool is halved at this many. */
    private static final int MOST_ROUTES = 1500;

    /** The caps are set anew after this many moves, by when the routes' weights show which targets are hard. */
    private static final int MOVES_BETWEEN_CAPS = 30;

    /** It starts afresh after this many moves with no better plan, which is some dozens for each sensor. */
    private static final int PATIENCE = 2000;

    /** The caps aim to close from the first to the second share of the gap. */
    private static final double LEAST_AIM = 0.002;

    private static final double MOST_AIM = 0.3;

    /** The steps of about a nanosecond in looking at an arc. */
    private static final int ARC_STEPS = 20;

    private final CoreGame game;
    private final Valuation valuation;
    private final SplittableRandom random;
    private final PureOracle oracle;
    private final RoutePool pool;
    private final CoverMoves search;
    private final double[] worst;
    private @Nullable Goal goal;
    private BitSet allowed = new BitSet();
    private double aimedShare;
    private long restartAt;
    private Witness best;
    private double bound;

    /** What a run is told: the best plan, the bound, recent relaxed solutions and the sites that they use. */
    record Briefing(Witness best, double bound, List<Guide> guides, BitSet promising) {}

    Covering(CoreGame game, Valuation valuation, Witness start, SplittableRandom random) {
        this.game = game;
        this.valuation = valuation;
        this.random = random;
        best = start;
        oracle = new PureOracle(game);
        pool = new RoutePool(game);
        search = new CoverMoves(game, pool, random);
        worst = new double[game.targetCount];
    }

    long steps() {
        return pool.steps + ARC_STEPS * oracle.steps();
    }

    /** Goes on for some work, and returns the best plan known. */
    Placement run(Briefing briefing, long work, Deadline deadline) {
        best = briefing.best;
        bound = briefing.bound;
        long end = steps() + work * Effort.STEPS_IN_WORK;
        while (steps() < end && game.actionCount > 0 && !deadline.expired()) {
            if (goal == null || search.moves >= restartAt) {
                restart(briefing);
            }
            step();
        }
        return best.equals(briefing.best) ? best.plan.placements.get(0) : trimmed(deadline);
    }

    /** Starts from a relaxed solution and its fates, or from the best plan with perhaps one fate changed. */
    private void restart(Briefing briefing) {
        Guide guide = briefing.guides.isEmpty() || random.nextInt(3) == 0
                ? null
                : briefing.guides.get(random.nextInt(briefing.guides.size()));
        double[] chances = (guide == null ? best.nonDetection : guide.chances()).clone();
        Arrays.setAll(chances, target -> chances[target] + (valuation.isLure(target) ? 1 : -1) * Tolerances.VIOLATION);
        if (guide == null && random.nextBoolean()) {
            int target = random.nextInt(chances.length);
            chances[target] = chances[target] > valuation.ignoredBelow(target) + Tolerances.PROGRESS ? 0 : 1;
        }
        goal = valuation.goal(valuation.regionOf(chances));
        allowed = briefing.guides.isEmpty() || random.nextInt(3) == 0 ? game.sensorSites() : briefing.promising;
        aimedShare = MOST_AIM * Math.pow(LEAST_AIM / MOST_AIM, random.nextDouble());
        restartAt = search.moves + PATIENCE;
        pool.members.forEach(member -> member.weight = 1);
        pool.reset(guide == null ? best.plan.placements.get(0) : guide.rounded(game, random));
        setCaps();
        search.repair(CoreGame.NONE);
        Arrays.fill(worst, 0);
        consult();
        setCaps();
    }

    private void step() {
        Arrays.fill(worst, 0);
        List<RoutePool.Member> open = new ArrayList<>();
        for (RoutePool.Member member : pool.members) {
            int target = member.route.target;
            worst[target] = Math.max(worst[target], member.chance);
            if (member.chance > search.cap[target]) {
                open.add(member);
            }
        }
        pool.steps += 1000 + 5L * pool.members.size();
        boolean isDue = search.moves % MOVES_BETWEEN_CAPS == 0;
        if (open.isEmpty() || isDue || valuation.loss(worst) < best.loss - Tolerances.PROGRESS) {
            double before = best.loss;
            int known = pool.members.size();
            consult();
            open.addAll(pool.members.subList(known, pool.members.size()).stream()
                    .filter(member -> member.chance > search.cap[member.route.target])
                    .toList());
            if (open.isEmpty() || isDue || best.loss < before) {
                setCaps();
            }
        }
        if (open.isEmpty()) {
            search.moves++;
        } else {
            search.move(open, allowed);
        }
        if (pool.members.size() > MOST_ROUTES) {
            pool.shrinkTo(MOST_ROUTES / 2);
        }
    }

    /** Values the layout exactly, and learns the routes that beat the known ones. */
    private void consult() {
        Placement placement = pool.layout.toPlacement();
        BestRoutes response = oracle.bestRoutes(placement);
        response.routes.stream()
                .filter(route -> response.nonDetection[route.target]
                        > Math.max(valuation.ignoredBelow(route.target), worst[route.target] + Tolerances.VIOLATION))
                .forEach(route -> pool.add(route, search.moves));
        double loss = valuation.loss(response.nonDetection);
        if (loss < best.loss - Tolerances.NOISE) {
            best = new Witness(Mixture.of(placement), response.nonDetection, loss);
            restartAt = search.moves + PATIENCE;
        }
    }

    /** Lowers the levels from where no route is open until they meet the aim, always where that opens least weight for its gain. */
    private void setCaps() {
        Goal aim = goal;
        if (aim == null) {
            return;
        }
        List<List<RoutePool.Member>> byLevel = Stream.<List<RoutePool.Member>>generate(ArrayList::new)
                .limit(aim.cost.length)
                .toList();
        ToDoubleFunction<RoutePool.Member> needed =
                member -> (member.chance - aim.offset[member.route.target]) / aim.slope[member.route.target];
        pool.members.stream()
                .filter(member -> aim.slope[member.route.target] > 0)
                .sorted(Comparator.comparingDouble(needed).reversed())
                .forEach(member -> byLevel.get(aim.levelOf(member.route.target)).add(member));
        double[] levels = aim.upper.clone();
        double excess = aim.constant
                + IntStream.range(0, levels.length)
                        .mapToDouble(level -> aim.cost[level] * levels[level])
                        .sum()
                - best.loss
                + aimedShare * (best.loss - bound)
                + Tolerances.PROGRESS;
        int[] next = new int[levels.length];
        double[] opened = new double[levels.length];
        NodeHeap cheapest = new NodeHeap();
        IntStream.range(0, levels.length)
                .filter(level -> aim.cost[level] > 0)
                .forEach(level -> cheapest.push(level, 0));
        while (excess > 0 && !cheapest.isEmpty()) {
            int level = cheapest.pop();
            RoutePool.Member member =
                    next[level] < byLevel.get(level).size() ? byLevel.get(level).get(next[level]++) : null;
            double stop = Math.max(
                    aim.lower[level],
                    member == null
                            ? aim.lower[level]
                            : Math.min(levels[level], needed.applyAsDouble(member) + Tolerances.VIOLATION));
            double fall = Math.min(levels[level] - stop, excess / aim.cost[level] + Tolerances.VIOLATION);
            levels[level] -= fall;
            excess -= aim.cost[level] * fall;
            if (member != null && stop > aim.lower[level]) {
                opened[level] += member.weight;
                cheapest.push(level, opened[level] / aim.cost[level]);
            }
        }
        // Fates that cannot beat the best plan at all are given up.
        goal = aim.trivialBound() < best.loss - Tolerances.PROGRESS ? aim : null;
        Arrays.setAll(search.cap, target -> aim.cap(target, levels));
        pool.disturbed.set(0, game.graph.siteCount);
        pool.steps += 200L * pool.members.size();
    }

    /** Returns the best plan without the sensors that add nothing to it. */
    private Placement trimmed(Deadline deadline) {
        Placement kept = best.plan.placements.get(0);
        for (int spare : kept.actions) {
            Placement without = Placement.of(Arrays.stream(kept.actions).filter(action -> action != spare));
            kept = !deadline.expired() && valuation.loss(oracle.bestRoutes(without).nonDetection) <= best.loss
                    ? without
                    : kept;
        }
        return kept;
    }
}
