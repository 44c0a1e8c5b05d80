package dev.picket.engine;

import dev.picket.model.Game;

/** How a plan is found. */
public enum Method {
    /** The certified solver, which proves how good its plan is. */
    AUTO,
    /** Lists every strategy. Exact, for small games. */
    ENUMERATE,
    /** The paper's local search, for the pure game. */
    RADAR,
    /** The repair stage of RADAR alone. */
    RAD,
    /** The paper's baseline, for the pure game. */
    GREEDY,
    /** The paper's restricted game, for the Nash and mixed games. */
    RGR;

    /** Returns whether this method solves a game. */
    public boolean solves(Game game) {
        return this == AUTO || this == ENUMERATE || (this == RGR) == (game != Game.PURE);
    }
}
