package dev.picket.certified.search;

import dev.picket.model.Game;
import java.util.Set;

/** The parts of the search that only make it faster. Each can be switched off, and {@code bench/run ablate} shows what it gains. */
public enum Mechanism {
    DIRECT_SEARCH(Game.PURE),
    ATTAINABLE_CHANCES(Game.PURE),
    FOOTHOLDS(Game.PURE),
    CUTSET_ANNEALING(Game.PURE),
    LURE_TUNING(Game.PURE),
    COST_CURVES(Game.PURE),
    GENERAL_CURVES(Game.PURE),
    HUBS(Game.PURE),
    SURVIVORS(Game.PURE),
    STEPS(Game.PURE),
    ROUTE_BUNDLES(Game.MIXED),
    SURVEY(Game.MIXED),
    CUTSET_COMPLETION(Game.MIXED),
    DIRECT_GENERATION(Game.MIXED),
    SMOOTHING(Game.MIXED),
    DUAL_AVERAGING(Game.MIXED);

    /** The ones that a proof has no rule for. */
    public static final Set<Mechanism> UNPROVABLE = Set.of(SURVIVORS, STEPS);

    /** The game in which it does most. */
    public final Game game;

    Mechanism(Game game) {
        this.game = game;
    }
}
