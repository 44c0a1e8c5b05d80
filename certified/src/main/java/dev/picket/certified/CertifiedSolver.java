package dev.picket.certified;

import dev.picket.certified.game.Context;
import dev.picket.certified.game.Ledger;
import dev.picket.certified.mixed.MixedSearch;
import dev.picket.certified.mixed.Rota;
import dev.picket.certified.pure.PureSearch;
import dev.picket.lp.LpSolver;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.FlatGame;
import dev.picket.model.internal.Mixture;
import dev.picket.model.internal.Placement;
import dev.picket.model.internal.Words;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Solves any of the three games with a proven gap, without enumeration. It holds a verified plan and a bound for the
 * whole network at all times, so it can be stopped whenever. When it stops by its gap, the plan depends only on the
 * scenario, the settings and the LP backend, and not on the number of threads.
 */
public final class CertifiedSolver {
    /** With a cap on the configurations, this share of the time goes to the uncapped plan and the bound. */
    private static final double UNCAPPED_SHARE = 0.7;

    private final LpSolver lp;
    private final SearchSettings settings;

    public CertifiedSolver(LpSolver lp, SearchSettings settings) {
        this.lp = lp;
        this.settings = settings;
    }

    /** Returns the best plan found, with its certificate. The tie rule plays no part in the Nash game. */
    public Plan solve(Scenario scenario, Game kind, TieBreaking tie, Deadline deadline) {
        ExecutorService helper = settings.threads < 2
                ? null
                : Executors.newSingleThreadExecutor(task -> {
                    Thread thread = new Thread(task, "picket-search");
                    thread.setDaemon(true);
                    return thread;
                });
        try {
            History history = new History(settings.listener);
            return search(new Context(new FlatGame(scenario), lp, deadline, settings.seed, helper), kind, tie, history);
        } finally {
            if (helper != null) {
                helper.shutdownNow();
            }
        }
    }

    private Plan search(Context context, Game kind, TieBreaking tie, History history) {
        Ledger ledger = new Ledger(context.game, kind, tie, settings.gap, history);
        Mixture start = settings.start == null ? Mixture.of(Placement.EMPTY) : Mixture.of(context.game, settings.start);
        history.accept(ledger);
        if (kind != Game.PURE || start.size() == 1) {
            ledger.offer(start, context.deadline.withGrace());
        }
        if (kind == Game.PURE) {
            new PureSearch(context, ledger).run();
            return toPlan(context, ledger, history).build();
        }
        boolean capped = settings.maxConfigurations < Integer.MAX_VALUE;
        Context uncapped = capped ? context.until(context.deadline.share(UNCAPPED_SHARE)) : context;
        PureSearch pure = new PureSearch(uncapped, new Ledger(context.game, Game.PURE, tie, settings.gap, each -> {}));
        new MixedSearch(uncapped, ledger, settings.margin, pure).run();
        Rota.simplify(context, ledger, settings.margin);
        if (ledger.defence().size() <= settings.maxConfigurations) {
            Plan.Builder plan = toPlan(context, ledger, history);
            return (capped ? plan.diagnostic("capCost", 0).note("The cap on configurations costs nothing.") : plan)
                    .build();
        }
        Ledger rota = ledger.withoutPlan();
        for (int step = 0; step < 10 * (settings.maxConfigurations == 1 ? 100 : 1) && !pure.isFinished(); step++) {
            pure.step();
        }
        rota.offer(pure.ledger().defence().placements.get(0));
        if (start.size() <= settings.maxConfigurations) {
            rota.offer(start, context.deadline.withGrace());
        }
        Rota.cap(context, ledger, rota, settings.maxConfigurations, settings.margin);
        history.accept(rota);
        double share = Math.max(0, rota.loss() - ledger.loss());
        return toPlan(context, rota, history)
                .diagnostic("capCost", share)
                .diagnostic("uncappedConfigurations", ledger.defence().size())
                .note("The cap of " + Words.count(settings.maxConfigurations, "configuration") + " costs "
                        + Words.percent(share, 2) + " of all that is at stake, against the best plan found without it ("
                        + ledger.defence().size() + " configurations, worth "
                        + Words.number(ledger.outcome().utilities().defender()) + "). The gap includes this.")
                .build();
    }

    private Plan.Builder toPlan(Context context, Ledger ledger, History history) {
        FlatGame game = context.game;
        Ledger.Outcome outcome = ledger.outcome();
        Plan.Builder plan = Plan.builder(
                        ledger.kind,
                        "auto",
                        ledger.defence().toDefence(game),
                        outcome.attack().toAttack(game),
                        outcome.utilities())
                .tieBreaking(ledger.tie)
                .certificate(outcome.certificate())
                .detection(game.detectionByTarget(ledger.response().nonDetection))
                .history(history.entries());
        if (context.deadline.expired() && !ledger.isDone()) {
            plan.note("The search was stopped early; more time may narrow the gap.");
        }
        if (ledger.kind == Game.MIXED && ledger.tie == TieBreaking.PESSIMISTIC) {
            plan.note(
                    "Under pessimistic ties the best value may only be approached. The search aimed to keep the intruder "
                            + Words.number(settings.margin) + " from indifference where its choice matters.");
        }
        context.lpFailure()
                .ifPresent(failure ->
                        plan.note("Part of the search was given up, which the gap allows for: " + failure + "."));
        return plan;
    }
}
