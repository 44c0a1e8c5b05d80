package dev.picket.engine;

import com.google.common.collect.Maps;
import dev.picket.core.response.StressTest;
import dev.picket.ground.Walk;
import dev.picket.ground.WalkNetwork;
import dev.picket.model.Attack;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Plan;
import dev.picket.model.Route;
import dev.picket.model.Scenario;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One defence on open ground, as a network of the routes that decide its figures. Plans are valued there, and carried back. */
final class GroundValuation {
    /** A rota's fragility is worked out on so many of the best known walks to each target. Each lost sensor of a fixed plan gets a look of its own. */
    private static final int ROTA_WALKS = 30;

    final WalkNetwork network;
    private final Scenario scenario;
    private final List<Walk> weakest;
    private final boolean isSettled;

    /** The network has the attack's walks too, and if there are any, what every sensor sees of them. */
    GroundValuation(
            Scenario scenario,
            KnownWalks known,
            Defence defence,
            List<Weighted<Walk>> attack,
            boolean fragility,
            Deadline deadline) {
        this.scenario = scenario;
        defence.requireDistribution();
        known.glance(scenario, defence, 1, deadline);
        isSettled = known.refine(defence, 1, deadline);
        weakest = known.best(defence, 1).toList();
        List<Walk> walks = new ArrayList<>(weakest);
        attack.forEach(route -> walks.add(route.value()));
        Consumer<KnownWalks.Sighting> keep = sighting -> sighting.best().forEach(find -> walks.add(find.walk()));
        scenario.uncertainty()
                .ifPresent(uncertainty ->
                        keep.accept(known.glance(scenario, defence, 1 - uncertainty.detection(), deadline)));
        if (fragility) {
            List<Supplier<KnownWalks.Sighting>> looks = new ArrayList<>();
            StressTest.DELAYS.forEach(delay -> StressTest.slowed(scenario, delay)
                    .ifPresent(slow -> looks.add(() -> known.glance(slow, defence, 1, deadline))));
            Map<String, String> fixed = defence.configurations().size() > 1
                    ? Map.of()
                    : defence.configurations().get(0).value().sensors();
            fixed.keySet()
                    .forEach(lost -> looks.add(() -> known.glance(
                            scenario,
                            Defence.of(new Configuration(Maps.filterKeys(fixed, site -> !site.equals(lost)))),
                            1,
                            deadline)));
            scenario.installed()
                    .keySet()
                    .forEach(lost -> looks.add(() -> known.glance(
                            scenario.toBuilder()
                                    .installed(Maps.filterKeys(scenario.installed(), site -> !site.equals(lost)))
                                    .build(),
                            defence,
                            1,
                            deadline)));
            looks.add(() -> known.glance(scenario, defence, 1 - Collections.max(StressTest.ERRORS), deadline));
            looks.stream()
                    .takeWhile(look -> !deadline.expired())
                    .map(Supplier::get)
                    .forEach(keep);
            known.best(defence, ROTA_WALKS).forEach(walks::add);
        }
        network =
                WalkNetwork.forValuing(scenario, attack.isEmpty() ? defence : null, walks.stream(), StressTest.DELAYS);
    }

    /** Returns a plan of the network with its routes as coordinates. */
    Plan.Builder onGround(Plan plan) {
        List<Weighted<Walk>> attack = network.walksOf(plan.attack());
        Plan.Builder carried = plan.toBuilder()
                .attack(
                        new Attack(plan.attack().routes().stream()
                                .map(route -> new Weighted<>(
                                        route.probability(),
                                        new Route(route.value().target(), List.of())))
                                .toList()),
                        new Utilities(plan.defenderUtility(), plan.attackerUtility()))
                .trails(
                        attack.stream()
                                .map(route -> route.value().toTrail(scenario))
                                .toList(),
                        weakest.stream().map(walk -> walk.toTrail(scenario)).toList());
        return isSettled
                ? carried
                : carried.note(
                        "Time ran out before a finer look at the ground found no better way in, so the detection may be overstated.");
    }

    Evaluation onGround(Evaluation evaluation) {
        return new Evaluation(onGround(evaluation.recomputed()).build(), evaluation.faults(), evaluation.remarks());
    }
}
