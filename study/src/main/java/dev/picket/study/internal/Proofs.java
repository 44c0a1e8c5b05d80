package dev.picket.study.internal;

import dev.picket.certified.Proof;
import dev.picket.checker.Checker;
import dev.picket.checker.Verdict;
import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.io.internal.AtomicFile;
import dev.picket.io.internal.InputFile;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Claim;
import dev.picket.report.internal.PlanWords;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Saves proofs, and puts them to the checker with any scenario that Picket can read. */
public final class Proofs {
    public static final String ENDING = ".proof";

    /** On open ground, this follows a proof's name in that of its network's file. */
    public static final String NETWORK_ENDING = ".network.json";

    private Proofs() {}

    /** Returns where a plan's proof usually is. */
    public static Path beside(Path plan) {
        return plan.resolveSibling(String.valueOf(plan.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ENDING);
    }

    public static Path networkOf(Path proof) {
        return proof.resolveSibling(proof.getFileName() + NETWORK_ENDING);
    }

    /** Returns the network and posts that a plan's proof for some open ground is about. */
    public static Scenario network(Scenario ground, Proof proof, Plan plan) {
        return GroundProofs.network(ground, proof, plan);
    }

    public static void write(Scenario scenario, Proof proof, Plan plan, Path file) {
        if (scenario.ground().isPresent()) {
            Scenarios.write(network(scenario, proof, plan), networkOf(file));
        }
        AtomicFile.write(file, proof::writeTo);
    }

    /** Checks a saved proof, and a plan if there is one. */
    public static Verdict check(Scenario scenario, Path file, @Nullable Plan plan) {
        try (InputStream proof = Files.newInputStream(file)) {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException(file.toString(), "is a folder; name a proof");
            }
            if (scenario.ground().isPresent() && !Files.exists(networkOf(file))) {
                return refusal("a proof for open ground needs the network that was saved with it, " + networkOf(file));
            }
            return check(scenario, proof, () -> Scenarios.read(networkOf(file)), plan);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    public static byte[] text(Proof proof) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            proof.writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toByteArray();
    }

    /** Checks a proof that has just been made, by its {@link #text}. */
    public static Verdict check(Scenario scenario, Proof proof, byte[] text, Plan plan) {
        return check(scenario, new ByteArrayInputStream(text), () -> network(scenario, proof, plan), plan);
    }

    /** {@code network} is asked for only on open ground. */
    private static Verdict check(
            Scenario scenario, InputStream proof, Supplier<Scenario> network, @Nullable Plan plan) {
        Scenario saved = scenario.ground().isPresent() ? network.get() : null;
        Optional<String> mismatch = saved == null ? Optional.empty() : GroundProofs.mismatch(scenario, saved, plan);
        if (mismatch.isPresent()) {
            return refusal(mismatch.get());
        }
        // Options may have replaced the scenario's uncertainty, which only the plan records.
        boolean wasReplaced = plan != null
                && !plan.uncertainty().equals(scenario.uncertainty())
                && plan.provenance()
                        .filter(made -> made.scenarioDigest().equals(scenario.digest()))
                        .isPresent();
        Scenario solved = plan != null && wasReplaced
                ? scenario.toBuilder()
                        .uncertainty(plan.uncertainty().orElse(null))
                        .build()
                : scenario;
        Verdict verdict =
                saved == null ? checkFlat(solved, proof, plan) : GroundProofs.check(solved, saved, proof, plan);
        return wasReplaced
                ? with(
                        verdict,
                        verdict.figures(),
                        "The figures are for the plan's own uncertainty, which replaced the scenario's.")
                : verdict;
    }

    static Verdict checkFlat(Scenario scenario, InputStream proof, @Nullable Plan plan) {
        return Checker.check(bytes(Scenarios.toJson(scenario)), proof, plan == null ? null : bytes(Plans.toJson(plan)));
    }

    static Verdict with(Verdict verdict, Map<String, Double> figures, String remark) {
        return new Verdict(
                verdict.fault(),
                verdict.game(),
                verdict.tieBreaking(),
                figures,
                Stream.concat(verdict.remarks().stream(), Stream.of(remark)).toList());
    }

    static Verdict refusal(String fault) {
        return new Verdict(fault, "", "", Map.of(), List.of());
    }

    private static InputStream bytes(String json) {
        return new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns whether the checker derived a plan's own bound, or its defender's regret. */
    public static boolean supports(Verdict verdict, Scenario scenario, Plan plan) {
        return Claim.of(plan)
                .filter(claim -> claim.followsFrom(claim.among(verdict.game(), verdict.figures()), scenario))
                .isPresent();
    }

    /** Returns the plan with the note, for its page, that its bound was checked today, if it was. */
    public static Plan noting(Verdict verdict, Scenario scenario, Plan plan) {
        return !supports(verdict, scenario, plan)
                ? plan
                : plan.toBuilder()
                        .note(PlanWords.CHECKED + " on " + LocalDate.now(ZoneId.systemDefault())
                                + " by a separate program, from a proof"
                                + (scenario.ground().isPresent() ? " about the routes that were found." : "."))
                        .build();
    }
}
