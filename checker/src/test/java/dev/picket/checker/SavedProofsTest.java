package dev.picket.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavedProofsTest {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|-?[0-9][0-9.E-]*|true|false");

    /** The optima have nine decimals. */
    private static final double ROUNDING = 2e-9;

    static List<Saved> all() throws IOException {
        return Saved.all();
    }

    @ParameterizedTest
    @MethodSource("all")
    void itDerivesWhatTheSolverClaimedAndWhatItAlwaysHas(Saved saved) {
        Map<String, Double> figures = saved.check(saved.proof()).figures();
        Json solver = saved.expected().get("solver");
        assertThat(figures)
                .containsOnlyKeys(saved.expected().get("derived").names())
                .allSatisfy((name, figure) -> {
                    assertThat(figure)
                            .isCloseTo(saved.expected().get("derived").get(name).number(), within(1e-9));
                    if (name.equals("defenderUtility") || name.equals("guarantee")) {
                        assertThat(figure).isCloseTo(solver.get(name).number(), within(1e-8));
                    } else {
                        assertThat(figure).isLessThan(solver.get(name).number() + 1e-5);
                    }
                });
        assertSound(saved, figures, "its own proof");
    }

    /** The saved Nash plans are equilibria, so their regrets are tested with a worse defence in {@link #noProofHidesTheRegretOfAnEmptyDefence}. */
    private static void assertSound(Saved saved, Map<String, Double> figures, Object proof) {
        Json optimum = saved.expected().get("optimum");
        if (optimum.isPresent()) {
            assertThat(figures.get("upperBound"))
                    .as("%s", proof)
                    .isGreaterThan(optimum.number() - ROUNDING * (1 + Math.abs(optimum.number())));
        }
    }

    /** Changes some routes, multipliers, names or lines of the tree, and leaves the heading. */
    private static List<String> mutated(List<String> proof, SplittableRandom random) {
        List<String> lines = new ArrayList<>(proof);
        List<String> names = TOKEN.matcher(String.join("", proof.subList(1, proof.size())))
                .results()
                .map(MatchResult::group)
                .filter(token -> token.startsWith("\""))
                .toList();
        for (int changes = 1 + random.nextInt(3); changes > 0 && lines.size() > 2; changes--) {
            int at = random.nextInt(1, lines.size());
            int other = random.nextInt(1, lines.size());
            switch (random.nextInt(8)) {
                case 0 -> lines.remove(at);
                case 1 -> Collections.swap(lines, at, other);
                case 2 -> lines.set(at, lines.get(other));
                default -> {
                    double share = random.nextDouble(0.5);
                    lines.set(
                            at,
                            TOKEN.matcher(lines.get(at))
                                    .replaceAll(token -> token.start() < 2 || random.nextDouble() > share
                                            ? token.group()
                                            : token.group().startsWith("\"")
                                                    ? names.get(random.nextInt(names.size()))
                                                    : changed(token.group(), random)));
                }
            }
        }
        return lines;
    }

    private static String changed(String token, SplittableRandom random) {
        if (token.matches("true|false")) {
            return Boolean.toString(random.nextBoolean());
        }
        double number = Double.parseDouble(token);
        double[] choices = token.contains(".")
                ? new double[] {
                    0, -number, number * random.nextDouble(3), number * random.nextDouble(0.9, 1.1), number * 1e40
                }
                : new double[] {0, number - 1, number + 1, 2 * number, random.nextInt(10)};
        return Double.toString(choices[random.nextInt(choices.length)]);
    }

    @ParameterizedTest
    @MethodSource("all")
    void noMutationProvesLessThanTheOptimum(Saved saved) {
        SplittableRandom random = new SplittableRandom(saved.name().hashCode());
        for (int i = 0; i < Integer.getInteger("picket.mutations", 150); i++) {
            List<String> lines = mutated(saved.proof(), random);
            Verdict verdict = saved.check(lines);
            if (verdict.isValid()) {
                assertSound(saved, verdict.figures(), lines);
            } else {
                assertThat(verdict.fault()).startsWith("the proof");
                assertThat(verdict.figures()).isEmpty();
            }
        }
    }

    /** Against the same attack, the saved defence is a deviation that gains what the empty one lacks. */
    @Test
    void noProofHidesTheRegretOfAnEmptyDefence() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<Saved> equilibria =
                all().stream().filter(saved -> saved.name().contains("nash")).toList();
        assertThat(equilibria).isNotEmpty();
        for (Saved saved : equilibria) {
            Saved bare = new Saved(
                    "",
                    saved.expected(),
                    saved.scenario(),
                    saved.plan().replaceAll("\"sensors\":\\{[^}]*}", "\"sensors\":{}"),
                    saved.proof());
            for (int i = 0; i < 100; i++) {
                Map<String, Double> figures = bare.check(i == 0 ? saved.proof() : mutated(saved.proof(), random))
                        .figures();
                if (i == 0 || !figures.isEmpty()) {
                    assertThat(figures.get("defenderUtility") + figures.get("defenderRegret"))
                            .isGreaterThan(saved.expected()
                                            .get("solver")
                                            .get("defenderUtility")
                                            .number()
                                    - ROUNDING);
                }
            }
        }
    }

    private static InputStream damaged(String text, SplittableRandom random) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        byte[] marks = "[]{}\",:-0e\n\\".getBytes(StandardCharsets.UTF_8);
        for (int changes = random.nextInt(3); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? marks[random.nextInt(marks.length)] : (byte) random.nextInt();
        }
        return new ByteArrayInputStream(bytes, 0, random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length);
    }

    /** Puts a value of any other type in the place of one. */
    private static InputStream mistyped(String text, SplittableRandom random) {
        List<MatchResult> tokens = Pattern.compile(TOKEN + "|\\[[^\\[\\]]*]|\\{[^{}]*}")
                .matcher(text)
                .region(random.nextInt(text.length() - 9), text.length())
                .results()
                .limit(1)
                .toList();
        List<String> values = List.of(
                "null", "[]", "{}", "[[]]", "\"\"", "true", "0", "-1", "1e999", "1e-320", "1e49", "3000000000", "0.5");
        return Saved.bytes(
                tokens.isEmpty()
                        ? text
                        : text.substring(0, tokens.get(0).start())
                                + values.get(random.nextInt(values.size()))
                                + text.substring(tokens.get(0).end()));
    }

    @ParameterizedTest
    @MethodSource("all")
    void aDamagedFileIsRefusedAndNeverCrashesIt(Saved saved) {
        SplittableRandom random = new SplittableRandom(saved.name().hashCode());
        String proof = String.join("\n", saved.proof());
        for (int i = 0; i < Integer.getInteger("picket.mutations", 150); i++) {
            Function<String, InputStream> damage =
                    i % 2 == 0 ? text -> damaged(text, random) : text -> mistyped(text, random);
            Verdict verdict =
                    Checker.check(Saved.bytes(saved.scenario()), damage.apply(proof), Saved.bytes(saved.plan()));
            assertThat(JsonStream.whole(Saved.bytes(verdict.toJson()), "verdict")
                            .get("valid")
                            .flag())
                    .isEqualTo(verdict.isValid());
            try {
                Checker.check(
                        i % 4 < 2 ? damage.apply(saved.scenario()) : Saved.bytes(saved.scenario()),
                        Saved.bytes(proof),
                        i % 4 < 2 ? null : damage.apply(saved.plan()));
            } catch (Refusal e) {
                assertThat(e).hasMessageStartingWith(i % 4 < 2 ? "the scenario" : "the plan");
            }
        }
    }
}
