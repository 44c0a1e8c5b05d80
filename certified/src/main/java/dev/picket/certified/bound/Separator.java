package dev.picket.certified.bound;

import dev.picket.certified.game.Goal;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatGraph;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.Placement;
import dev.picket.oracles.internal.ShortestRoutes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the inequalities that a solution breaks, by shortest paths between the zones that its sensors leave. */
final class Separator {
    private static final double[] PIVOT_STEPS = {0, -0.1, 0.1, -0.3, 0.3};
    private static final int MOST_PARTS = 5;
    private static final int MOST_CHORDS = 12;
    private static final int MOST_RECENT = 1500;

    /** A known flow will do if it shows this much of the violation. */
    private static final double ENOUGH = 0.6;

    final FlowFinder finder;
    private final FlatGame game;
    private final boolean fixedPlan;
    private final FlowPool[] pools;

    /** The network contracted to the edges that have lately been in use, from which each round's zones are made. */
    private int[] recentEdges = new int[0];

    private final BitSet isRecent = new BitSet();
    private int[] recentZone;
    private FlatGraph recent;
    private double worstViolation;

    Separator(FlatGame game, Game kind) {
        this.game = game;
        fixedPlan = kind == Game.PURE;
        finder = new FlowFinder(game.graph, kind == Game.NASH);
        pools = Stream.generate(FlowPool::new).limit(game.targetCount).toArray(FlowPool[]::new);
        recentZone = game.graph.zonesBetween(recentEdges);
        recent = game.graph.contract(recentZone, recentEdges);
    }

    /** Returns the largest violation in the last round, as a share of what its inequality needs. */
    double worstViolation() {
        return worstViolation;
    }

    /** Returns an inequality as it stands for a target under a goal. */
    Inequality adapt(Inequality inequality, Goal goal, int target) {
        return fixedPlan ? inequality.within(goal.cap(target, goal.lower), goal.cap(target, goal.upper)) : inequality;
    }

    /** Returns, for each target, the most violated tangent or chord and the most violated cover, if beyond the tolerance. */
    List<Cut> separate(Goal goal, Marginals solution, IntStream likelyEdges, double tolerance, Deadline deadline) {
        Round round = new Round(solution, likelyEdges);
        List<Cut> cuts = new ArrayList<>();
        worstViolation = 0;
        for (int target = 0; target < game.targetCount && !deadline.expired(); target++) {
            double cap = goal.cap(target, solution.levels) + solution.slack[target];
            List<Inequality> tangents = new ArrayList<>(List.of(adapt(Inequality.Tangent.at(0, 0), goal, target)));
            for (double step : PIVOT_STEPS) {
                double pivot = step - Math.log(Math.max(cap, 1e-9));
                if (pivot > 0) {
                    tangents.add(adapt(Inequality.Tangent.at(pivot, 0), goal, target));
                }
            }
            for (double through :
                    round.survivalsOnShortestRoute(tangents.get(Math.min(1, tangents.size() - 1)), target)) {
                if (cap < through && through < 1) {
                    tangents.add(adapt(new Inequality.Chord(through, 0), goal, target));
                }
            }
            round.addWorst(tangents, target, cap, tolerance, cuts);
            double highest = goal.cap(target, goal.upper);
            if (fixedPlan && highest < 1 - 1e-9) {
                round.addWorst(
                        IntStream.rangeClosed(0, MOST_PARTS)
                                .<Inequality>mapToObj(parts -> Inequality.Cover.of(parts, highest))
                                .toList(),
                        target,
                        solution.slack[target],
                        tolerance,
                        cuts);
            }
        }
        return cuts;
    }

    /** Returns the edges' numbers in the recent graph, which is first rebuilt if it lacks one. */
    private int[] amongRecent(int[] edges, IntStream likelyEdges) {
        if (!Arrays.stream(edges).allMatch(isRecent::get)) {
            if (recentEdges.length > MOST_RECENT + 4 * edges.length) {
                isRecent.clear();
            }
            IntStream.concat(Arrays.stream(edges), likelyEdges).forEach(isRecent::set);
            recentEdges = isRecent.stream().toArray();
            recentZone = game.graph.zonesBetween(recentEdges);
            recent = game.graph.contract(recentZone, recentEdges);
            finder.work += game.graph.edgeCount / 4;
        }
        return Arrays.stream(edges)
                .map(edge -> Arrays.binarySearch(recentEdges, edge))
                .toArray();
    }

    /** Returns each target's best non-detection probability under a placement. */
    double[] nonDetection(Placement placement) {
        ShortestRoutes search = new ShortestRoutes(recentWith(placement));
        search.search(Arrays.stream(placement.actions)
                .mapToDouble(action -> game.weight[action])
                .toArray());
        return IntStream.range(0, game.targetCount)
                .mapToDouble(target -> Math.exp(-search.distanceTo(target)))
                .toArray();
    }

    private FlatGraph recentWith(Placement placement) {
        int[] kept = amongRecent(
                Arrays.stream(placement.actions)
                        .map(action -> game.edgeOf[action])
                        .toArray(),
                IntStream.empty());
        return recent.keepOnly(kept);
    }

    private final class Round {
        private final Marginals solution;
        private final int[] edges;
        private final int[] slotOfAction;
        private final int[] zone;
        private final ShortestRoutes search;
        private final double[] length;

        Round(Marginals solution, IntStream likelyEdges) {
            this.solution = solution;
            edges = Arrays.stream(solution.actions)
                    .map(action -> game.edgeOf[action])
                    .distinct()
                    .toArray();
            slotOfAction = Arrays.stream(solution.actions)
                    .map(action -> Arrays.binarySearch(edges, game.edgeOf[action]))
                    .toArray();
            int[] kept = amongRecent(edges, likelyEdges);
            zone = recent.zonesBetween(kept);
            search = new ShortestRoutes(recent.contract(zone, kept));
            length = new double[edges.length];
        }

        private double shortest(Inequality inequality, int target) {
            Arrays.fill(length, 0);
            for (int i = 0; i < slotOfAction.length; i++) {
                length[slotOfAction[i]] += solution.share[i]
                        * inequality.coefficient(game.weight[solution.actions[i]], game.survival[solution.actions[i]]);
            }
            search.search(length);
            return search.distanceTo(target);
        }

        double[] survivalsOnShortestRoute(Inequality inequality, int target) {
            shortest(inequality, target);
            IntList route = new IntList();
            search.trace(target, route);
            BitSet crossed = new BitSet();
            while (!route.isEmpty()) {
                crossed.set(route.pop());
            }
            return IntStream.range(0, slotOfAction.length)
                    .filter(i -> crossed.get(slotOfAction[i]))
                    .mapToDouble(i -> game.survival[solution.actions[i]])
                    .distinct()
                    .limit(MOST_CHORDS)
                    .toArray();
        }

        void addWorst(List<Inequality> candidates, int target, double credit, double tolerance, List<Cut> cuts) {
            Inequality worst = null;
            double violation = tolerance;
            for (Inequality candidate : candidates) {
                double missing = candidate.need() - credit - shortest(candidate, target);
                if (missing > violation) {
                    worst = candidate;
                    violation = missing;
                }
            }
            if (worst != null) {
                double distance = shortest(worst, target);
                worstViolation = Math.max(worstViolation, violation / worst.need());
                Flow flow = pools[target].shortest(edges, length, distance + (1 - ENOUGH) * violation);
                if (flow == null) {
                    flow = finder.find(target, this::isTight);
                    pools[target].add(flow);
                }
                cuts.add(new Cut(flow, worst));
            }
        }

        private boolean isTight(int tail, int edge, int head) {
            int slot = isRecent.get(edge) ? Arrays.binarySearch(edges, edge) : -1;
            return slot < 0
                    || search.distanceOfNode(zone[recentZone[tail]]) + length[slot]
                            <= search.distanceOfNode(zone[recentZone[head]]) + 1e-11;
        }
    }
}
