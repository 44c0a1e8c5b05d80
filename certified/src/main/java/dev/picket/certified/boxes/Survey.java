package dev.picket.certified.boxes;

import dev.picket.certified.bound.Marginals;
import dev.picket.certified.bound.Relaxation;
import dev.picket.certified.bound.WarmStart;
import dev.picket.certified.curves.Channels;
import dev.picket.certified.curves.Roads;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Valuation;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the relaxation a head start: the cutsets that some distances would fill, and routes that fill them evenly without
 * crowding anything else. Its own rounds would take hundreds of LPs to find those. Not thread-safe.
 */
public final class Survey {
    /** So many routes stand for a full road's flow, which keeps the noise on the other roads near a tenth. */
    private static final double ROUTES_IN_FULL = 12;
    /** A target with next to no flow gets routes all the same, for when it needs its own ring. */
    private static final double LEAST_FLOW = 1;
    /** The routes that are bundled into one row, and the most in all. */
    private static final int BUNDLE = 4;

    private static final int MOST_ROUTES = 600;
    /** A road whose potential drops by this much, a few percent of a sensor, is on a cutset. */
    private static final double CUTSET_DROP = 0.03;
    /** Of a road's sites, so many of the best are suggested. */
    private static final int SITES_ON_ROAD = 2;

    /** The first survey is for this share of each target's highest chance: about one good sensor. */
    private static final double FIRST_SURVEY = 0.3;

    private final Roads roads;
    private final Currents currents;
    private final Statistics statistics;

    private Survey(CurveContext context) {
        roads = context.roads();
        currents = new Currents(context);
        statistics = context.programs().statistics;
    }

    /** Returns nothing for a game that it does not suit. The game must be presolved. */
    public static Optional<Survey> of(CoreGame game, Valuation valuation, Programs programs) {
        return programs.tuning.uses(Mechanism.SURVEY)
                ? CurveContext.of(game, valuation, programs).map(Survey::new)
                : Optional.empty();
    }

    /** Returns a start with the rows and columns that hold each target where a solution has it, or to about one sensor if there is none. */
    public WarmStart seed(Relaxation relaxation, WarmStart start, Goal goal, @Nullable Marginals solution) {
        double[] chances = IntStream.range(0, roads.game.targetCount)
                .mapToDouble(target -> Math.max(
                        goal.cap(target, goal.lower),
                        solution == null
                                ? FIRST_SURVEY * Math.min(1, goal.cap(target, goal.upper))
                                : Math.min(goal.cap(target, goal.upper), goal.cap(target, solution.levels))))
                .toArray();
        long before = currents.steps;
        List<List<CoreRoute>> bundles = bundlesAt(chances);
        statistics.addSteps(currents.steps - before);
        return relaxation.seed(start, bundles, actionsOnCutsets(), chances);
    }

    /** Settles the flow that holds each target to a chance, and returns its routes, bundled by the cutsets that they cross. */
    List<List<CoreRoute>> bundlesAt(double[] chances) {
        int targets = chances.length;
        currents.settle(IntStream.range(0, roads.ends.length)
                .map(end -> end < targets ? roads.leastRung(chances[end]) : 0)
                .mapToObj(rung -> new Currents.End(rung, roads.top, 0, rung))
                .toList());
        boolean[] fed = new boolean[roads.ends.length];
        Arrays.fill(fed, 0, targets, true);
        Channels channels = new Channels(roads, currents.flow, currents.potential, fed);
        double[] flow = IntStream.range(0, targets)
                .mapToDouble(target -> Math.max(LEAST_FLOW, currents.flow[roads.count + target]))
                .toArray();
        double perUnit =
                Math.min(ROUTES_IN_FULL, MOST_ROUTES / Arrays.stream(flow).sum());
        double[] owed = new double[channels.road.length];
        List<List<CoreRoute>> bundles = new ArrayList<>();
        for (int target = 0; target < targets; target++) {
            int end = target;
            List<int[]> walks = Stream.generate(() -> walk(channels, end, owed))
                    .limit((long) Math.ceil(perUnit * flow[target]))
                    .flatMap(Optional::stream)
                    .map(walk -> new int[][] {
                        Arrays.stream(walk)
                                .filter(channel -> currents.dropAlong(channels.road[channel]) > CUTSET_DROP)
                                .toArray(),
                        walk
                    })
                    .sorted((a, b) -> Arrays.compare(a[0], b[0]))
                    .map(pair -> pair[1])
                    .toList();
            for (int from = 0; from < walks.size(); from += BUNDLE) {
                bundles.add(walks.subList(from, Math.min(walks.size(), from + BUNDLE)).stream()
                        .map(walk -> route(channels, end, walk))
                        .toList());
            }
        }
        return bundles;
    }

    /** Returns channels from the origin to a target, if they lead back. At each vertex it takes the one that is owed most walks. */
    private static Optional<int[]> walk(Channels channels, int target, double[] owed) {
        IntList taken = new IntList();
        for (int place = channels.placeOfEnd[target]; place != channels.origin; ) {
            int best = channels.firstIn[place];
            if (best == channels.firstIn[place + 1]) {
                return Optional.empty();
            }
            for (int channel = best; channel < channels.firstIn[place + 1]; channel++) {
                owed[channel] += channels.inShare[channel];
                best = owed[channel] > owed[best] ? channel : best;
            }
            owed[best]--;
            taken.add(best);
            place = channels.tail[best];
        }
        return Optional.of(taken.toReversedArray());
    }

    private CoreRoute route(Channels channels, int target, int[] walk) {
        return roads.game.graph.route(
                target,
                Arrays.stream(walk)
                        .flatMap(channel -> Arrays.stream(roads.linksAlong(channels.way[channel])))
                        .toArray());
    }

    private BitSet actionsOnCutsets() {
        CoreGame game = roads.game;
        BitSet actions = new BitSet();
        IntStream.range(0, roads.count)
                .filter(road -> currents.dropAlong(road) > CUTSET_DROP)
                .mapToObj(road -> Arrays.stream(roads.sites[road])
                        .boxed()
                        .sorted(Comparator.comparingDouble(site -> game.actionsAt(site)
                                .mapToDouble(action ->
                                        -(1 - game.survival[action]) / (Tolerances.PROGRESS + game.use[0][action]))
                                .sum()))
                        .limit(SITES_ON_ROAD))
                .flatMap(sites -> sites)
                .forEach(site -> game.actionsAt(site).forEach(actions::set));
        return actions;
    }
}
