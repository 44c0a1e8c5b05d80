package dev.picket.lp.dense;

import dev.picket.lp.Capability;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import java.util.Set;

/**
 * The revised simplex method with a dense inverse. A pivot costs the square of the number of rows that are at a bound,
 * and a session keeps its basis as the program grows. That suits the solvers' many re-solves with a few hundred such
 * rows, where sparse solvers spend their time on setting up.
 */
public final class DenseBackend implements LpBackend {
    private static final double FAST_CELLS = 4e6;
    private static final double MOST_CELLS = 4e7;

    public DenseBackend() {}

    @Override
    public String name() {
        return "dense";
    }

    @Override
    public String description() {
        return "Picket's own warm-started simplex for small dense LPs; pure Java";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.DUALS, Capability.WARM_START);
    }

    @Override
    public int speedRank(LinearProgram program) {
        return cells(program) <= FAST_CELLS ? 40 : 25;
    }

    /** The most that the inverse can have. */
    private static double cells(LinearProgram program) {
        return Math.pow(Math.min(program.rowCount(), program.columnCount()), 2);
    }

    @Override
    public LpSession open(LinearProgram program) {
        Simplex simplex = new Simplex(program);
        return limit -> cells(program) > MOST_CELLS
                ? LpResult.failed("the program is too large for a dense inverse")
                : simplex.solve(limit);
    }
}
