package dev.picket.engine;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.CertifiedSolver;
import dev.picket.certified.Proof;
import dev.picket.certified.SearchSettings;
import dev.picket.core.objective.Valuation;
import dev.picket.engine.GroundCandidates.Candidate;
import dev.picket.ground.Stakes;
import dev.picket.ground.Terrain;
import dev.picket.ground.WalkNetwork;
import dev.picket.lp.LpSolver;
import dev.picket.model.Attack;
import dev.picket.model.Certificate;
import dev.picket.model.Configuration;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Progress;
import dev.picket.model.Scenario;
import dev.picket.model.Status;
import dev.picket.model.TieBreaking;
import dev.picket.model.Utilities;
import dev.picket.model.internal.Places;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a game on open ground. It plans for the routes known so far, which bounds every plan on the ground. It then looks on
 * the ground for routes that beat that plan, which values it, and plans again with those.
 */
final class GroundSearch {
    /** The search leaves the time of so many close looks for valuing its plan, and at most this share of its own. */
    private static final double LAST_LOOKS = 5;

    private static final double LAST_SHARE = 0.3;

    /** Of that time, this share goes to finding a plan that a close look leaves the best. */
    private static final double LAST_CHECKS = 0.4;

    /** Short rounds seek a fixed plan until none has gained for as long as the last gain took and these seconds more, or for this share of the time. */
    private static final double SEEKING_SECONDS = 8;

    private static final double SEEKING_SHARE = 0.5;

    /** A round aims to leave this share of the gap. A plan that claims to close as much is looked at before anything more is proven. */
    private static final double ROUND_GAP = 0.5;

    /** Setting a round up takes about a tenth of a second, so it runs at least this long. */
    private static final double SHORTEST_ROUND = 0.1;

    /** A round of a randomised game takes at most this share of the time so far, since new routes gain more than a closer solve. */
    private static final double ROUND_SHARE = 0.06;

    /** A fate that costs this share of the span calls for a round that aims at the true game, with at least this chance to spare. */
    private static final double SLIP = 2e-3;

    /** While fates slip, so many aimed rounds follow each one for the bound. */
    private static final int AIMED_ROUNDS = 4;

    /** The aim allows for what recent looks have gained, up to this chance; with more it gives targets up. Each round keeps this share of that. */
    private static final double MOST_ALLOWANCE = 0.012;

    private static final double ALLOWANCE_KEPT = 0.7;

    /** The best plan gets a close look at once, while those have taken less than this share of the time. */
    private static final double CHECKING_SHARE = 0.2;

    /** A fixed plan falls by one narrow lane between its views, which only a close look finds. */
    private static final double FIXED_CHECKING_SHARE = 0.4;

    /** The search has stalled once its gap has not narrowed by this much for as long as that last took, and these seconds more. */
    private static final double GAIN = 1e-3;

    private static final double PATIENCE_SECONDS = 5;

    private final long start = System.nanoTime();
    private final Scenario scenario;
    private final SolveOptions options;
    private final Game game;
    private final LpSolver lp;
    private final Stakes stakes;
    private final Valuation valuation;

    private final double span;
    private final KnownWalks known;
    private final WalkNetwork.Maker networks;
    private final GroundCandidates candidates;
    private final List<Progress> history = new ArrayList<>();
    private double bound;

    /** The last round's plan. A rota's configurations suit the known walks better than the best plan's do. */
    private @Nullable Defence latest;

    private int aimedInARow = AIMED_ROUNDS;

    private int rounds;

    /** If one is asked for, the proof of the last round, and that of the bound. */
    private @Nullable Proof latestProof;

    private @Nullable Proof proofOfBound;

    GroundSearch(Scenario scenario, SolveOptions options, LpSolver lp) {
        if (options.method() != Method.AUTO) {
            throw new InvalidInputException(
                    "method",
                    Words.of(options.method())
                            + " needs a fixed network, which open ground lacks; use the method auto");
        }
        this.scenario = scenario;
        this.options = options;
        this.lp = lp;
        game = options.game();
        stakes = new Stakes(scenario, game);
        valuation = Valuation.of(scenario, game, options.tieBreaking());

        span = scenario.defenderSpan();
        bound = game == Game.NASH
                ? 0
                : scenario.targets().stream()
                        .mapToDouble(target -> target.defender().detected())
                        .sum();
        known = new KnownWalks(scenario, options.threads());
        networks = new WalkNetwork.Maker(scenario);
        candidates = new GroundCandidates(scenario, game, valuation, known);
    }

    Plan solve(Deadline deadline) {
        double limit = deadline.remainingSeconds();
        Deadline search = deadline.orWhen(() ->
                deadline.remainingSeconds() < Math.min(LAST_SHARE * limit, LAST_LOOKS * candidates.closeLookSeconds));
        Stream.concat(
                        Stream.of(Defence.of(new Configuration(scenario.required()))),
                        options.start().filter(this::isAllowed).stream())
                .forEach(defence -> candidates.consider(new Candidate(defence), search));
        while (true) {
            boolean isSettled = searchOn(search, limit);
            if (lacksProof()) {
                round(false, search);
            }
            candidates.checkBest(deadline.share(LAST_CHECKS));
            Optional<String> ending = isSettled
                    ? Optional.empty()
                    : Optional.of(
                            search.expired()
                                    ? "The search was stopped early; more time may narrow the gap."
                                    : "The search stopped because neither the plan nor the bound was gaining. Give a time limit or a gap to search on.");
            Candidate chosen = candidates.choose(
                    game == Game.NASH && options.proofListener().isPresent());
            Plan.Builder finished = finish(chosen, deadline);
            ending.ifPresent(finished::note);
            Plan plan = finished.build();
            if (!isSettled || search.expired() || !wasOverturned(plan, search)) {
                options.proofListener()
                        .ifPresent(listener ->
                                listener.accept(requireNonNull(game == Game.NASH ? chosen.proof() : proofOfBound)));
                return plan;
            }
        }
    }

    /** The last and finest look can undo a bare deterrence. The time that is left then goes to a plan that allows for what it found. */
    private boolean wasOverturned(Plan plan, Deadline deadline) {
        double claimed = gap();
        if (plan.certificate().orElseThrow().gap() < Math.max(claimed, options.gap()) + SLIP) {
            return false;
        }
        candidates.lookAtBest(deadline);
        candidates.allowance = MOST_ALLOWANCE;
        return gap() > claimed;
    }

    /** Does rounds, and returns whether they came to an end of their own. */
    private boolean searchOn(Deadline search, double limit) {
        double gapAtGain = Double.POSITIVE_INFINITY;
        double stallsAt = Double.POSITIVE_INFINITY;

        double improvedAt = 0;
        boolean isOpen = true;
        while (!search.expired()
                && isOpen
                && gap() > options.gap()
                && !(options.stopsWhenStalled() && seconds() > stallsAt)) {
            double before = best().value();
            isOpen = round(
                    game == Game.PURE && seconds() > Math.min(2 * improvedAt + SEEKING_SECONDS, SEEKING_SHARE * limit),
                    search);
            improvedAt = best().value() > before + GAIN * span ? seconds() : improvedAt;
            if (!isOpen
                    || gap() <= options.gap()
                    || candidates.checkingSeconds
                            < (game == Game.PURE ? FIXED_CHECKING_SHARE : CHECKING_SHARE) * seconds()) {
                isOpen |= candidates.checkBest(search);
            }
            if (gap() < gapAtGain - GAIN) {
                gapAtGain = gap();
                stallsAt = 2 * seconds() + PATIENCE_SECONDS;
            }
            Progress now = new Progress(seconds(), best().value(), Math.max(bound, best().value()), gap());
            if (history.isEmpty()
                    || now.gap() != history.get(history.size() - 1).gap()) {
                history.add(now);
                options.announce(now, best().defence());
            }
        }
        return !isOpen || gap() <= options.gap();
    }

    private boolean isAllowed(Defence defence) {
        return defence.configurations().size() <= (game == Game.PURE ? 1 : options.maxConfigurations())
                && defence.configurations().stream().allMatch(entry -> scenario.isFeasible(entry.value()));
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private Candidate best() {
        return candidates.best();
    }

    private double gap() {
        return Math.max(0, bound - best().value()) / span;
    }

    /** Does a round, and returns whether another could gain anything. */
    private boolean round(boolean isPatient, Deadline deadline) {
        if (aimedInARow < AIMED_ROUNDS && !isPatient) {
            aimedInARow++;
            aim(deadline);
            return true;
        }
        WalkNetwork network = networks.of(known.current());

        Plan plan = plan(stakes.bounding(network.scenario), stakes::onGround, isPatient, deadline);
        Certificate certificate = plan.certificate().orElseThrow();
        if (certificate instanceof Certificate.Stackelberg proven
                && (stakes.onGround(proven.upperBound()) < bound || (proofOfBound == null && latestProof != null))) {
            bound = stakes.onGround(proven.upperBound());
            proofOfBound = latestProof;
        }
        KnownWalks.Sighting seen = candidates.consider(
                certificate instanceof Certificate.Nash regrets
                        ? new Candidate(
                                plan.defence(),
                                0,
                                false,
                                network.walksOf(plan.attack()),
                                plan.defenderUtility() + regrets.defenderRegret(),
                                latestProof)
                        : new Candidate(plan.defence()),
                deadline);
        boolean isNew = seen.isNew();

        double explained = IntStream.range(0, scenario.targets().size())
                .mapToDouble(target -> scenario.targets().get(target).defender().span() * seen.gainAt(target))
                .sum();
        if (game != Game.NASH
                && stakes.onGround(plan.objective()) - explained - valuation.value(seen.chances()) > SLIP * span
                && !deadline.expired()) {
            aimedInARow = 1;

            isNew |= aim(deadline);
        }
        return isNew || plan.status() != Status.OPTIMAL;
    }

    /** Plans for the true game with some chance to spare, and returns whether that found new routes. */
    private boolean aim(Deadline deadline) {
        Scenario aimed = stakes.aiming(
                networks.of(known.current()).scenario, SLIP + Math.min(MOST_ALLOWANCE, candidates.allowance));
        KnownWalks.Sighting seen = candidates.consider(
                new Candidate(plan(aimed, value -> value, false, deadline).defence()), deadline);
        candidates.allowance = Math.max(ALLOWANCE_KEPT * candidates.allowance, seen.gain());
        return seen.isNew();
    }

    /** Plans on a network of walks. A search for a fixed plan's bound goes on until it claims a much better plan. */
    private Plan plan(Scenario flat, DoubleUnaryOperator onGround, boolean isPatient, Deadline deadline) {
        rounds++;
        double promising = bound - ROUND_GAP * gap() * span;
        double began = seconds();
        AtomicBoolean hasClaim = new AtomicBoolean();
        Deadline until = deadline.orWhen(() -> seconds() > began + SHORTEST_ROUND
                && (hasClaim.get() || (!isPatient && seconds() > (game == Game.PURE ? 1 : 1 + ROUND_SHARE) * began)));
        SearchSettings settings = options.bareSearch()
                .withGap(Math.min(1, ROUND_GAP * ROUND_GAP * gap()))
                .withStart(game == Game.PURE || latest == null ? best().defence() : latest)
                .withSeed(options.seed() + rounds)
                .withListener(
                        progress -> hasClaim.set(isPatient && onGround.applyAsDouble(progress.value()) > promising));
        settings =
                options.proofListener().isEmpty() ? settings : settings.withProofListener(proof -> latestProof = proof);
        Plan plan = new CertifiedSolver(lp, settings).solve(flat, game, TieBreaking.STRONG, until);
        latest = plan.defence();
        return plan;
    }

    private boolean lacksProof() {
        return options.proofListener().isPresent() && latestProof == null;
    }

    private Plan.Builder finish(Candidate best, Deadline deadline) {
        GroundValuation last =
                new GroundValuation(scenario, known, best.defence(), best.attack(), options.fragility(), deadline);
        Plan exact = new Audit(last.network.scenario, deadline.withGrace(), options.fragility())
                .score(best.defence(), options.tieBreaking())
                .recomputed();
        Attack attack = game == Game.NASH ? last.network.attackOn(best.attack()) : exact.attack();
        Utilities listed = last.network.scenario.utilities(best.defence(), attack);
        Plan.Builder plan = Plan.builder(game, "auto", best.defence(), attack, listed)
                .tieBreaking(options.tieBreaking())
                .detection(exact.detection())
                .fragility(exact.fragility().orElse(null))
                .history(history)
                .diagnostic("rounds", rounds)
                .diagnostic("routes", known.size())
                .certificate(
                        game == Game.NASH
                                ? candidates.regrets(best, listed, exact.attackerUtility())
                                : Certificate.Stackelberg.of(
                                        scenario, exact.objective(), Math.max(bound, exact.objective())));
        exact.uncertainty().ifPresent(uncertainty -> plan.guarantee(uncertainty, exact.objective()));
        return last.onGround(plan.build())
                .note(
                        "Intruders are assumed to start "
                                + (new Places(scenario).sources().equals(List.of(Terrain.OUTSIDE))
                                        ? "anywhere on the boundary"
                                        : "at the sources")
                                + " and to go where they like at "
                                + Words.amount(Terrain.of(scenario).orElseThrow().speed)
                                + " m/s. The bound holds for every route on the ground; the plan's own figures are those of the best routes that were found.");
    }
}
