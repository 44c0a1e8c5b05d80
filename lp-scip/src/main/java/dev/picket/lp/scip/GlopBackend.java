package dev.picket.lp.scip;

import dev.picket.lp.Capability;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpException;
import dev.picket.lp.LpSession;
import java.util.Optional;
import java.util.Set;

/** Glop, the sparse simplex inside OR-Tools. */
public final class GlopBackend implements LpBackend {
    public GlopBackend() {}

    @Override
    public String name() {
        return "glop";
    }

    @Override
    public String description() {
        return "Glop, bundled in OR-Tools; for large sparse LPs";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.DUALS, Capability.WARM_START);
    }

    @Override
    public Optional<String> whyUnavailable() {
        return OrToolsNatives.load();
    }

    @Override
    public int speedRank(LinearProgram program) {
        return 30;
    }

    @Override
    public LpSession open(LinearProgram program) {
        whyUnavailable().ifPresent(reason -> {
            throw new LpException(reason);
        });
        return OrToolsSession.glop(program);
    }
}
