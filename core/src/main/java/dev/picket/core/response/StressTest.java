package dev.picket.core.response;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Sightings;
import dev.picket.core.game.Subgame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.TargetChoice;
import dev.picket.model.Deadline;
import dev.picket.model.Fragility;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Works out how fragile a plan is, by valuing it again with weaker sensors, with a slower response, and with each sensor gone. */
public final class StressTest {
    /** The shares of their detection that all sensors lose. The first gives the value to compare the others with. */
    public static final List<Double> ERRORS = List.of(0.0, 0.01, 0.05, 0.1);
    /** Valuing a loss takes about configurations × sites × targets steps. This many in all is a few percent of a solve. */
    private static final long LOSS_STEPS = 600_000;
    /** However large the plan, this many of the likeliest worst losses are valued. */
    private static final int FEWEST_LOSSES = 3;
    /** The routes to each target from which the losses of a randomised plan are estimated. */
    private static final int SAMPLE_ROUTES = 24;

    /** The shares by which a response with no spread may take longer. */
    public static final List<Double> DELAYS = List.of(0.1, 0.25);

    private final Plan plan;
    private final CoreGame game;
    private final Mixture defence;
    private final TargetChoice choice;

    public StressTest(Scenario scenario, Plan plan) {
        this.plan = plan;
        CoreGame whole = CoreGame.forValuing(scenario, plan.defence());
        Mixture mixture = Mixture.of(whole, plan.defence());
        Subgame watched = Subgame.of(whole, mixture.usedSites(whole));
        game = watched.game;
        defence = watched.fromWhole(mixture);
        choice = new TargetChoice(scenario, plan.tieBreaking());
    }

    /** Returns what can be found by the deadline. */
    public Fragility run(Deadline deadline) {
        Map<String, Double> margins = new LinkedHashMap<>();
        plan.detection()
                .forEach((target, chance) -> margins.put(
                        target,
                        chance - (1 - game.scenario.target(target).attacker().breakEven())));
        Map<Double, Double> weaker = new TreeMap<>();
        for (double error : ERRORS) {
            Optional<Double> worth = error == 0 && plan.detection().size() == game.targetCount
                    ? Optional.of(choice.defenderValue(game.scenario.targets().stream()
                            .mapToDouble(target -> 1 - plan.detection().getOrDefault(target.id(), 0.0))
                            .toArray()))
                    : value(game.weakened(1 - error), defence, deadline);
            worth.ifPresent(found -> weaker.put(error, found));
        }
        List<Map.Entry<String, Double>> lost = new ArrayList<>();
        for (int site : sitesToLose(deadline)) {
            if (!deadline.expired()) {
                value(game, without(site), deadline)
                        .ifPresent(worth -> lost.add(Map.entry(game.siteName(site), worth)));
            }
        }
        Map<String, Double> worstFirst = new LinkedHashMap<>();
        lost.stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> worstFirst.put(entry.getKey(), entry.getValue()));
        return new Fragility(margins, weaker, worstFirst, slower(deadline));
    }

    private Map<Double, Double> slower(Deadline deadline) {
        Scenario scenario = game.scenario;
        Map<Double, Double> values = new TreeMap<>();
        for (double delay : DELAYS) {
            slowed(scenario, delay)
                    .filter(slow -> !deadline.expired())
                    .map(slow -> CoreGame.forValuing(slow, plan.defence()))
                    .flatMap(slow -> value(slow, Mixture.of(slow, plan.defence()), deadline))
                    .ifPresent(worth -> values.put(delay, worth));
        }
        return values;
    }

    /** Returns a scenario in which each response with no spread takes a share longer; nothing if it has none. */
    public static Optional<Scenario> slowed(Scenario scenario, double delay) {
        List<Target> sharp = scenario.targets().stream()
                .filter(target -> scenario.responseTimeOf(target) > 0 && scenario.responseSpreadOf(target) == 0)
                .toList();
        Scenario.Builder slow = scenario.toBuilder();
        sharp.forEach(target -> slow.threat(
                target.id(),
                scenario.threatTo(target).withResponseTime((1 + delay) * scenario.responseTimeOf(target))));
        return sharp.isEmpty() ? Optional.empty() : Optional.of(slow.build());
    }

    private Optional<Double> value(CoreGame valued, Mixture mixture, Deadline deadline) {
        return (mixture.size() == 1
                        ? Optional.of(new PureOracle(valued).bestRoutes(mixture.placements.get(0)).nonDetection)
                        : MixedOracle.of(valued, mixture).nonDetection(deadline))
                .map(choice::defenderValue);
    }

    private Mixture without(int site) {
        return defence.map(placement ->
                Placement.of(Arrays.stream(placement.actions).filter(action -> game.siteOf[action] != site)));
    }

    /** Returns every site if that is affordable, and otherwise those whose loss opens a sample of the best routes most. */
    private int[] sitesToLose(Deadline deadline) {
        int[] used = game.sensorSites().stream().toArray();
        long affordable = Math.max(
                FEWEST_LOSSES,
                LOSS_STEPS / Math.max(1L, (long) defence.size() * game.graph.siteCount * game.targetCount));
        if (defence.size() == 1 || affordable >= used.length) {
            return used;
        }
        MixedOracle attacker = MixedOracle.of(game, defence);
        List<CoreRoute> sample = IntStream.range(0, game.targetCount)
                .boxed()
                .flatMap(target -> attacker.goodRoutes(target, 0, SAMPLE_ROUTES, SAMPLE_ROUTES / 2, deadline).stream())
                .toList();
        double[] before = new double[game.targetCount];
        double[][] after = new double[game.graph.siteCount][game.targetCount];
        for (CoreRoute route : sample) {
            Sightings seen = Sightings.of(game, route);
            Map<Integer, Double> opened = new HashMap<>();
            double chance = 0;
            for (int k = 0; k < defence.size(); k++) {
                IntList slots = new IntList();
                Arrays.stream(defence.placements.get(k).actions)
                        .map(seen::slotOf)
                        .filter(slot -> slot >= 0)
                        .forEach(slots::add);
                double whole = seen.nonDetection(slots, -1, -1);
                chance += defence.probability[k] * whole;
                for (int slot : slots.toArray()) {
                    opened.merge(
                            game.siteOf[seen.actions[slot]],
                            defence.probability[k] * (seen.nonDetection(slots, slot, -1) - whole),
                            Double::sum);
                }
            }
            before[route.target] = Math.max(before[route.target], chance);
            for (Map.Entry<Integer, Double> loss : opened.entrySet()) {
                after[loss.getKey()][route.target] =
                        Math.max(after[loss.getKey()][route.target], chance + loss.getValue());
            }
        }
        double[] estimate = Arrays.stream(after)
                .mapToDouble(open -> choice.defenderValue(IntStream.range(0, before.length)
                        .mapToDouble(target -> Math.max(before[target], open[target]))
                        .toArray()))
                .toArray();
        return Arrays.stream(used)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> estimate[site]))
                .limit(affordable)
                .mapToInt(site -> site)
                .toArray();
    }
}
