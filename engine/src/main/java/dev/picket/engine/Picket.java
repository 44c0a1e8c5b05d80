package dev.picket.engine;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.util.Modules;
import dev.picket.checker.Verdict;
import dev.picket.core.response.PlanAssembly;
import dev.picket.core.response.StressTest;
import dev.picket.ground.Traced;
import dev.picket.ground.Walk;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpException;
import dev.picket.lp.LpSolver;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Provenance;
import dev.picket.model.Scenario;
import dev.picket.model.Utilities;
import dev.picket.model.Weighted;
import dev.picket.model.internal.DoubtWords;
import dev.picket.oracles.RouteGenerator;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Solves scenarios. One instance can serve many threads. */
public final class Picket {
    /** The binding of the LP backends. */
    public static final Key<List<LpBackend>> LP_BACKENDS = new Key<>() {};

    /** The binding of the route generators. */
    public static final Key<List<RouteGenerator>> ROUTE_GENERATORS = new Key<>() {};

    /** A search that the clock ends leaves the rest of the time for the plan's fragility, which takes longer for a rota. */
    private static final double FIXED_SEARCH_SHARE = 0.985;

    private static final double ROTA_SEARCH_SHARE = 0.96;

    private final Injector injector;

    private Picket(Injector injector) {
        this.injector = injector;
    }

    /**
     * Wires the installed plug-ins together. The given Guice modules can replace any binding: {@link Plugins},
     * {@link #LP_BACKENDS}, {@link #ROUTE_GENERATORS} or a {@link Solver}.
     */
    public static Picket create(com.google.inject.Module... overrides) {
        return new Picket(
                Guice.createInjector(Modules.override(new PicketModule()).with(overrides)));
    }

    /** Wires the given plug-ins together. */
    public static Picket create(Plugins plugins) {
        return create(binder -> binder.bind(Plugins.class).toInstance(plugins));
    }

    public Plugins plugins() {
        return injector.getInstance(Plugins.class);
    }

    public List<LpBackend> lpBackends() {
        return injector.getInstance(LP_BACKENDS);
    }

    public List<RouteGenerator> routeGenerators() {
        return injector.getInstance(ROUTE_GENERATORS);
    }

    /**
     * Finds a plan.
     *
     * @throws InvalidInputException if an option names nothing that works here, or the method does not suit the game
     * @throws LpException if no backend can solve a linear program that the plan depends on
     */
    public Plan solve(Scenario scenario, SolveOptions options) {
        return solve(() -> scenario, options);
    }

    /** Loads a scenario and finds a plan, counting the loading against the time limit. */
    public Plan solve(Supplier<Scenario> loader, SolveOptions options) {
        long start = System.nanoTime();
        if (options.maxConfigurations() < Integer.MAX_VALUE
                && options.game() != Game.PURE
                && options.method() != Method.AUTO) {
            throw new InvalidInputException(
                    "maxConfigurations", "works only with the method auto; remove one of the two");
        }
        if (options.proofListener().isPresent() && options.method() != Method.AUTO) {
            throw new InvalidInputException("proof", "works only with the method auto; remove one of the two");
        }
        LpSolver lp = lpSolver(options.lp());
        Scenario stated = loader.get();
        String digest = stated.digest();
        Scenario scenario = options.applyTo(stated);
        Deadline deadline = options.deadline(Duration.ofNanos(System.nanoTime() - start));
        Plan plan = scenario.ground().isPresent()
                ? new GroundSearch(scenario, options, lp).solve(deadline)
                : onNetwork(scenario, options, lp, deadline);
        String backends = lp.backendsUsed().isEmpty() ? "none" : String.join("+", lp.backendsUsed());
        Plan.Builder finished = plan.toBuilder();

        DoubtWords.caveat(scenario).ifPresent(finished::note);

        return finished.provenance(
                        new Provenance(Version.current(), options.describe(), options.seed(), backends, digest))
                .seconds((System.nanoTime() - start) / 1e9)
                .build();
    }

    private Plan onNetwork(Scenario scenario, SolveOptions options, LpSolver lp, Deadline deadline) {
        double share = !options.fragility() ? 1 : options.game() == Game.PURE ? FIXED_SEARCH_SHARE : ROTA_SEARCH_SHARE;
        Plan found = injector.getInstance(PicketModule.keyOf(options.method()))
                .solve(scenario, options, lp, deadline.share(share));
        Plan plan = PlanAssembly.withGuarantee(
                scenario, found.toBuilder().tieBreaking(options.tieBreaking()).build(), deadline.withGrace());
        Plan.Builder finished = plan.toBuilder().note(BlindReach.assumption(scenario, plan.defence()));
        return (options.fragility() ? finished.fragility(new StressTest(scenario, plan).run(deadline)) : finished)
                .build();
    }

    /**
     * Values a deployment against the attacker's exact response, and lists the limits that it exceeds.
     *
     * @throws InvalidInputException if it names an edge or a sensor that the scenario lacks, or is no distribution
     */
    public Evaluation evaluate(Scenario scenario, Defence defence, SolveOptions options) {
        Scenario applied = options.applyTo(scenario);
        Deadline deadline = options.deadline(Duration.ZERO);
        if (scenario.ground().isEmpty()) {
            return new Audit(applied, deadline, options.fragility()).score(defence, options.tieBreaking());
        }
        GroundValuation ground = new GroundValuation(
                applied, new KnownWalks(applied, options.threads()), defence, List.of(), options.fragility(), deadline);
        return ground.onGround(new Audit(ground.network.scenario, deadline, options.fragility())
                .score(defence, options.tieBreaking()));
    }

    /**
     * Re-checks a plan's limits and claims. A bound cannot be confirmed without solving again, so this does that,
     * within the options' time limit, and looks for a plan that beats the bound. A plan that {@link Plan#predatesCorrectionsOf
     * predates a corrected reading} has its sensors valued anew, and the remarks say that its certificate is withdrawn.
     *
     * @throws InvalidInputException if the plan belongs to another scenario
     */
    public Evaluation evaluate(Scenario scenario, Plan plan, SolveOptions options) {
        return audit(scenario, plan, null, options);
    }

    /** The same, but a bound is not sought again if the checker's verdict on a proof of this plan, in this scenario, supports it. */
    public Evaluation evaluate(Scenario scenario, Plan plan, Verdict checked, SolveOptions options) {
        return audit(scenario, plan, checked, options);
    }

    private Evaluation audit(Scenario scenario, Plan plan, @Nullable Verdict checked, SolveOptions options) {
        Deadline deadline = options.deadline(Duration.ZERO);
        SolveOptions same = options.asFor(plan);
        if (plan.predatesCorrectionsOf(scenario)) {
            return new Audit(same.applyTo(scenario), deadline, options.fragility()).revalue(plan);
        }
        plan.requireMadeFor(scenario);
        Scenario applied = same.applyTo(scenario);
        Supplier<Plan> solveAgain = () -> solve(
                scenario, same.withMethod(Method.AUTO).withFragility(false).withTimeLimit(Duration.ofMillis((long)
                        (1000 * deadline.remainingSeconds()))));
        if (scenario.ground().isEmpty()) {
            return new Audit(applied, deadline, options.fragility()).check(plan, checked, solveAgain);
        }
        KnownWalks known = new KnownWalks(applied, options.threads());
        Traced.weakestOf(applied, plan).forEach(known::add);
        List<Weighted<Walk>> attack = Traced.attackOf(applied, plan);
        GroundValuation ground =
                new GroundValuation(applied, known, plan.defence(), attack, options.fragility(), deadline);
        return ground.onGround(new Audit(ground.network.scenario, deadline, options.fragility(), Audit.SEARCHED)
                .check(
                        plan.toBuilder()
                                .attack(
                                        ground.network.attackOn(attack),
                                        new Utilities(plan.defenderUtility(), plan.attackerUtility()))
                                .build(),
                        checked,
                        solveAgain));
    }

    /** Returns a solver that starts with the named backend, or for "auto" with the fastest for each program. */
    public LpSolver lpSolver(String name) {
        List<LpBackend> backends = lpBackends();
        if (name.equalsIgnoreCase("auto")) {
            return LpSolver.of(backends.toArray(LpBackend[]::new));
        }
        Optional<LpBackend> named = backends.stream()
                .filter(backend -> backend.name().equalsIgnoreCase(name))
                .findFirst();
        Optional<String> obstacle =
                named.isEmpty() ? Optional.of("no such backend is installed") : whyUnavailable(named.get());
        if (obstacle.isPresent()) {
            String working = backends.stream()
                    .filter(backend -> whyUnavailable(backend).isEmpty())
                    .map(backend -> ", " + backend.name())
                    .collect(Collectors.joining());
            throw new InvalidInputException(
                    "lp", "\"" + name + "\" cannot be used: " + obstacle.get() + ". These work here: auto" + working);
        }
        return LpSolver.preferring(named.orElseThrow(), backends);
    }

    /** Returns why a backend cannot run here, also if asking it fails; empty if it can. */
    public static Optional<String> whyUnavailable(LpBackend backend) {
        try {
            return backend.whyUnavailable();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("it is broken (" + e + ")");
        }
    }
}
