package dev.picket.engine;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.util.Modules;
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
import dev.picket.model.internal.DoubtWords;
import dev.picket.oracles.RouteGenerator;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Solves scenarios. One instance can serve many threads. */
public final class Picket {
    /** The binding of the LP backends. */
    public static final Key<List<LpBackend>> LP_BACKENDS = new Key<>() {};

    /** The binding of the route generators. */
    public static final Key<List<RouteGenerator>> ROUTE_GENERATORS = new Key<>() {};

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
                    "--max-configurations", "works only with --method auto; remove one of the two");
        }
        LpSolver lp = lpSolver(options.lp());
        Scenario scenario = loader.get();
        String digest = scenario.digest();
        Deadline deadline = options.deadline(Duration.ofNanos(System.nanoTime() - start));
        Plan plan = injector.getInstance(PicketModule.keyOf(options.method())).solve(scenario, options, lp, deadline);
        String backends = lp.backendsUsed().isEmpty() ? "none" : String.join("+", lp.backendsUsed());
        Plan.Builder finished = plan.toBuilder();
        DoubtWords.caveat(scenario.network().doubts()).ifPresent(finished::note);
        return finished.tieBreaking(options.tieBreaking())
                .provenance(new Provenance(Version.current(), options.describe(), options.seed(), backends, digest))
                .seconds((System.nanoTime() - start) / 1e9)
                .build();
    }

    /**
     * Values a deployment against the attacker's exact response, and lists the limits that it exceeds.
     *
     * @throws InvalidInputException if it names an edge or a sensor that the scenario lacks, or is no distribution
     */
    public Evaluation evaluate(Scenario scenario, Defence defence, SolveOptions options) {
        return new Audit(scenario, options.deadline(Duration.ZERO)).score(defence, options.tieBreaking());
    }

    /**
     * Re-checks a plan's limits and claims. A bound cannot be confirmed without solving again, so this does that,
     * within the options' time limit, and looks for a plan that beats the bound.
     *
     * @throws InvalidInputException if the plan belongs to another scenario
     */
    public Evaluation evaluate(Scenario scenario, Plan plan, SolveOptions options) {
        Deadline deadline = options.deadline(Duration.ZERO);
        return new Audit(scenario, deadline)
                .check(
                        plan,
                        () -> solve(
                                scenario,
                                options.withGame(plan.game())
                                        .withMethod(Method.AUTO)
                                        .withTieBreaking(plan.tieBreaking())
                                        .withTimeLimit(
                                                Duration.ofMillis((long) (1000 * deadline.remainingSeconds())))));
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
                    "--lp", "\"" + name + "\" cannot be used: " + obstacle.get() + ". These work here: auto" + working);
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
