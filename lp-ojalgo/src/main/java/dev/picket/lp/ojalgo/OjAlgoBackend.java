package dev.picket.lp.ojalgo;

import dev.picket.lp.Capability;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpSession;
import dev.picket.lp.LpSolver;
import java.util.Set;

/** ojAlgo's simplex, under a branch-and-bound of Picket's own for MILPs. Each solve starts from scratch. */
public final class OjAlgoBackend implements LpBackend {
    public OjAlgoBackend() {}

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "ojAlgo; pure Java";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.DUALS, Capability.INTEGERS);
    }

    @Override
    public int speedRank(LinearProgram program) {
        return 20;
    }

    @Override
    public LpSession open(LinearProgram program) {
        // Without this, ojAlgo prints a notice about the hardware on standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
        return limit -> program.hasIntegers()
                ? BranchAndBound.solve(program, LpSolver.of(this), limit)
                : new OjAlgoModel(program).minimise(limit);
    }
}
