package dev.picket.model;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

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
        out.writeInt(scenario.network().edges().size());
        for (Edge edge : scenario.network().edges()) {
            texts(out, List.of(edge.id(), edge.from(), edge.to()));
            List<Sensor> sensors = EdgeSensors.supported(scenario.sensors(), edge);
            texts(out, sensors.stream().map(Sensor::id).toList());
            for (Sensor sensor : sensors) {
                numbers(out, sensor.detection(), sensor.falseAlarm(), sensor.cost(), sensor.serverLoad());
            }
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
}
