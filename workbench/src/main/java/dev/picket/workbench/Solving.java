package dev.picket.workbench;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.Proof;
import dev.picket.engine.Picket;
import dev.picket.engine.SolveOptions;
import dev.picket.io.internal.Field;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Ranges;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.PlanFacts;
import dev.picket.study.Resource;
import dev.picket.study.Sweep;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the page's request for a solve into a job. */
final class Solving {
    /** The budget curve's points, as multiples of the budget. */
    private static final List<Double> CURVE = List.of(0.25, 0.5, 0.75, 1.0, 1.5, 2.0);

    private static final double LONGEST_SOLVE_SECONDS = 86_400;

    private final Picket picket;
    private final Site site;
    private final Scenario scenario;
    private final Document document;

    /** Changes the site under the desk's lock. */
    private final Consumer<Runnable> afterwards;

    Solving(Picket picket, Site site, Consumer<Runnable> afterwards) {
        this.picket = picket;
        this.site = site;
        this.afterwards = afterwards;
        scenario = site.scenario();
        document = site.document();
    }

    Job job(String action, Field request) {
        double seconds = TypedNumber.setting(request.get("seconds"), "Time limit", "time", 60);
        Game game = request.get("game").choice(Game.MIXED);
        int cap = (int)
                TypedNumber.setting(request.get("configurations"), "Most configurations", "count", Integer.MAX_VALUE);
        request.problems().throwIfAny();
        Ranges.require(
                seconds > 0 && seconds <= LONGEST_SOLVE_SECONDS, "Time limit", seconds, "above 0, and at most a day");
        BiFunction<Game, Integer, SolveOptions> shared = (played, solves) -> SolveOptions.of(played)
                .withMaxConfigurations(cap)
                .withTimeLimit(Duration.ofMillis((long) (1000 * seconds / solves)));
        if (action.equals("sweep")) {
            return new Job(shared.apply(game, CURVE.size()), this::sweep);
        }
        if (action.equals("solve")) {
            SolveOptions options = shared.apply(game, 1);
            String name = "Run " + (site.runs.size() + 1) + " (" + Words.of(game) + ")";
            return new Job(
                    request.get("fromMap").flag()
                            ? options.withStart(site.deployment().plan().defence())
                            : options,
                    request.get("proof").flag()
                            ? watched -> prove(name, watched)
                            : watched -> keep(name, picket.solve(scenario, watched)));
        }
        Plan deterring = site.currentRun()
                .map(Run::plan)
                .filter(plan -> plan.game() != Game.NASH && new PlanFacts(scenario, plan).detersAll())
                .orElseThrow(() -> new InvalidInputException(
                        "", "That needs a solved plan that deters every target ; solve first."));
        SolveOptions options = shared.apply(deterring.game(), 1);
        // Its solves are of other games, whose figures would mislead, so they are not watched.
        return new Job(isStopped -> {
            Headroom headroom = new Headroom(
                    picket,
                    scenario,
                    deterring,
                    options,
                    Deadline.after(Duration.ofMillis((long) (1000 * seconds))),
                    isStopped);
            keep(
                    action.equals("cheapest") ? "Cheapest" : "Widest margin",
                    action.equals("cheapest") ? headroom.cheapest() : headroom.widest());
        });
    }

    private void prove(String name, SolveOptions options) {
        AtomicReference<@Nullable Proof> proof = new AtomicReference<>();
        Plan plan = picket.solve(scenario, options.withProofListener(proof::set));
        // The plan must not be lost if its proof is too large to hold.
        keep(name, plan);
        KeptProof kept = KeptProof.of(scenario, plan, requireNonNull(proof.get()));
        afterwards.accept(() -> site.proved(plan, kept));
    }

    private void keep(String name, Plan plan) {
        afterwards.accept(() -> site.finished(new Run(site.unusedName(name), document, scenario, plan)));
    }

    private void sweep(SolveOptions options) {
        double required =
                scenario.resourceUse(new Configuration(scenario.required())).cost();
        Sweep sweep = Sweep.run(
                picket,
                scenario,
                Resource.BUDGET,
                CURVE.stream()
                        .map(factor ->
                                Math.max(required, factor * scenario.limits().budget()))
                        .toList(),
                options.withFragility(false));
        afterwards.accept(() -> site.curve = sweep);
    }
}
