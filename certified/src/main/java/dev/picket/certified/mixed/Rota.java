package dev.picket.certified.mixed;

import dev.picket.certified.game.Arena;
import dev.picket.certified.game.Context;
import dev.picket.certified.game.Goal;
import dev.picket.certified.game.Ledger;
import dev.picket.certified.game.Region;
import dev.picket.certified.game.Thresholds;
import dev.picket.model.Game;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.FlatRoute;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.RouteWeights;
import dev.picket.oracles.internal.BestRoutes;
import dev.picket.oracles.internal.DefenderLocalSearch;
import dev.picket.oracles.internal.MixedOracle;
import dev.picket.oracles.internal.TargetChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a mixture down to few configurations. It is a local search, and every candidate is valued exactly. */
public final class Rota implements AutoCloseable {
    /** Larger plans are not searched for an equally good smaller one, which would take an LP for each configuration. */
    private static final int MOST_TO_SIMPLIFY = 40;

    private static final int PATIENCE = 150;

    private final Context context;
    private final Ledger ledger;
    private final Arena arena;
    private final Goal goal;
    private final Generation generation;

    /** A mixture in the arena, with the LP solution that gave it and its true loss. */
    private record Weighed(Master.Solution solution, double loss) {}

    private Rota(Context context, Ledger source, Ledger ledger, double margin, boolean keepFates) {
        this.context = context;
        this.ledger = ledger;
        BitSet edges = new BitSet();
        Stream.of(source, ledger)
                .flatMapToInt(each -> Arrays.stream(each.defence().watchedEdges(context.game)))
                .forEach(edges::set);
        arena = context.arena(edges);
        goal = goalFor(source, margin, keepFates);
        generation = new Generation(context, arena, ledger, Long.MAX_VALUE, 0);
    }

    /** Drops configurations from the ledger's plan while that loses nothing. */
    public static void simplify(Context context, Ledger ledger, double margin) {
        if (ledger.defence().size() > 1 && ledger.defence().size() <= MOST_TO_SIMPLIFY) {
            try (Rota rota = new Rota(context, ledger, ledger, margin, true)) {
                rota.dropSpares();
            }
        }
    }

    /** Offers {@code capped} plans of at most {@code most} configurations, starting from its own and from the full plan. */
    public static void cap(Context context, Ledger full, Ledger capped, int most, double margin) {
        try (Rota rota = new Rota(context, full, capped, margin, false)) {
            for (Ledger start : List.of(full, capped)) {
                rota.exchange(rota.inArena(start), most);
            }
        }
    }

    private Goal goalFor(Ledger source, double margin, boolean keepFates) {
        FlatGame game = arena.game;
        if (source.kind == Game.NASH) {
            return Goal.nash(game);
        }
        int[] attacked = new TargetChoice(game, source.tie).attacked(source.response().nonDetection);
        Region region = Region.all(game).get(game.single && attacked.length > 0 ? 1 + attacked[0] : 0);
        for (int target = 0; keepFates && !game.single && target < game.targetCount; target++) {
            region = region.with(
                    target, Arrays.binarySearch(attacked, target) >= 0 ? Region.Fate.ATTACKED : Region.Fate.DETERRED);
        }
        Thresholds aim = Thresholds.exact(game, source.tie).aims(margin).get(0);
        for (int target : keepFates ? attacked : new int[0]) {
            if (game.single || aim.isLure(target)) {
                region = region.with(new Region.Approach(
                        arena.fromWhole(source.response().routes.get(target)), Set.of()));
            }
        }
        return Objects.requireNonNullElseGet(region.toGoal(aim), () -> Goal.nash(game));
    }

    private Set<Placement> inArena(Ledger source) {
        return source.defence().placements.stream()
                .map(arena::fromWhole)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void dropSpares() {
        Set<Placement> kept = inArena(ledger);
        List<Placement> rarestFirst = new ArrayList<>(kept);
        Collections.reverse(rarestFirst);
        for (Placement spare : rarestFirst) {
            if (kept.size() > 1 && kept.remove(spare)) {
                Weighed without = weigh(kept, Integer.MAX_VALUE);
                if (without == null || without.loss > ledger.loss() + Ledger.NOISE) {
                    kept.add(spare);
                }
            }
        }
    }

    /** Repeatedly adds the placements that the duals ask for, and drops the least used until the cap holds again. */
    private void exchange(Set<Placement> start, int most) {
        SplittableRandom random = new SplittableRandom(context.seed);
        Weighed best = shrink(start, most);
        for (int round = 0, lastGain = 0;
                best != null && round - lastGain < PATIENCE && !context.deadline.expired();
                round++) {
            List<Placement> kept = new ArrayList<>(best.solution.defence.placements);
            Placement left = kept.get(random.nextInt(kept.size()));
            Weighed partial = kept.size() > 1 && random.nextBoolean() && kept.remove(left)
                    ? weigh(new LinkedHashSet<>(kept), most)
                    : best;
            for (int added = random.nextInt(1, 4); partial != null && added > 0; added--) {
                kept.add(new DefenderLocalSearch(arena.game, blurred(partial.solution, best.solution, random), random)
                        .improve(left, 30));
                partial = added == 1 ? null : weigh(new LinkedHashSet<>(kept), most);
            }
            Weighed next = shrink(new LinkedHashSet<>(kept), most);
            lastGain = next != null && next.loss < best.loss - 1e-6 ? round : lastGain;
            best = next != null && next.loss <= best.loss ? next : best;
        }
    }

    /** A small rota has few tight routes, and a placement made for those alone would leave every other one open. */
    private RouteWeights blurred(Master.Solution current, Master.Solution other, SplittableRandom random) {
        RouteWeights weights = current.prices.scaled(target -> 1);
        other.prices.forEach(weights::add);
        List<FlatRoute> routes = generation.master.routes();
        double sharpness = random.nextDouble(5, 60);
        double[] nearness = routes.stream()
                .mapToDouble(route -> Math.exp(sharpness
                        * Math.min(
                                0,
                                current.defence.nonDetection(arena.game, route)
                                        - goal.cap(route.target, current.levels))))
                .toArray();
        double[] total = new double[arena.game.targetCount];
        IntStream.range(0, nearness.length).forEach(i -> total[routes.get(i).target] += nearness[i]);
        IntStream.range(0, nearness.length)
                .filter(i -> nearness[i] > 1e-3)
                .forEach(i -> weights.add(
                        routes.get(i),
                        2 * current.byTarget[routes.get(i).target] * nearness[i] / total[routes.get(i).target]));
        return weights;
    }

    private @Nullable Weighed shrink(Set<Placement> allowed, int most) {
        Weighed weighed = weigh(allowed, most);
        while (weighed != null && weighed.solution.defence.size() > most) {
            List<Placement> likeliestFirst = weighed.solution.defence.placements;
            weighed = weigh(
                    new LinkedHashSet<>(
                            likeliestFirst.subList(0, likeliestFirst.size() - 1 - (likeliestFirst.size() - most) / 6)),
                    most);
        }
        return weighed;
    }

    /** Finds the best odds for some placements, and offers the result if it has at most {@code most} of them. */
    private @Nullable Weighed weigh(Set<Placement> allowed, int most) {
        generation.master.forgetStale();
        allowed.forEach(generation.master::add);
        while (true) {
            Master.Solution solution = generation.master.solve(goal, Generation.PENALTY, allowed::contains);
            BestRoutes response = solution == null
                    ? null
                    : new MixedOracle(arena.game, solution.defence)
                            .bestRoutes(context.deadline)
                            .orElse(null);
            if (solution == null || response == null) {
                return null;
            }
            if (!generation.addViolated(response, goal, solution)) {
                if (solution.defence.size() <= most) {
                    generation.offer(solution.defence, response);
                }
                return new Weighed(solution, ledger.lossOf(response.nonDetection));
            }
        }
    }

    @Override
    public void close() {
        generation.close();
    }
}
