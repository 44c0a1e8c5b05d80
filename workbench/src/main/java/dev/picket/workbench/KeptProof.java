package dev.picket.workbench;

import dev.picket.certified.Proof;
import dev.picket.checker.Verdict;
import dev.picket.io.Scenarios;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.study.internal.Proofs;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** A run's proof until it is saved, as the text of each of its files by its ending; and the plan, which says that it was checked. */
record KeptProof(Plan plan, Map<String, String> files) {
    /** Writes a proof out and puts it to the checker. */
    static KeptProof of(Scenario scenario, Plan plan, Proof proof) {
        byte[] text = Proofs.text(proof);
        Verdict verdict = Proofs.check(scenario, proof, text, plan);
        Map<String, String> files =
                new LinkedHashMap<>(Map.of(Proofs.ENDING, new String(text, StandardCharsets.UTF_8)));
        if (scenario.ground().isPresent()) {
            files.put(Proofs.ENDING + Proofs.NETWORK_ENDING, Scenarios.toJson(Proofs.network(scenario, proof, plan)));
        }
        return new KeptProof(Proofs.noting(verdict, scenario, plan), files);
    }
}
