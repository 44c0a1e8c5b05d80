package dev.picket.certified.mixed;

import dev.picket.certified.pure.PureSearch;
import dev.picket.certified.search.Effort;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Workers;
import dev.picket.core.Tolerances;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.Goal;
import dev.picket.core.objective.Region;
import dev.picket.core.objective.Valuation;
import dev.picket.model.Game;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds rotas: mixtures with few configurations. The searches are heuristic, and every candidate is valued exactly. */
public final class Rotas {
    /** A plan with more configurations than this also says what it would be worth within the small caps. */
    public static final int MANY = 12;

    private static final List<Integer> SMALL_CAPS = List.of(MANY, 8, 4);

    /** From a plan with more configurations than this, spare ones are dropped only by a part in so many. One fewer would help nobody. */
    private static final int LARGE_ROTA = 40;

    private static final int SPARE_PARTS = 3;

    /** Spare configurations are among the rarest, so the search for them ends once this many in a row were needed. */
    private static final int NEEDED_IN_A_ROW = 12;

    /** The plan without a cap gets this many stages first, since it shows which sites matter. */
    private static final int STAGES_BEFORE_ROTA = 3;

    /** Each annealing has three times the work of the last, up to a few seconds, so that little is lost when time runs out. */
    private static final long FIRST_ROTA_WORK = 40_000;

    private static final long TINY_ROTA_WORK = 3_000;

    private static final long LONGEST_ROTA_WORK = 3_000_000;

    /** The search ends after this many annealings that gain nothing. On a city that is over a minute. */
    private static final int ROTA_PATIENCE = 30;

    private static final int TINY_ROTA_PATIENCE = 12;

    /** The rotas that are only reported get work that grows with the stages, to a few percent of the solve's. */
    private static final long FIRST_SIDE_ROTA_WORK = 3_000;

    private static final long LONGEST_SIDE_ROTA_WORK = 400_000;

    /** Below this gap a small rota is hardly ever better than the plan without a cap. */
    private static final double WIDE_GAP = 0.04;

    /** The loss accepted at first, times the cap: a small part of one sensor's worth. It falls to this share of that. */
    private static final double ROTA_TEMPERATURE = 0.002;

    private static final double ROTA_COOLING = 0.05;

    /** Routes within 1 / sharpness of the best count at first. By the end that is this many times narrower. */
    private static final double FIRST_SHARPNESS = 30;

    private static final double SHARPENING = 5;

    /** An annealing has √(work / this) passes, so that both their number and their length grow. */
    private static final int ROTA_PASS_SCALE = 100;

    /** Exact odds cost as much as a few passes, so only one pass in this many gets them. */
    private static final int PASSES_BETWEEN_ROTAS = 6;

    private final Programs programs;
    private final Workers workers;
    private final SplittableRandom random;
    private final double margin;

    public Rotas(Programs programs, Workers workers, long seed, double margin) {
        this.programs = programs;
        this.workers = workers;
        this.margin = margin;
        random = new SplittableRandom(seed);
    }

    /** Drops the rarest configurations from the incumbent's plan while that loses nothing: many at first, and then one at a time. */
    public void dropSpares(Incumbent best) {
        Valuation aim = best.valuation.aims(margin).get(0);
        Region region = best.fates();
        if (best.defence().size() == 1 || programs.deadline.expired() || aim.goal(region) == null) {
            return;
        }
        Subgame subgame = programs.subgame(best.game, best.defence().usedSites(best.game));
        try (RotaOdds odds = new RotaOdds(subgame, aim, region, best, programs)) {
            List<Placement> kept = subgame.fromWhole(best.defence()).placements;
            while (kept.size() > LARGE_ROTA) {
                if (!odds.canMatch(kept.subList(0, kept.size() - kept.size() / SPARE_PARTS))) {
                    return;
                }
                kept = subgame.fromWhole(best.defence()).placements;
            }
            dropSingly(odds, new ArrayList<>(kept));
        }
    }

    private static void dropSingly(RotaOdds odds, List<Placement> kept) {
        int failures = 0;
        for (int spare = kept.size() - 1; spare >= 0 && kept.size() > 1 && failures < NEEDED_IN_A_ROW; spare--) {
            Placement dropped = kept.remove(spare);
            boolean needed = !odds.canMatch(kept);
            failures = needed ? failures + 1 : 0;
            if (needed) {
                kept.add(spare, dropped);
            }
        }
    }

    /**
     * Returns, for a plan with many configurations, the value of the best rota that a short search finds within each small cap. A plan that is far from its
     * bound may lose to one of those, which then takes its place.
     */
    public Map<Integer, Double> smaller(MixedSearch search, Incumbent fixed) {
        Incumbent full = search.incumbent();
        if ((full.defence().size() <= MANY && full.gap() < WIDE_GAP)
                || full.kind == Game.NASH
                || programs.deadline.expired()) {
            return Map.of();
        }
        long work = Math.min(
                LONGEST_SIDE_ROTA_WORK, (long) (FIRST_SIDE_ROTA_WORK * Math.pow(Effort.STAGE_GROWTH, search.stages())));
        Subgame subgame = subgameOf(search, full);
        List<SplittableRandom> randoms = split(SMALL_CAPS.size());
        List<Incumbent> found = workers.map(
                SMALL_CAPS.size(), i -> annealed(subgame, full, full, fixed, SMALL_CAPS.get(i), work, randoms.get(i)));
        Map<Integer, Double> values = new TreeMap<>();
        for (int i = found.size() - 1; i >= 0; i--) {
            if (i + 1 < found.size()) {
                found.get(i).offer(found.get(i + 1));
            }
            values.put(SMALL_CAPS.get(i), full.valuation.value(found.get(i).response().nonDetection));
        }
        full.offer(found.get(0));
        return values;
    }

    /** Improves a plan of at most {@code cap} configurations, and its bound, giving each turn to the larger part of the gap. */
    public void searchWithin(int cap, Incumbent best, MixedSearch search, PureSearch pure) {
        Incumbent uncapped = search.incumbent();
        boolean tiny = best.game.sensorSiteCount() <= Effort.TINY_MIXED;
        long work = tiny ? TINY_ROTA_WORK : FIRST_ROTA_WORK;
        int fruitless = 0;
        int patience = tiny ? TINY_ROTA_PATIENCE : ROTA_PATIENCE;
        for (int turn = 0; !best.isDone() && !programs.deadline.expired(); turn++) {
            double cost = best.loss() - uncapped.loss();
            boolean hopeless = fruitless >= patience
                    || (cost <= Tolerances.NOISE && !(search.isStruggling() && turn % 2 == 1))
                    || (cap == 1 && best.kind == Game.MIXED);
            boolean boundFirst = turn < STAGES_BEFORE_ROTA || (turn % 2 == 0 && uncapped.gap() > cost);
            if (!search.isFinished() && (hopeless || boundFirst)) {
                search.step();
                if (uncapped.defence().size() <= cap) {
                    best.offer(uncapped);
                }
            } else if (!hopeless) {
                double before = best.loss();
                annealTwice(search, best, cap, work);
                uncapped.offer(best);
                fruitless = best.loss() < before - Tolerances.PROGRESS ? 0 : fruitless + 1;
                work = tiny ? work : Math.min(LONGEST_ROTA_WORK, 3 * work);
            } else if (cost > Tolerances.NOISE && best.kind == Game.MIXED && !pure.isFinished()) {
                pure.step();
            } else {
                break;
            }
            best.offer(pure.incumbent());
            best.takeBound(uncapped);
        }
        dropSpares(best);
    }

    /** One run starts afresh from the plan without a cap, and one goes on from the best rota. */
    private void annealTwice(MixedSearch search, Incumbent best, int cap, long work) {
        Incumbent uncapped = search.incumbent();
        Subgame subgame = subgameOf(search, best);
        List<Incumbent> starts = List.of(uncapped, best.defence().size() > 1 || cap == 1 ? best : uncapped);
        List<SplittableRandom> randoms = split(starts.size());
        workers.map(starts.size(), i -> annealed(subgame, uncapped, starts.get(i), best, cap, work, randoms.get(i)))
                .forEach(best::offer);
    }

    private List<SplittableRandom> split(int count) {
        return Stream.generate(random::split).limit(count).toList();
    }

    /** Returns a copy of {@code known} that has been offered the rotas of one annealing. */
    private Incumbent annealed(
            Subgame subgame,
            Incumbent model,
            Incumbent start,
            Incumbent known,
            int cap,
            long work,
            SplittableRandom own) {
        Incumbent receiver = known.copy(Incumbent.Observer.NONE);
        Valuation aim = start.valuation.aims(margin).get(0);
        // Now and then the fates are left open, since a small rota may do better to give a target up.
        Region region = start.equals(model) && own.nextInt(4) == 0 && start.regions.size() == 1
                ? start.regions.get(0)
                : start.fates();
        Goal goal = aim.goal(region);
        if (goal == null || subgame.game.actionCount == 0) {
            return receiver;
        }
        try (RotaOdds odds = new RotaOdds(subgame, aim, region, receiver, programs)) {
            RotaOdds.Weighed first = odds.shrink(subgame.fromWhole(start.defence()).placements, cap);
            if (first == null) {
                return receiver;
            }
            RoutePotential potential = new RoutePotential(subgame.game, goal, first.solution().byTarget);
            odds.routes().forEach(potential::add);
            RotaAnnealing annealing = new RotaAnnealing(
                    subgame.game, potential, first.solution().defence, cap, subgame.fromWhole(model.defence()), own);
            int passes = (int) Math.max(2, Math.sqrt((double) work / ROTA_PASS_SCALE));
            double heat = (start.equals(model) ? 1 : own.nextDouble()) * ROTA_TEMPERATURE / cap;
            for (int pass = 1; pass <= passes && !programs.deadline.expired(); pass++) {
                double done = (double) pass / passes;
                annealing.pass(
                        work / passes,
                        FIRST_SHARPNESS * Math.pow(SHARPENING, done),
                        heat * Math.pow(ROTA_COOLING, done),
                        programs.deadline);
                if (pass > passes / 2 && (passes - pass) % PASSES_BETWEEN_ROTAS == 0) {
                    odds.weigh(annealing.rota().placements, cap);
                }
            }
        }
        return receiver;
    }

    /** Keeps the sites of the search's plan and of its last stage, and those of another plan. */
    private Subgame subgameOf(MixedSearch search, Incumbent other) {
        Incumbent one = search.incumbent();
        BitSet sites = one.defence().usedSites(one.game);
        sites.or(search.lastSites());
        sites.or(other.defence().usedSites(one.game));
        if (one.game.sensorSiteCount() <= Effort.TINY_MIXED) {
            sites.set(0, one.game.graph.siteCount);
        }
        return programs.subgame(one.game, sites);
    }
}
