package dev.picket.bench;

import dev.picket.certified.Proof;
import dev.picket.checker.Verdict;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.study.internal.Proofs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** What the checker made of a plan's proof. */
record CheckedProof(Verdict verdict, boolean supportsPlan, long bytes, double seconds) {
    static CheckedProof of(Scenario scenario, Plan plan, Proof proof) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            proof.writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long start = System.nanoTime();
        Verdict verdict = Proofs.check(
                scenario, new ByteArrayInputStream(text.toByteArray()), () -> Proofs.network(scenario, proof), plan);
        return new CheckedProof(
                verdict, Proofs.supports(verdict, scenario, plan), text.size(), (System.nanoTime() - start) / 1e9);
    }
}
