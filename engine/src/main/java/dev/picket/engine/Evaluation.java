package dev.picket.engine;

import dev.picket.model.Plan;
import java.util.List;

/**
 * What a defence is really worth.
 *
 * @param recomputed the defence with the attacker's exact response to it, and no certificate
 * @param faults each limit or claim that fails; empty if all hold
 * @param remarks what was checked only in part
 */
public record Evaluation(Plan recomputed, List<String> faults, List<String> remarks) {
    public Evaluation {
        faults = List.copyOf(faults);
        remarks = List.copyOf(remarks);
    }
}
