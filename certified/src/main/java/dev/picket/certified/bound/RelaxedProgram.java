package dev.picket.certified.bound;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Programs;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.objective.Goal;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.Terms;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The relaxation's LP over the cuts, actions and count vectors found so far. It is always feasible, by paying for slack. */
final class RelaxedProgram implements AutoCloseable {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** The first count vectors each favour one sensor, and give the others this price so that they fill what is left. */
    private static final double FILLER_PRICE = 1e-3;

    /** An unused column is passed on if it loses less than this share of its price, since it is likely to come back. */
    private static final double NEAR_COLUMN = 0.15;

    /** So many of those are passed on, beside half as many as are in use. */
    private static final int NEAR_COLUMNS = 60;

    /** The entries that a unit of work pivots on. */
    private static final int CELLS_SOLVED = 500;

    final LpSession session;
    private final CoreGame game;
    private final Goal goal;
    private final Fixings fixings;
    private final int kinds;
    private final double perturbation;
    private final LinearProgram program = new LinearProgram();
    private final List<Cut> cuts = new ArrayList<>();
    private final IntList rowOfCut = new IntList();
    private final IntList cutLastUsed = new IntList();
    private final TreeMap<Integer, Integer> columnOfAction = new TreeMap<>();
    private final Map<Integer, Integer> actionLastUsed = new HashMap<>();
    private final BitSet hasColumn = new BitSet();
    private final Map<Integer, Integer> rowOfSite = new HashMap<>();
    private final IdentityHashMap<int[], Integer> columnOfCounts = new IdentityHashMap<>();
    private final List<int[]> countVectors = new ArrayList<>();
    private int rounds;
    private int solvedRows;
    private int solvedColumns;

    /** The first rows are the resources, then one for each kind of sensor, then the mix of count vectors. */
    RelaxedProgram(CoreGame game, Programs programs, Goal goal, Fixings fixings, double perturbation) {
        this.perturbation = perturbation;
        this.game = game;
        this.goal = goal;
        this.fixings = fixings;
        kinds = game.kindCount();
        for (int level = 0; level < goal.cost.length; level++) {
            program.addColumn(goal.cost[level], goal.lower[level], goal.upper[level]);
        }
        IntStream.range(0, game.targetCount).forEach(target -> program.addColumn(Effort.PENALTY, 0, INFINITY));
        IntStream.range(0, CoreGame.RESOURCES + kinds + 1)
                .forEach(row -> program.addRow(
                        -INFINITY, row < CoreGame.RESOURCES || row == CoreGame.RESOURCES + kinds ? 1 : 0, new Terms()));
        for (int kind = 0; kind < kinds; kind++) {
            double[] prices = new double[kinds];
            Arrays.fill(prices, FILLER_PRICE);
            prices[kind] = 1;
            add(fixings.counts().best(prices));
        }
        for (int action : fixings.fixed().actions) {
            add(action);
        }
        session = programs.open(program);
    }

    private double perUnit(int resource) {
        return game.capacity[resource] > 0 ? 1 / game.capacity[resource] : 0;
    }

    /** Adds a count vector, and returns whether it is new. */
    boolean add(int[] counts) {
        if (columnOfCounts.containsKey(counts)) {
            return false;
        }
        Terms terms = new Terms().add(CoreGame.RESOURCES + kinds, 1);
        for (int kind = 0; kind < kinds; kind++) {
            terms.add(CoreGame.RESOURCES + kind, -counts[kind]);
        }
        columnOfCounts.put(counts, program.addColumn(0, 0, INFINITY, terms));
        return countVectors.add(counts);
    }

    /** Adds an action unless the fixings rule it out, and returns whether it is new. */
    boolean add(int action) {
        int site = game.siteOf[action];
        boolean siteIsTaken = !fixings.isFixed(action)
                && IntStream.range(game.firstAction[site], game.firstAction[site + 1])
                        .anyMatch(fixings::isFixed);
        if (siteIsTaken
                || columnOfAction.containsKey(action)
                || Arrays.binarySearch(fixings.banned().actions, action) >= 0) {
            return false;
        }
        Terms terms = new Terms().add(CoreGame.RESOURCES + game.sensorOf[action], 1);
        for (int resource = 0; resource < CoreGame.RESOURCES; resource++) {
            terms.add(resource, game.use[resource][action] * perUnit(resource));
        }
        for (int i = 0; i < cuts.size(); i++) {
            terms.add(rowOfCut.get(i), cuts.get(i).coefficient(game, action));
        }
        Optional.ofNullable(rowOfSite.get(site)).ifPresent(row -> terms.add(row, 1));
        columnOfAction.put(
                action,
                program.addColumn(
                        perturbation * game.use[0][action] * perUnit(0), fixings.isFixed(action) ? 1 : 0, 1, terms));
        actionLastUsed.put(action, rounds);
        hasColumn.set(site);
        return true;
    }

    void add(Cut cut) {
        int target = cut.target();
        Terms terms = new Terms()
                .add(goal.cost.length + target, 1)
                .add(goal.levelOf(target), cut.countsCap() ? goal.slope[target] : 0);
        columnOfAction.forEach((action, column) -> terms.add(column, cut.coefficient(game, action)));
        rowOfCut.add(program.addRow(cut.need() - (cut.countsCap() ? goal.offset[target] : 0), INFINITY, terms));
        cutLastUsed.add(rounds);
        cuts.add(cut);
    }

    /** Adds "one sensor to a site" where the solution breaks it, and returns whether it did. */
    boolean limitCrowdedSites(Marginals solution) {
        boolean added = false;
        double total = 0;
        for (int i = 0; i < solution.actions.length; i++) {
            int site = game.siteOf[solution.actions[i]];
            total = solution.share[i] + (i > 0 && game.siteOf[solution.actions[i - 1]] == site ? total : 0);
            if (total > 1 + Tolerances.VIOLATION && !rowOfSite.containsKey(site)) {
                limit(site);
                added = true;
            }
        }
        return added;
    }

    private int limit(int site) {
        Terms terms = new Terms();
        columnOfAction
                .subMap(game.firstAction[site], game.firstAction[site + 1])
                .values()
                .forEach(column -> terms.add(column, 1));
        rowOfSite.put(site, program.addRow(-INFINITY, 1, terms));
        return program.rowCount() - 1;
    }

    /** Takes up an earlier solve's ages and basis. Its cuts and actions must just have been added. */
    void resume(WarmStart start) {
        IntStream.range(0, start.ages.length).forEach(i -> cutLastUsed.set(i, -start.ages[i]));
        actionLastUsed.replaceAll((action, last) -> -1);
        WarmStart.Basis basis = start.basis;
        List<int[]> counts = basis.counts().stream()
                .filter(fixings.counts().vectors::contains)
                .toList();
        counts.forEach(this::add);
        program.suggestBasis(
                Stream.of(
                                Arrays.stream(basis.firstRows()),
                                Arrays.stream(basis.sites()).map(this::limit),
                                basis.cuts().stream().map(rowOfCut::get))
                        .flatMapToInt(rows -> rows)
                        .toArray(),
                Stream.of(
                                Arrays.stream(basis.firstColumns()),
                                counts.stream().mapToInt(columnOfCounts::get),
                                Arrays.stream(basis.actions())
                                        .filter(columnOfAction::containsKey)
                                        .map(columnOfAction::get))
                        .flatMapToInt(columns -> columns)
                        .toArray());
    }

    /** Reads a solution, and notes what it uses. */
    Marginals read(LpResult result) {
        rounds++;
        solvedRows = program.rowCount();
        solvedColumns = program.columnCount();
        int[] actions = columnOfAction.entrySet().stream()
                .filter(entry -> result.value(entry.getValue()) > Tolerances.NOISE)
                .mapToInt(Map.Entry::getKey)
                .toArray();
        Arrays.stream(actions).forEach(action -> actionLastUsed.put(action, rounds));
        double[] room = new double[kinds];
        for (int[] counts : countVectors) {
            Arrays.setAll(
                    room, kind -> room[kind] + counts[kind] * result.value(requireNonNull(columnOfCounts.get(counts))));
        }
        return new Marginals(
                actions,
                Arrays.stream(actions)
                        .mapToDouble(action -> result.value(requireNonNull(columnOfAction.get(action))))
                        .toArray(),
                IntStream.range(0, goal.cost.length).mapToDouble(result::value).toArray(),
                IntStream.range(0, game.targetCount)
                        .mapToDouble(target -> result.value(goal.cost.length + target))
                        .toArray(),
                room);
    }

    DualBound price(LpResult result, Pricing pricing, List<Pricing.Offer> offers) {
        int[] active = IntStream.range(0, cuts.size())
                .filter(i -> result.dual(rowOfCut.get(i)) > Tolerances.ROUND_OFF)
                .toArray();
        Arrays.stream(active).forEach(i -> cutLastUsed.set(i, rounds));
        return pricing.price(
                Arrays.stream(active).mapToObj(cuts::get).toList(),
                Arrays.stream(active)
                        .mapToDouble(i -> result.dual(rowOfCut.get(i)))
                        .toArray(),
                IntStream.range(0, CoreGame.RESOURCES)
                        .mapToDouble(
                                resource -> ((resource == 0 ? perturbation : 0) + Math.max(0, -result.dual(resource)))
                                        * perUnit(resource))
                        .toArray(),
                kindPrices(result),
                fixings,
                offers);
    }

    double[] kindPrices(LpResult result) {
        return IntStream.range(0, kinds)
                .mapToDouble(kind -> Math.max(0, -result.dual(CoreGame.RESOURCES + kind)))
                .toArray();
    }

    IntStream sites() {
        return hasColumn.stream();
    }

    /** Estimates the work of the last solve: about one pivot for each row with a dual, on the kernel and on the matrix. */
    long work(LpResult result) {
        long tight = IntStream.range(0, solvedRows)
                .filter(row -> result.dual(row) != 0)
                .count();
        long entries =
                IntStream.range(0, solvedRows).mapToLong(program::rowSize).sum();
        return Effort.LP_WORK
                + (tight + 10) * (tight * tight + entries + 10L * (solvedRows + solvedColumns)) / CELLS_SOLVED;
    }

    long size() {
        return (long) program.rowCount() * program.columnCount();
    }

    /** Returns what was added or used in the last few rounds, and the actions that cost little more than they gain. */
    WarmStart remember(int recentRounds, LpResult last) {
        double[] duals = IntStream.range(0, program.rowCount())
                .mapToDouble(row -> row < solvedRows ? last.dual(row) : 0)
                .toArray();
        double[] reduced = program.reducedCosts(duals);
        double[] prices = program.reducedCosts(Arrays.copyOf(duals, CoreGame.RESOURCES + kinds));
        IntPredicate recent = action -> actionLastUsed.getOrDefault(action, 0) > rounds - recentRounds;
        int[] used = columnOfAction.keySet().stream()
                .mapToInt(action -> action)
                .filter(recent)
                .toArray();
        IntStream near = columnOfAction.entrySet().stream()
                .filter(entry -> !recent.test(entry.getKey())
                        && reduced[entry.getValue()] < NEAR_COLUMN * prices[entry.getValue()])
                .sorted(Comparator.comparingDouble(entry -> reduced[entry.getValue()]))
                .limit(NEAR_COLUMNS + used.length / 2)
                .mapToInt(Map.Entry::getKey);
        int[] kept = IntStream.range(0, cuts.size())
                .filter(i -> cutLastUsed.get(i) > rounds - recentRounds)
                .toArray();
        IntPredicate isTight = row -> Math.abs(duals[row]) > Tolerances.ROUND_OFF;
        IntPredicate isBasic = column -> column < solvedColumns && Math.abs(reduced[column]) < Tolerances.WEIGHT_ERROR;
        BitSet tightCuts = new BitSet();
        IntStream.range(0, kept.length)
                .filter(i -> isTight.test(rowOfCut.get(kept[i])))
                .forEach(tightCuts::set);
        int[] basicActions = columnOfAction.entrySet().stream()
                .filter(entry -> isBasic.test(entry.getValue()))
                .sorted(Comparator.comparingDouble(entry -> Math.abs(last.value(entry.getValue()) - 0.5)))
                .mapToInt(Map.Entry::getKey)
                .toArray();
        return new WarmStart(
                Arrays.stream(kept).mapToObj(cuts::get).toList(),
                Arrays.stream(kept).map(i -> rounds - cutLastUsed.get(i)).toArray(),
                IntStream.concat(Arrays.stream(used), near).sorted().toArray(),
                new WarmStart.Basis(
                        tightCuts,
                        IntStream.rangeClosed(0, CoreGame.RESOURCES + kinds)
                                .filter(isTight)
                                .toArray(),
                        rowOfSite.keySet().stream()
                                .mapToInt(site -> site)
                                .filter(site -> isTight.test(requireNonNull(rowOfSite.get(site))))
                                .sorted()
                                .toArray(),
                        IntStream.range(0, goal.cost.length + game.targetCount)
                                .filter(isBasic)
                                .toArray(),
                        basicActions,
                        countVectors.stream()
                                .filter(counts -> isBasic.test(requireNonNull(columnOfCounts.get(counts))))
                                .toList()));
    }

    @Override
    public void close() {
        session.close();
    }
}
