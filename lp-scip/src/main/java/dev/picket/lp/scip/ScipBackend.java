package dev.picket.lp.scip;

import dev.picket.lp.Capability;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpException;
import dev.picket.lp.LpSession;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * SCIP, for LPs and MILPs. It uses the user's own build of JSCIPOpt when the environment variable
 * {@code PICKET_JSCIPOPT} names the folder that holds {@code scip.jar} and the {@code jscip} library, and otherwise
 * the SCIP inside OR-Tools. Neither binding returns duals.
 */
public final class ScipBackend implements LpBackend {
    /** SCIP would swallow Ctrl-C, and its default tolerances are looser than the checks. */
    static final Map<String, Object> SETTINGS = Map.of(
            "misc/catchctrlc",
            false,
            "numerics/feastol",
            1e-9,
            "numerics/dualfeastol",
            1e-9,
            "numerics/epsilon",
            1e-10,
            "numerics/sumepsilon",
            1e-9);

    private final @Nullable Jscipopt own;

    public ScipBackend() {
        this(Optional.ofNullable(System.getenv("PICKET_JSCIPOPT"))
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .orElse(null));
    }

    private ScipBackend(@Nullable Path folder) {
        own = folder == null ? null : Jscipopt.in(folder);
    }

    /** Returns the SCIP inside OR-Tools, whatever the environment says. */
    public static ScipBackend bundled() {
        return new ScipBackend(null);
    }

    /** Returns SCIP through the JSCIPOpt build in the given folder. */
    public static ScipBackend jscipopt(Path folder) {
        return new ScipBackend(folder);
    }

    @Override
    public String name() {
        return "scip";
    }

    @Override
    public String description() {
        return own == null ? "SCIP, bundled in OR-Tools" : "SCIP, through JSCIPOpt";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.INTEGERS);
    }

    @Override
    public Optional<String> whyUnavailable() {
        return own == null ? OrToolsNatives.load() : own.load();
    }

    @Override
    public int speedRank(LinearProgram program) {
        return program.hasIntegers() ? 40 : 10;
    }

    @Override
    public LpSession open(LinearProgram program) {
        whyUnavailable().ifPresent(reason -> {
            throw new LpException(reason);
        });
        Jscipopt binding = own;
        if (binding != null) {
            return limit -> Abandonable.run(() -> binding.solve(program, limit), limit);
        }
        // A model that once ran out of time returns at once ever after, so each solve gets a new one.
        return limit -> Abandonable.run(
                () -> {
                    try (LpSession once = OrToolsSession.scip(program)) {
                        return once.solve(limit);
                    }
                },
                limit);
    }
}
