package dev.picket.checker;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the checker found.
 *
 * @param fault why the proof or the plan is refused; null if both are valid
 * @param game "pure", "mixed" or "nash"; empty if the proof is refused
 * @param figures what it derived, under a plan's names: {@code upperBound}, or {@code defenderRegret} and {@code attackerRegret}; and
 *     {@code defenderUtility}, {@code guarantee} and {@code gap}. Each errs on the safe side.
 * @param remarks what it could not derive, and why
 */
public record Verdict(
        @Nullable String fault, String game, String tieBreaking, Map<String, Double> figures, List<String> remarks) {
    public Verdict {
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
        remarks = List.copyOf(remarks);
    }

    public boolean isValid() {
        return fault == null;
    }

    public String toJson() {
        List<String> fields = new ArrayList<>(List.of("\"valid\": " + isValid()));
        fields.addAll(
                fault == null
                        ? List.of("\"game\": " + quoted(game), "\"tieBreaking\": " + quoted(tieBreaking))
                        : List.of("\"fault\": " + quoted(fault)));
        figures.forEach((name, figure) -> fields.add(quoted(name) + ": " + figure));
        fields.add("\"remarks\": " + remarks.stream().map(Verdict::quoted).toList());
        return "{\n  " + String.join(",\n  ", fields) + "\n}\n";
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
