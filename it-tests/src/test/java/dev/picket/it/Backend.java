package dev.picket.it;

import dev.picket.lp.LpSolver;
import dev.picket.lp.ojalgo.OjAlgoBackend;
import dev.picket.lp.scip.ScipBackend;

/** The two backends on which every theorem is checked, each on its own. */
enum Backend {
    OJALGO,
    SCIP;

    LpSolver lp() {
        return LpSolver.of(this == OJALGO ? new OjAlgoBackend() : ScipBackend.bundled());
    }
}
