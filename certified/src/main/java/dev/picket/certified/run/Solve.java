package dev.picket.certified.run;

import dev.picket.certified.mixed.MixedSearch;
import dev.picket.certified.mixed.Rotas;
import dev.picket.certified.proof.ProofFile;
import dev.picket.certified.pure.PureSearch;
import dev.picket.certified.search.Equilibrium;
import dev.picket.certified.search.Incumbent;
import dev.picket.certified.search.Mechanism;
import dev.picket.certified.search.Programs;
import dev.picket.certified.search.Statistics;
import dev.picket.certified.search.Witness;
import dev.picket.certified.search.Workers;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Mixture;
import dev.picket.core.game.Subgame;
import dev.picket.core.objective.AttainableChances;
import dev.picket.core.objective.Valuation;
import dev.picket.core.response.BestRoutes;
import dev.picket.core.response.PlanAssembly;
import dev.picket.model.Attack;
import dev.picket.model.Certificate;
import dev.picket.model.Deadline;
import dev.picket.model.Defence;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import java.util.Map;
import java.util.Optional;

/** One run of the certified solver: compile, presolve, search, and map the result back. */
public final class Solve {

    /** A mixed search that the clock ends leaves the rest of the time for smaller rotas. */
    private static final double SHARE_BEFORE_SHRINKING = 0.94;

    private final Scenario scenario;
    private final Game kind;
    private final TieBreaking tie;
    private final Request settings;
    private final Programs programs;
    private final Workers workers;
    private final History history;
    private final CoreGame compiled;
    private final Subgame presolved;

    private Solve(Scenario scenario, Game kind, TieBreaking tie, Request settings, Programs programs, Workers workers) {
        this.scenario = scenario;
        this.kind = kind;
        this.tie = tie;
        this.settings = settings;
        this.programs = programs;
        this.workers = workers;
        history = new History(settings.listener(), this::announce, programs.statistics);
        long start = System.nanoTime();
        compiled = CoreGame.of(scenario, kind, settings.proofListener() != null);
        presolved = Subgame.presolve(compiled);
        programs.statistics.charge(Statistics.Phase.PRESOLVE, start);
    }

    public static Plan of(Scenario scenario, Game kind, TieBreaking tie, Request request, Programs programs) {
        try (Workers workers = new Workers(request.threads())) {
            return new Solve(
                            scenario,
                            kind,
                            tie,
                            request,
                            request.proofListener() == null ? programs : programs.forProof(),
                            workers)
                    .run();
        }
    }

    /** A randomised optimum says nothing about the search for a fixed plan. */
    private Incumbent blank(Game game, Incumbent.Observer observer) {
        Valuation general = Valuation.of(scenario, game, tie);
        Valuation valuation = game == Game.PURE && programs.tuning.uses(Mechanism.ATTAINABLE_CHANCES)
                ? general.within(AttainableChances.of(presolved.game))
                : general;
        Defence optimum = game == kind ? settings.knownOptimum() : null;
        return new Incumbent(
                presolved.game,
                game,
                valuation,
                settings.gap(),
                optimum == null ? null : Witness.of(presolved.game, valuation, inPresolved(optimum)),
                observer);
    }

    private void announce(Mixture better) {
        if (settings.defenceListener() != null) {
            settings.defenceListener().accept(presolved.toWhole(better).toDefence(compiled));
        }
    }

    private Mixture inPresolved(Defence defence) {
        return presolved.fromWhole(Mixture.of(compiled, defence));
    }

    private Plan run() {
        Incumbent best = blank(kind, history);
        Incumbent blank = best.copy(Incumbent.Observer.NONE);
        history.begin(compiled, best);
        int cap = kind == Game.PURE ? 1 : settings.maxConfigurations();
        Optional<Mixture> start = Optional.ofNullable(settings.start()).map(this::inPresolved);
        start.filter(mixture -> mixture.size() <= cap)
                .ifPresent(mixture -> best.offer(mixture, programs.deadline.withGrace()));
        if (kind == Game.PURE) {
            Programs search = untilStalled(programs.deadline);
            new PureSearch(best, search, workers, settings.seed()).run();
            return finish(toPlan(best, search));
        }
        if (cap == Integer.MAX_VALUE) {
            return finish(searchFreely(best, blank));
        }
        // A capped plan is held apart from the best without a cap, which supplies its bound and its material.
        Incumbent uncapped = best.copy(Incumbent.Observer.NONE);
        start.filter(mixture -> mixture.size() > cap)
                .ifPresent(mixture -> uncapped.offer(mixture, programs.deadline.withGrace()));
        return finish(searchWithin(cap, best, uncapped));
    }

    private PureSearch fixedSearch(Programs within) {
        return new PureSearch(blank(Game.PURE, Incumbent.Observer.NONE), within, workers, settings.seed());
    }

    /** Returns the programs for a search that may end by stalling. */
    private Programs untilStalled(Deadline deadline) {
        return programs.until(settings.stopsWhenStalled() ? deadline.orWhen(history::hasStalled) : deadline);
    }

    private Plan.Builder searchFreely(Incumbent best, Incumbent blank) {
        // A search that the clock ends must leave time to shrink its plan. One that its gap ends is not affected.
        Programs main =
                untilStalled(kind == Game.MIXED ? programs.deadline.share(SHARE_BEFORE_SHRINKING) : programs.deadline);
        PureSearch pure = fixedSearch(main);
        MixedSearch search = new MixedSearch(best, pure, main, workers, settings.seed(), settings.margin());
        Rotas rotas = new Rotas(programs, workers, settings.seed(), settings.margin());
        try (search) {
            search.run();
        }
        blank.offer(pure.incumbent());
        Map<Integer, Double> smaller = rotas.smaller(search, blank);
        rotas.dropSpares(best);
        return toPlan(best, main).smallerRotas(best.defence().size() > Rotas.MANY ? smaller : Map.of());
    }

    private Plan.Builder searchWithin(int cap, Incumbent best, Incumbent uncapped) {
        Programs main = untilStalled(programs.deadline);
        PureSearch pure = fixedSearch(main);
        try (MixedSearch search = new MixedSearch(uncapped, pure, main, workers, settings.seed(), settings.margin())) {
            new Rotas(main, workers, settings.seed(), settings.margin()).searchWithin(cap, best, search, pure);
        }
        best.takeBound(uncapped);
        return describeCap(toPlan(best, main), best, uncapped);
    }

    private Plan.Builder describeCap(Plan.Builder plan, Incumbent capped, Incumbent uncapped) {
        double share = capped.loss() - uncapped.loss();
        if (share <= Tolerances.NOISE) {
            return plan.diagnostic("capCost", 0)
                    .note(
                            capped.isDone()
                                    ? "The cap on configurations costs nothing."
                                    : "No better plan was found without the cap on configurations. The gap includes what it may cost.");
        }
        double worth = kind == Game.NASH
                ? uncapped.equilibrium().utilities().defender()
                : uncapped.valuation.value(uncapped.response().nonDetection);
        return plan.diagnostic("capCost", share)
                .diagnostic("uncappedConfigurations", uncapped.defence().size())
                .note("The cap of " + Words.count(settings.maxConfigurations(), "configuration") + " costs "
                        + Words.percent(share, 2) + " of all that is at stake, against the best plan found without it ("
                        + uncapped.defence().size() + " configurations, worth " + Words.number(worth)
                        + "). The gap includes this.");
    }

    private Plan.Builder toPlan(Incumbent best, Programs search) {
        Mixture defence = presolved.toWhole(best.defence());
        BestRoutes response = best.response().inWhole(presolved);
        Plan.Builder plan = kind == Game.NASH
                ? nashPlan(best, defence, response)
                : PlanAssembly.stackelberg(compiled, kind, "auto", defence, response, tie);
        if (kind != Game.NASH) {
            Plan valued = plan.build();
            plan.certificate(Certificate.Stackelberg.of(scenario, valued.objective(), best.upperBound()));
            passOnProof(valued, best, best.bound(), scenario.defenderSpan());
        }
        if (search.deadline.expired() && !best.isDone()) {
            plan.note(
                    history.stoppedByStalling()
                            ? "The search stopped because neither the plan nor the bound was gaining. Give a time limit or a gap to search on."
                            : "The search was stopped early; more time may narrow the gap.");
        }
        if (kind == Game.MIXED
                && tie == TieBreaking.PESSIMISTIC
                && scenario.uncertainty().isEmpty()) {
            plan.note(
                    "Under pessimistic ties the best value may only be approached. The search aimed to keep the intruder "
                            + Words.number(settings.margin()) + " from indifference where its choice matters.");
        }
        return plan;
    }

    /** A lifted route is at least as good for the intruder against every placement, so the duals' bound still holds for it. */
    private Plan.Builder nashPlan(Incumbent best, Mixture mixture, BestRoutes response) {
        Defence defence = mixture.toDefence(compiled);
        PlanAssembly.verify(compiled, defence, response, 1);
        Equilibrium found = Equilibrium.of(
                compiled,
                mixture,
                response,
                new Equilibrium.Duals(
                        presolved.toWhole(best.duals().routes()), best.duals().least()),
                settings.gap());
        Attack attack = found.attack().toAttack(compiled);
        Plan.Builder plan = Plan.builder(kind, "auto", defence, attack, scenario.utilities(defence, attack))
                .tieBreaking(tie)
                .certificate(found.certificate())
                .detection(compiled.detectionByTarget(response.nonDetection));
        passOnProof(plan.build(), best, Double.POSITIVE_INFINITY, found.scale());
        return plan;
    }

    private void passOnProof(Plan plan, Incumbent best, double loss, double unit) {
        if (settings.proofListener() != null) {
            settings.proofListener().accept(new ProofFile(scenario, plan, best.reasons(), loss, unit));
        }
    }

    private Plan finish(Plan.Builder plan) {
        history.log();
        programs.statistics.addTo(plan);
        programs.failure()
                .ifPresent(failure ->
                        plan.note("Part of the search was given up, which the gap allows for: " + failure + "."));
        return PlanAssembly.withGuarantee(
                scenario, plan.history(history.entries()).build(), Deadline.never());
    }
}
