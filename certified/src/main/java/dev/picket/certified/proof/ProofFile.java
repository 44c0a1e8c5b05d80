package dev.picket.certified.proof;

import dev.picket.certified.Proof;
import dev.picket.model.Game;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The proof of a plan's certificate: a heading, and the steps that it needs. */
public final class ProofFile implements Proof {
    private final Scenario scenario;
    private final Map<String, Object> heading = new LinkedHashMap<>();
    private final Case all;
    private final double loss;
    private final double unit;

    /** A Nash proof has the plan's strategies, since regrets are about those. Its {@code unit} scales the multipliers to the attack's stakes. */
    public ProofFile(Scenario scenario, Plan plan, Case all, double loss, double unit) {
        this.scenario = scenario;
        this.all = all;
        this.loss = loss;
        this.unit = unit;
        heading.put("format", "picket-proof/1");
        heading.put("game", Words.of(plan.game()));
        heading.put("tieBreaking", Words.of(plan.tieBreaking()));
        if (plan.game() == Game.NASH) {
            heading.put(
                    "defence",
                    plan.defence().configurations().stream()
                            .map(entry -> new TreeMap<>(Map.of(
                                    "probability",
                                    entry.probability(),
                                    "sensors",
                                    entry.value().sensors())))
                            .toList());
            heading.put(
                    "attack",
                    plan.attack().routes().stream()
                            .map(entry -> new TreeMap<>(Map.of(
                                    "target",
                                    entry.value().target(),
                                    "probability",
                                    entry.probability(),
                                    "edges",
                                    entry.value().edges())))
                            .toList());
        }
    }

    @Override
    public Scenario scenario() {
        return scenario;
    }

    @Override
    public void writeTo(OutputStream bytes) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        ProofText out = new ProofText(text, loss, unit);
        List<Step> steps = all.stepsFor(loss);
        try {
            out.value(heading);
            steps.forEach(step -> step.announce(out));
            steps.forEach(step -> step.write(out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        text.flush();
    }
}
