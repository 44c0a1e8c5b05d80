package dev.picket.lp.dense;

import dev.picket.lp.Capability;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import java.util.Set;

/**
 * The simplex method on a dense tableau. A pivot costs rows × columns but runs at the speed of memory, and a session
 * keeps its tableau as the program grows. That suits the solvers' many re-solves of a few hundred dense rows, where
 * sparse solvers spend their time on setting up.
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

    private static double cells(LinearProgram program) {
        return (double) program.rowCount() * program.columnCount();
    }

    @Override
    public LpSession open(LinearProgram program) {
        Simplex simplex = new Simplex(program);
        return limit -> cells(program) > MOST_CELLS
                ? LpResult.failed("the program is too large for a dense tableau")
                : simplex.solve(limit);
    }
}
