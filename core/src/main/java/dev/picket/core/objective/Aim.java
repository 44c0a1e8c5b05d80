package dev.picket.core.objective;

import dev.picket.model.TieBreaking;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Where the intruder's choices are taken to flip. Bounds use the true points, at the far end of the tolerance for ties.
 * Plans aim inside them, so that round-off cannot flip a choice that the plan relies on.
 *
 * @param share how much of the tolerance is used: 1 for bounds
 * @param margin how far a pessimistic plan keeps from indifference
 */
record Aim(TieBreaking tie, double share, double margin, AttainableChances attainable) {
    static Aim exact(TieBreaking tie) {
        return new Aim(tie, 1, 0, AttainableChances.ANY);
    }

    double tolerance() {
        return share * TieBreaking.TOLERANCE;
    }

    List<Aim> inward(double pessimisticMargin) {
        // Targets that cannot be pulled apart still get a plan from the second aim, valued as a pessimist would.
        return tie == TieBreaking.PESSIMISTIC
                ? List.of(new Aim(tie, 0, pessimisticMargin, attainable), new Aim(tie, 0, 0, attainable))
                // Some optima exist only within the tolerance, so the later aims use ever more of it.
                : DoubleStream.of(0, 0.9, 0.999, 0.999999)
                        .mapToObj(part -> new Aim(tie, part, 0, attainable))
                        .toList();
    }
}
