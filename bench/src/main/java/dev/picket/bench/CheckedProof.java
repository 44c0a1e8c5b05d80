package dev.picket.bench;

import dev.picket.certified.Proof;
import dev.picket.checker.Verdict;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.study.internal.Proofs;

/** What the checker made of a plan's proof. */
record CheckedProof(Verdict verdict, boolean supportsPlan, long bytes, double seconds) {
    static CheckedProof of(Scenario scenario, Plan plan, Proof proof) {
        byte[] text = Proofs.text(proof);
        long start = System.nanoTime();
        Verdict verdict = Proofs.check(scenario, proof, text, plan);
        return new CheckedProof(
                verdict, Proofs.supports(verdict, scenario, plan), text.length, (System.nanoTime() - start) / 1e9);
    }
}
