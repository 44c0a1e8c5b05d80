package dev.picket.bench;

import dev.picket.certified.Proof;
import dev.picket.checker.Verdict;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.study.internal.Proofs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the checker made of a plan's proof. */
record CheckedProof(Verdict verdict, boolean supportsPlan, long bytes, double seconds) {
    /** Goes through a file, as the commands do, since a proof may be larger than the heap. */
    static CheckedProof of(Scenario scenario, Plan plan, Proof proof) {
        try {
            Path file = Files.createTempFile("picket", Proofs.ENDING);
            try {
                Proofs.write(scenario, proof, plan, file);
                long start = System.nanoTime();
                Verdict verdict = Proofs.check(scenario, file, plan);
                double seconds = (System.nanoTime() - start) / 1e9;
                return new CheckedProof(verdict, Proofs.supports(verdict, scenario, plan), Files.size(file), seconds);
            } finally {
                Files.delete(file);
                Files.deleteIfExists(Proofs.networkOf(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
