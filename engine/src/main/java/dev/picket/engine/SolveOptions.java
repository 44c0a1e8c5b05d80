package dev.picket.engine;

import static dev.picket.model.internal.Ranges.require;

import dev.picket.certified.Proof;
import dev.picket.certified.SearchSettings;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Progress;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.Uncertainty;
import dev.picket.model.internal.Words;
import dev.picket.rgr.Rgr;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What to solve and how. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    private final Game game;
    private Method method = Method.AUTO;
    private TieBreaking tieBreaking = TieBreaking.STRONG;
    private Duration timeLimit = Duration.ofSeconds(60);
    private SearchSettings search = SearchSettings.defaults();
    private boolean stopsWhenStalled = true;
    private @Nullable Defence start;
    private Consumer<Progress> listener = progress -> {};
    private @Nullable Consumer<Defence> defenceListener;
    private @Nullable Consumer<Proof> proofListener;
    private String lp = "auto";
    private String routes = "combined";
    private int candidates = Rgr.DEFAULT_CANDIDATES;
    private int iterationCap = Rgr.DEFAULT_ITERATIONS;
    private BooleanSupplier cancellation = () -> false;
    private boolean statedNumbers;
    private @Nullable Double detectionError;
    private @Nullable Double deterrenceError;
    private boolean fragility = true;

    private SolveOptions(Game game) {
        this.game = game;
    }

    /** Returns the defaults for a game: the auto method, strong tie-breaking and up to 60 seconds. Unless a time limit or a gap is set, the search also stops once it is not gaining. */
    public static SolveOptions of(Game game) {
        return new SolveOptions(game);
    }

    private SolveOptions copy(Game newGame, Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions(newGame);
        copy.method = method;
        copy.tieBreaking = tieBreaking;
        copy.timeLimit = timeLimit;
        copy.search = search;
        copy.stopsWhenStalled = stopsWhenStalled;
        copy.start = start;
        copy.listener = listener;
        copy.defenceListener = defenceListener;
        copy.proofListener = proofListener;
        copy.lp = lp;
        copy.routes = routes;
        copy.candidates = candidates;
        copy.iterationCap = iterationCap;
        copy.cancellation = cancellation;
        copy.statedNumbers = statedNumbers;
        copy.detectionError = detectionError;
        copy.deterrenceError = deterrenceError;
        copy.fragility = fragility;
        change.accept(copy);
        return copy;
    }

    public SolveOptions withGame(Game game) {
        return copy(game, options -> {});
    }

    public SolveOptions withMethod(Method method) {
        return copy(game, options -> options.method = method);
    }

    public SolveOptions withTieBreaking(TieBreaking tie) {
        return copy(game, options -> options.tieBreaking = tie);
    }

    /** Sets how long to search. The best plan so far is then returned. */
    public SolveOptions withTimeLimit(Duration limit) {
        require(!limit.isNegative(), "time limit", limit, "0 or more");
        return copy(game, options -> {
            options.timeLimit = limit;
            options.stopsWhenStalled = false;
        });
    }

    /** Sets the proven gap at which to stop, as a share of the span. */
    public SolveOptions withGap(double gap) {
        return with(search.withGap(gap)).copy(game, options -> options.stopsWhenStalled = false);
    }

    /** Sets how far a pessimistic mixed plan keeps the attacker from indifference. */
    public SolveOptions withMargin(double margin) {
        return with(search.withMargin(margin));
    }

    /** Sets the most configurations that a randomised plan may have. */
    public SolveOptions withMaxConfigurations(int most) {
        return with(search.withMaxConfigurations(most));
    }

    /** Sets the most threads to use. */
    public SolveOptions withThreads(int threads) {
        return with(search.withThreads(threads));
    }

    public SolveOptions withSeed(long seed) {
        return with(search.withSeed(seed));
    }

    /** Starts the certified solver from a known defence. If it is feasible and suits the game, the result is no worse. */
    public SolveOptions withStart(Defence start) {
        return copy(game, options -> options.start = start);
    }

    /** Has the certified solver report each improvement, on the thread that called it. */
    public SolveOptions withListener(Consumer<Progress> listener) {
        return copy(game, options -> options.listener = listener);
    }

    /** Has the certified solver pass on each better defence, on the thread that called it. */
    public SolveOptions withDefenceListener(Consumer<Defence> listener) {
        return copy(game, options -> options.defenceListener = listener);
    }

    /**
     * Has the certified solver pass on a proof of its certificate before it returns. It then uses only steps that a proof can state, so its gap may be
     * a little wider. Other methods refuse this.
     */
    public SolveOptions withProofListener(Consumer<Proof> listener) {
        return copy(game, options -> options.proofListener = listener);
    }

    Optional<Consumer<Proof>> proofListener() {
        return Optional.ofNullable(proofListener);
    }

    private SolveOptions with(SearchSettings changed) {
        return copy(game, options -> options.search = changed);
    }

    /** Names the LP backend to try first, or "auto". */
    public SolveOptions withLp(String backend) {
        return copy(game, options -> options.lp = backend);
    }

    /** Names RGR's route generator. */
    public SolveOptions withRoutes(String generator) {
        return copy(game, options -> options.routes = generator);
    }

    /** Sets how many routes to each target RGR asks its generator for. */
    public SolveOptions withCandidates(int count) {
        require(count >= 1, "candidates", count, "1 or more");
        return copy(game, options -> options.candidates = count);
    }

    /** Sets the most restricted games that RGR solves. */
    public SolveOptions withIterationCap(int cap) {
        require(cap >= 1, "iterations", cap, "1 or more");
        return copy(game, options -> options.iterationCap = cap);
    }

    /** Ends the search, as the time limit does, once the condition holds. It is polled often, from any thread. */
    public SolveOptions withCancellation(BooleanSupplier cancelled) {
        return copy(game, options -> options.cancellation = cancelled);
    }

    /** Plans for sensors that detect this share less than stated, in place of the scenario's own figure. */
    public SolveOptions withDetectionError(double share) {
        require(share >= 0 && share < 1, "detection error", share, "0 or more, and below 1");
        return copy(game, options -> options.detectionError = share);
    }

    /** Plans for intruders who need this much more chance of detection to be deterred, in place of the scenario's own figure. */
    public SolveOptions withDeterrenceError(double amount) {
        require(amount >= 0 && amount <= 1, "deterrence error", amount, "0 to 1");
        return copy(game, options -> options.deterrenceError = amount);
    }

    /** Takes the scenario's numbers as exact: drops its uncertainty, and any error set before. */
    public SolveOptions withStatedNumbers() {
        return copy(game, options -> {
            options.statedNumbers = true;
            options.detectionError = null;
            options.deterrenceError = null;
        });
    }

    /** Sets whether the plan says how fragile it is. It does by default. */
    public SolveOptions withFragility(boolean wanted) {
        return copy(game, options -> options.fragility = wanted);
    }

    boolean fragility() {
        return fragility;
    }

    /** Returns the uncertainty for which a scenario is solved with these options. */
    public Optional<Uncertainty> uncertaintyOf(Scenario scenario) {
        Optional<Uncertainty> own = scenario.uncertainty().filter(stated -> !statedNumbers);
        Uncertainty base = own.orElse(Uncertainty.ZERO);
        return detectionError == null && deterrenceError == null
                ? own
                : Optional.of(new Uncertainty(
                        Objects.requireNonNullElse(detectionError, base.detection()),
                        Objects.requireNonNullElse(deterrenceError, base.deterrence())));
    }

    Scenario applyTo(Scenario scenario) {
        Optional<Uncertainty> wanted = uncertaintyOf(scenario);
        return wanted.equals(scenario.uncertainty())
                ? scenario
                : scenario.toBuilder().uncertainty(wanted.orElse(null)).build();
    }

    /** Returns the options under which a plan's certificate holds. */
    SolveOptions asFor(Plan plan) {
        SolveOptions stated =
                withGame(plan.game()).withTieBreaking(plan.tieBreaking()).withStatedNumbers();
        return plan.uncertainty()
                .map(its -> stated.withDetectionError(its.detection()).withDeterrenceError(its.deterrence()))
                .orElse(stated);
    }

    public Game game() {
        return game;
    }

    public Method method() {
        return method;
    }

    public TieBreaking tieBreaking() {
        return tieBreaking;
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    public double gap() {
        return search.gap();
    }

    public double margin() {
        return search.margin();
    }

    public int maxConfigurations() {
        return search.maxConfigurations();
    }

    public int threads() {
        return search.threads();
    }

    public long seed() {
        return search.seed();
    }

    SearchSettings search() {
        SearchSettings settings = bareSearch().withListener(listener);
        settings = start == null ? settings : settings.withStart(start);
        settings = proofListener == null ? settings : settings.withProofListener(proofListener);
        return defenceListener == null ? settings : settings.withDefenceListener(defenceListener);
    }

    /** Returns the settings without the start and the listeners. */
    SearchSettings bareSearch() {
        return search.withStopWhenStalled(stopsWhenStalled);
    }

    boolean stopsWhenStalled() {
        return stopsWhenStalled;
    }

    Optional<Defence> start() {
        return Optional.ofNullable(start);
    }

    void announce(Progress progress, Defence best) {
        listener.accept(progress);
        if (defenceListener != null) {
            defenceListener.accept(best);
        }
    }

    public String lp() {
        return lp;
    }

    public String routes() {
        return routes;
    }

    public int candidates() {
        return candidates;
    }

    public int iterationCap() {
        return iterationCap;
    }

    /** Returns the deadline of a run that has already used some of its time. */
    Deadline deadline(Duration spent) {
        return Deadline.after(timeLimit.minus(spent)).orWhen(cancellation);
    }

    /** Returns the options that can change the plan, by their names on the command line. */
    Map<String, String> describe() {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("game", Words.of(game));
        options.put("method", Words.of(method));
        options.put("tie", Words.of(tieBreaking));
        options.put("time-limit", Words.number((double) timeLimit.toSeconds() + timeLimit.toNanosPart() / 1e9));
        options.put("gap", Double.toString(gap()));
        options.put("threads", Integer.toString(threads()));
        if (game == Game.MIXED && tieBreaking == TieBreaking.PESSIMISTIC) {
            options.put("margin", Double.toString(margin()));
        }
        if (maxConfigurations() < Integer.MAX_VALUE) {
            options.put("max-configurations", Integer.toString(maxConfigurations()));
        }
        if (statedNumbers) {
            options.put("stated-numbers", "true");
        }
        if (detectionError != null) {
            options.put("detection-error", detectionError.toString());
        }
        if (deterrenceError != null) {
            options.put("deterrence-error", deterrenceError.toString());
        }
        if (proofListener != null) {
            options.put("proof", "true");
        }
        options.put("lp", lp);
        if (method == Method.RGR) {
            options.put("routes", routes);
            options.put("candidates", Integer.toString(candidates));
            options.put("iterations", Integer.toString(iterationCap));
        }
        return options;
    }
}
