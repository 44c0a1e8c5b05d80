package dev.picket.certified.pure;

import dev.picket.certified.bound.Marginals;
import dev.picket.certified.bound.Start;
import dev.picket.certified.game.Arena;
import dev.picket.certified.game.Context;
import dev.picket.certified.game.Frontier;
import dev.picket.certified.game.Ledger;
import dev.picket.certified.game.Surroundings;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Solves the pure Stackelberg game in steps. Each step gives two lanes a counted amount of work, on the branch-and-bound
 * tree and on local search, and then merges what they found. So the result does not depend on the number of threads.
 */
public final class PureSearch {
    private static final int TINY_ARENA = 30;
    private static final int NODES_EACH_STEP = 64;
    private static final long LONGEST_STEP = 250_000;
    private static final int EDGES_NEAR_TERMINAL = 14;
    private static final int MOST_CANDIDATES = 500;

    /** Past this many open nodes, new ones keep no rows of their own, to save memory; past ten times, they are given up. */
    private static final int CROWDED = 60_000;

    private final Context context;
    private final FlatGame game;
    private final Ledger ledger;
    private final Frontier<Brancher.Node> frontier = new Frontier<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final BitSet nearTerminals;
    private final Set<Integer> promising = new LinkedHashSet<>();
    private Start rootStart = Start.EMPTY;
    private long exactNodes = 20_000;
    private int steps;
    private int lastGain;

    public PureSearch(Context context, Ledger ledger) {
        this.context = context;
        this.game = context.game;
        this.ledger = ledger;
        nearTerminals = Surroundings.of(
                context,
                IntStream.concat(Arrays.stream(game.graph.sources), Arrays.stream(game.graph.targets)),
                EDGES_NEAR_TERMINAL);
    }

    /** Returns the best plan so far, with its bound. */
    public Ledger ledger() {
        return ledger;
    }

    public boolean isFinished() {
        return ledger.isDone() || context.deadline.expired();
    }

    public void run() {
        while (!isFinished()) {
            step();
        }
    }

    /** Does a bounded amount of work. The first step finds a plan quickly. */
    public void step() {
        if (steps++ == 0) {
            start();
            return;
        }
        if (lanes.isEmpty()) {
            plantTree();
        }
        if (!frontier.hasBelow(ledger.cutoff())) {
            // What the tree left open are exact ties, which only a search over real plans can settle.
            searchExactly();
            return;
        }
        for (int i = 0; i < NODES_EACH_STEP && frontier.hasBelow(ledger.cutoff()); i++) {
            lanes.get(i % 2).assigned.add(frontier.take().node());
        }
        Arena arena = candidateArena();
        // Local search gets a turn in every step at first, and ever fewer while it finds nothing.
        boolean anneal = steps % (1 + (steps - lastGain) / 6) == 0;
        context.both(() -> lanes.get(0).work(arena, anneal), () -> lanes.get(1).work(arena, anneal));
        lanes.forEach(this::collect);
        ledger.prove(Math.min(frontier.bound(), ledger.loss()));
    }

    private void start() {
        if (context.useful.cardinality() <= TINY_ARENA) {
            searchExactly();
        }
        if (!ledger.isDone()) {
            Arena arena = candidateArena();
            CutSearch search =
                    new CutSearch(arena.game, ledger.tie, new SplittableRandom(context.seed), context.deadline);
            for (long work : new long[] {0, 5_000, 40_000}) {
                ledger.offer(arena.toWhole(search.anneal(arena.fromWhole(incumbent()), work, 0.004)));
            }
        }
    }

    private void searchExactly() {
        new RouteBranching(context.arena(context.useful), ledger, context.deadline).run(exactNodes);
        exactNodes = Math.min(4 * exactNodes, 1L << 50);
    }

    private void plantTree() {
        Brancher.roots(game, ledger.bound()).forEach(root -> frontier.add(root, root.bound()));
        lanes.addAll(List.of(new Lane(1), new Lane(2)));
    }

    private Placement incumbent() {
        return ledger.defence().placements.get(0);
    }

    private Arena candidateArena() {
        BitSet edges = (BitSet) nearTerminals.clone();
        promising.forEach(edges::set);
        Arrays.stream(incumbent().actions).forEach(action -> edges.set(game.edgeOf[action]));
        return context.arena(edges);
    }

    private void collect(Lane lane) {
        double before = ledger.loss();
        lane.found.forEach(ledger::offer);
        lastGain = ledger.loss() < before - 1e-6 ? steps : lastGain;
        for (Brancher.Node node : lane.produced) {
            rootStart = node.depth() == 0 ? node.start() : rootStart;
            if (node.bound() >= ledger.cutoff() || frontier.size() > 10 * CROWDED) {
                frontier.close(node.bound());
            } else {
                frontier.add(frontier.size() < CROWDED ? node : node.startingFrom(rootStart), node.bound());
                Optional.ofNullable(node.solution()).ifPresent(this::notePromising);
            }
        }
        lane.abandoned.forEach(node -> frontier.close(node.bound()));

        List.of(lane.found, lane.produced, lane.abandoned, lane.assigned).forEach(List::clear);
    }

    /** Keeps the edges that relaxed solutions used most recently. */
    private void notePromising(Marginals solution) {
        for (int action : solution.actions) {
            promising.remove(game.edgeOf[action]);
            promising.add(game.edgeOf[action]);
            if (promising.size() > MOST_CANDIDATES) {
                promising.remove(promising.iterator().next());
            }
        }
    }

    /** One worker's state. While it works it only reads the rest of the search. */
    private final class Lane {
        final List<Brancher.Node> assigned = new ArrayList<>();
        final List<Brancher.Node> produced = new ArrayList<>();
        final List<Brancher.Node> abandoned = new ArrayList<>();
        final List<Placement> found = new ArrayList<>();
        private final Brancher brancher = new Brancher(context, ledger.tie);
        private final SplittableRandom random;

        Lane(int number) {
            random = new SplittableRandom(context.seed + number);
        }

        void work(Arena arena, boolean anneal) {
            long start = brancher.relaxation.work();
            // Longer steps waste less time waiting for the other lane.
            long quota = Math.min(LONGEST_STEP, 40_000L + 5_000L * steps);
            for (Brancher.Node node : assigned) {
                boolean spent = brancher.relaxation.work() - start > quota || context.deadline.expired();
                List<Brancher.Node> parts = spent ? List.of(node) : brancher.expand(node, ledger.cutoff());
                if (parts == null) {
                    abandoned.add(node);
                } else {
                    produced.addAll(parts);
                }
            }
            brancher.plans.stream()
                    .filter(plan -> Arrays.stream(plan.actions)
                                    .map(action -> game.edgeOf[action])
                                    .distinct()
                                    .count()
                            == plan.actions.length)
                    .forEach(found::add);
            brancher.plans.clear();
            if (anneal || assigned.isEmpty()) {
                anneal(arena, assigned.isEmpty() ? quota : quota / 2);
            }
        }

        /** Starts from the best plan, or from a rounded relaxed solution, which may lead somewhere else. */
        private void anneal(Arena arena, long work) {
            Marginals relaxed = assigned.isEmpty() || random.nextInt(3) == 0
                    ? null
                    : assigned.get(random.nextInt(assigned.size())).solution();
            Placement from = relaxed == null ? incumbent() : rounded(relaxed);
            found.add(arena.toWhole(new CutSearch(arena.game, ledger.tie, random, context.deadline)
                    .anneal(arena.fromWhole(from), work, random.nextDouble(0.006))));
        }

        private Placement rounded(Marginals relaxed) {
            Map<Integer, Integer> byEdge = new HashMap<>();
            double threshold = random.nextDouble(0.2, 0.6);
            IntStream.range(0, relaxed.actions.length)
                    .boxed()
                    .collect(Collectors.groupingBy(i -> game.edgeOf[relaxed.actions[i]]))
                    .forEach((edge, slots) -> {
                        if (slots.stream().mapToDouble(i -> relaxed.share[i]).sum() > threshold) {
                            byEdge.put(
                                    edge,
                                    relaxed.actions[
                                            Collections.max(slots, Comparator.comparingDouble(i -> relaxed.share[i]))]);
                        }
                    });
            return Placement.of(byEdge.values().stream().mapToInt(action -> action));
        }
    }
}
