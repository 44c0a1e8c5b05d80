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
        Subgame subgame = Subgame.of(best.game, best.defence().usedSites(best.game));
        try (RotaOdds odds = new RotaOdds(subgame, aim, region, best, programs)) {
            List<Placement> kept = subgame.fromWhole(best.defence()).placements;
            while (kept.size() > Effort.LARGE_ROTA) {
                if (!odds.canMatch(kept.subList(0, kept.size() - kept.size() / Effort.SPARE_PARTS))) {
                    return;
                }
                kept = subgame.fromWhole(best.defence()).placements;
            }
            dropSingly(odds, new ArrayList<>(kept));
        }
    }

    private static void dropSingly(RotaOdds odds, List<Placement> kept) {
        int failures = 0;
        for (int spare = kept.size() - 1; spare >= 0 && kept.size() > 1 && failures < Effort.NEEDED_IN_A_ROW; spare--) {
            Placement dropped = kept.remove(spare);
            boolean needed = !odds.canMatch(kept);
            failures = needed ? failures + 1 : 0;
            if (needed) {
                kept.add(spare, dropped);
            }
        }
    }

    /** Returns, for a plan with many configurations, the value of the best rota that a short search finds within each small cap. */
    public Map<Integer, Double> smaller(MixedSearch search, Incumbent fixed) {
        Incumbent full = search.incumbent();
        if (full.defence().size() <= MANY || full.kind == Game.NASH) {
            return Map.of();
        }
        long work = Math.min(Effort.LONGEST_SIDE_ROTA_WORK, (long)
                (Effort.FIRST_SIDE_ROTA_WORK * Math.pow(Effort.STAGE_GROWTH, search.stages())));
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
        return values;
    }

    /** Improves a plan of at most {@code cap} configurations, and its bound, giving each turn to the larger part of the gap. */
    public void searchWithin(int cap, Incumbent best, MixedSearch search, PureSearch pure) {
        Incumbent uncapped = search.incumbent();
        boolean tiny = best.game.sensorSiteCount() <= Effort.TINY_MIXED;
        long work = tiny ? Effort.TINY_ROTA_WORK : Effort.FIRST_ROTA_WORK;
        int fruitless = 0;
        int patience = tiny ? Effort.TINY_ROTA_PATIENCE : Effort.ROTA_PATIENCE;
        for (int turn = 0; !best.isDone() && !programs.deadline.expired(); turn++) {
            double cost = best.loss() - uncapped.loss();
            boolean hopeless = fruitless >= patience
                    || (cost <= Tolerances.NOISE && !(search.isStruggling() && turn % 2 == 1))
                    || (cap == 1 && best.kind == Game.MIXED);
            boolean boundFirst =
                    turn < Effort.STAGES_BEFORE_ROTA || (turn % 2 == 0 && uncapped.gap() > cost);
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
                work = tiny ? work : Math.min(Effort.LONGEST_ROTA_WORK, 3 * work);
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
            int passes = (int) Math.max(2, Math.sqrt((double) work / Effort.ROTA_PASS_SCALE));
            double heat = (start.equals(model) ? 1 : own.nextDouble()) * Effort.ROTA_TEMPERATURE / cap;
            for (int pass = 1; pass <= passes && !programs.deadline.expired(); pass++) {
                double done = (double) pass / passes;
                annealing.pass(
                        work / passes,
                        Effort.FIRST_SHARPNESS * Math.pow(Effort.SHARPENING, done),
                        heat * Math.pow(Effort.ROTA_COOLING, done),
                        programs.deadline);
                if (pass > passes / 2 && (passes - pass) % Effort.PASSES_BETWEEN_ROTAS == 0) {
                    odds.weigh(annealing.rota().placements, cap);
                }
            }
        }
        return receiver;
    }

    /** Keeps the sites of the search's plan and of its last stage, and those of another plan. */
    private static Subgame subgameOf(MixedSearch search, Incumbent other) {
        Incumbent one = search.incumbent();
        BitSet sites = one.defence().usedSites(one.game);
        sites.or(search.lastSites());
        sites.or(other.defence().usedSites(one.game));
        if (one.game.sensorSiteCount() <= Effort.TINY_MIXED) {
            sites.set(0, one.game.graph.siteCount);
        }
        return Subgame.of(one.game, sites);
    }
}
