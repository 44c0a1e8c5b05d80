package dev.picket.engine;

import dev.picket.ground.Scout;
import dev.picket.ground.Walk;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The routes across a ground that have mattered, and the search for more. Used by one thread. */
final class KnownWalks {
    /** A look adds up to this many other ways to a target beside its best, since the next plan would leave one of them open. */
    private static final int DETOURS = 10;

    /** A look also starts from so many walks that are found by chance. A close look has more, since a plan's figures rest on it. */
    private static final int TRIES = 14;

    private static final int CLOSE_TRIES = 30;

    /** A walk must beat the known ones by this chance to be worth a place, and a finer look must do so by the second to be worth another. */
    private static final double NEW = 2e-4;

    private static final double MATERIAL = 5e-3;

    /** Each level has four times the points. The last has 128,000, and fits a small heap. */
    private static final int FINEST_LEVEL = 2;

    /** A level takes about this many times as long as the last, and its mesh cannot be left half made. */
    private static final double LEVEL_COST = 2.5;

    /** A walk matters to a plan if it is within this chance of the best. */
    private static final double NEAR = 0.02;

    /** A plan is made for this many, since each slows every step of the solver. The others are those that have not mattered for longest. */
    private static final int MOST_PLANNED = 900;

    /** They come back if a plan leaves them open, up to this many in all. */
    private static final int MOST = 4000;

    private final Scenario scenario;
    private final Scout scout;
    private final boolean hasThreads;

    /** By walk, the last look in which it mattered. */
    private final Map<Walk, Integer> walks = new LinkedHashMap<>();

    private int looks;

    /** By target, the best chance on the walks known before a look, and the best walk after it. */
    record Sighting(List<Double> before, List<Scout.Find> best) {
        double[] chances() {
            return best.stream().mapToDouble(Scout.Find::chance).toArray();
        }

        double gainAt(int target) {
            return best.get(target).chance() - before.get(target);
        }

        double gain() {
            return IntStream.range(0, best.size())
                    .mapToDouble(this::gainAt)
                    .max()
                    .orElseThrow();
        }

        boolean isNew() {
            return gain() > NEW;
        }
    }

    KnownWalks(Scenario scenario, int threads) {
        this.scenario = scenario;
        scout = new Scout(scenario);
        hasThreads = threads > 1;
    }

    int size() {
        return walks.size();
    }

    /** Returns those to plan for. */
    Set<Walk> current() {
        return latest(MOST_PLANNED);
    }

    private Set<Walk> latest(int count) {
        return walks.entrySet().stream()
                .sorted(Map.Entry.<Walk, Integer>comparingByValue().reversed())
                .limit(count)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    void add(Walk walk) {
        walks.put(walk, looks);
    }

    /** Returns the best few known walks to each target against a defence. */
    Stream<Walk> best(Defence defence, int count) {
        Scout.Look look = scout.at(defence, 1);
        return IntStream.range(0, scenario.targets().size())
                .boxed()
                .flatMap(target -> look.ranked(target, walks.keySet()).stream().limit(count))
                .map(Scout.Find::walk);
    }

    double chanceOf(Walk walk, Defence defence) {
        return scout.at(defence, 1).value(walk).chance();
    }

    /** Looks for the best walks against a defence, and for others that it also leaves open. */
    Sighting explore(Defence defence, double strength, Deadline deadline) {
        return look(scout.at(defence, strength), TRIES, DETOURS, deadline);
    }

    /** Looks for the best walks alone, in a scenario on the same ground. */
    Sighting glance(Scenario variant, Defence defence, double strength, Deadline deadline) {
        return look(scout.in(variant).at(defence, strength), TRIES, 0, deadline);
    }

    /** Looks on a mesh that follows the defence's views, at a level of fineness from 0. */
    Sighting lookClosely(Defence defence, double strength, int level, Deadline deadline) {
        return look(scout.closer(defence, level).at(defence, strength), CLOSE_TRIES, 0, deadline);
    }

    /** Looks ever more closely until that finds nothing materially better, and returns whether it came to that in time. */
    boolean refine(Defence defence, double strength, Deadline deadline) {
        double needed = 0;
        for (int level = 0;
                level <= FINEST_LEVEL && !deadline.expired() && deadline.remainingSeconds() > needed;
                level++) {
            long start = System.nanoTime();
            if (lookClosely(defence, strength, level, deadline).gain() < MATERIAL) {
                return !deadline.expired();
            }
            needed = LEVEL_COST * (System.nanoTime() - start) / 1e9;
        }
        return false;
    }

    private Sighting look(Scout.Look look, int tries, int detours, Deadline deadline) {
        looks++;
        // Many walks are as good as each other where a plan sees nothing, and must not crowd out the other targets'.
        int share = Math.max(1, MOST_PLANNED / 4 / scenario.targets().size());
        IntStream targets = IntStream.range(0, scenario.targets().size());
        List<Double> before = new ArrayList<>();
        List<Scout.Find> best = new ArrayList<>();
        for (List<List<Scout.Find>> lists : (hasThreads ? targets.parallel() : targets)
                .mapToObj(target -> {
                    List<Scout.Find> known = look.ranked(target, walks.keySet());
                    double level = known.isEmpty() ? 0 : known.get(0).chance();
                    List<Scout.Find> found = new ArrayList<>(look.improve(
                            target,
                            known,
                            tries,
                            new SplittableRandom(
                                    (long) looks * scenario.targets().size() + target),
                            deadline));
                    found.addAll(
                            detours == 0 || deadline.expired()
                                    ? List.of()
                                    : look.detours(found.get(0).walk(), detours, level));
                    return List.of(
                            known,
                            found.stream()
                                    .filter(find -> known.isEmpty() || find.chance() > level + NEW)
                                    .toList());
                })
                .toList()) {
            List<Scout.Find> known = lists.get(0);
            before.add(known.isEmpty() ? 0 : known.get(0).chance());
            best.add(Stream.concat(lists.get(1).stream(), known.stream().limit(1))
                    .reduce((first, later) -> later.chance() > first.chance() + NEW ? later : first)
                    .orElseThrow());
            Stream.concat(
                            lists.get(1).stream(),
                            known.stream()
                                    .takeWhile(
                                            find -> find.chance() > known.get(0).chance() - NEAR)
                                    .limit(share))
                    .forEach(find -> add(find.walk()));
        }
        walks.keySet().retainAll(latest(MOST));
        return new Sighting(before, best);
    }
}
