package dev.picket.model;

import dev.picket.model.internal.Interruption;
import dev.picket.model.internal.TooLateZone;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** Hashes a game. Saved plans hold this digest, so what goes into it must never change. */
final class ScenarioDigest {
    private ScenarioDigest() {}

    static String of(Scenario scenario) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            try (DataOutputStream out = new DataOutputStream(
                    new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), sha)))) {
                write(scenario, out);
            }
            return "sha256:" + HexFormat.of().formatHex(sha.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime can compute SHA-256 in memory", e);
        }
    }

    private static void write(Scenario scenario, DataOutputStream out) throws IOException {
        out.writeInt(edgesOf(scenario).size());
        for (Edge edge : edgesOf(scenario)) {
            texts(out, List.of(edge.id(), edge.from(), edge.to()));
            writeSensors(scenario, edge, out);
        }
        texts(out, scenario.sources());
        texts(out, scenario.targets().stream().map(Target::node).toList());
        for (Target target : scenario.targets()) {
            numbers(out, target.defender().detected(), target.defender().undetected());
            numbers(out, target.attacker().detected(), target.attacker().undetected());
        }
        out.writeBoolean(scenario.attackMode() == AttackMode.SINGLE);
        numbers(
                out,
                scenario.limits().budget(),
                scenario.limits().serverCapacity(),
                scenario.limits().falseAlarm());
        writeRealSite(scenario, out);
    }

    private static void writeSensors(Scenario scenario, Edge edge, DataOutputStream out) throws IOException {
        List<Sensor> sensors = scenario.supportedOn(edge);
        texts(out, sensors.stream().map(Sensor::id).toList());
        for (Sensor sensor : sensors) {
            numbers(out, sensor.detection(), sensor.falseAlarm(), sensor.cost(), sensor.serverLoad());
        }
    }

    /** Writes each later field under a label, and only where it changes the game, so that a scenario without any keeps its digest. */
    private static void writeRealSite(Scenario scenario, DataOutputStream out) throws IOException {
        boolean timed = TooLateZone.anyIn(scenario);
        for (Edge edge : edgesOf(scenario)) {
            if (edge.oneWay() || edge.baseDetection() > 0 || timed) {
                texts(out, List.of("edge", edge.id()));
                numbers(out, edge.oneWay() ? 1 : 0, edge.baseDetection(), timed ? edge.time() : 0);
            }
        }
        for (Junction junction : scenario.junctions().stream()
                .sorted(Comparator.comparing(Junction::node))
                .toList()) {
            texts(out, List.of("junction", junction.node()));
            writeSensors(scenario, junction.asEdge(), out);
        }
        for (Target target : scenario.targets()) {
            if (timed
                    || !scenario.nodesOf(target).equals(List.of(target.node()))
                    || !scenario.sourcesOf(target).equals(scenario.sources())) {
                texts(out, List.of("threat", target.id()));
                texts(out, scenario.nodesOf(target));
                texts(out, scenario.sourcesOf(target));
                numbers(out, scenario.responseTimeOf(target));
            }
        }
        for (Map.Entry<String, String> sensor : new TreeMap<>(scenario.installed()).entrySet()) {
            texts(out, List.of("installed", sensor.getKey(), sensor.getValue()));
        }
        for (Map.Entry<String, String> sensor : new TreeMap<>(scenario.required()).entrySet()) {
            texts(out, List.of("required", sensor.getKey(), sensor.getValue()));
        }
        for (String site : new TreeSet<>(scenario.forbidden())) {
            texts(out, List.of("forbidden", site));
        }
        Uncertainty uncertainty = scenario.uncertainty().orElse(null);
        if (uncertainty != null) {
            texts(out, List.of("uncertainty"));
            numbers(out, uncertainty.detection(), uncertainty.deterrence());
        }
        writeResponsesAndPosts(scenario, out);
        if (scenario.ground().isPresent()) {
            texts(out, List.of("ground", scenario.ground().orElseThrow().digest()));
            for (Sensor sensor : scenario.sensors()) {
                Sight sight = scenario.sightOf(sensor.id()).orElse(new Sight(0, 0, null));
                numbers(out, sight.range(), sight.fieldOfView(), Objects.requireNonNullElse(sight.dwell(), 0.0));
            }
        }
    }

    private static void writeResponsesAndPosts(Scenario scenario, DataOutputStream out) throws IOException {
        for (Target target : Interruption.variesIn(scenario) ? scenario.targets() : List.<Target>of()) {
            texts(out, List.of("response", target.id()));
            numbers(out, scenario.responseSpreadOf(target), scenario.communicationOf(target));
        }
        for (Post post : scenario.posts()) {
            texts(out, List.of("post", post.id()));
            writeSensors(scenario, post.asEdge(scenario.sensors()), out);
            for (Sensor sensor : scenario.sensorsOn(post.site())) {
                Map<String, Double> view =
                        new TreeMap<>(scenario.ground().isPresent() ? Map.of() : post.watches(sensor.id()));
                texts(out, List.copyOf(view.keySet()));
                numbers(
                        out,
                        view.values().stream().mapToDouble(exposure -> exposure).toArray());
            }
        }
    }

    private static void texts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static void numbers(DataOutputStream out, double... numbers) throws IOException {
        // Adding zero turns -0.0 into 0.0.
        for (double number : numbers) {
            out.writeDouble(number + 0.0);
        }
    }

    /** The edges that outline an open ground come from a mesh, which a later release may change. */
    private static List<Edge> edgesOf(Scenario scenario) {
        return scenario.ground().isPresent() ? List.of() : scenario.network().edges();
    }
}
