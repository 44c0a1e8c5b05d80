package dev.picket.model.internal;

import dev.picket.model.Doubt;
import dev.picket.model.Scenario;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts doubts into words, for warnings and for plans. */
public final class DoubtWords {
    /** Enough further cases to start looking, in a warning that stays a few lines long. */
    private static final int NAMED = 4;

    private DoubtWords() {}

    /** Returns one line for each cause, which counts its cases and names the first few. */
    public static List<String> warnings(List<Doubt> doubts) {
        return byCause(doubts).stream().map(DoubtWords::warning).toList();
    }

    /** Groups the doubts of one kind that one remedy settles, whatever figures and names it has for each. */
    public static List<List<Doubt>> byCause(List<Doubt> doubts) {
        return List.copyOf(doubts.stream()
                .collect(Collectors.groupingBy(DoubtWords::causeOf, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    public static String causeOf(Doubt doubt) {
        return doubt.kind() + " " + doubt.remedy().replaceAll("\"[^\"]*\"(?! option)|: .*|[-\\d.]+", "");
    }

    private static Map<String, List<Doubt>> byKind(List<Doubt> doubts) {
        return doubts.stream().collect(Collectors.groupingBy(Doubt::kind, LinkedHashMap::new, Collectors.toList()));
    }

    private static String warning(List<Doubt> alike) {
        Doubt first = alike.get(0);
        String others = alike.stream().skip(1).limit(NAMED).map(Doubt::subject).collect(Collectors.joining(", "));
        return Words.count(alike.size(), first.position() == null ? "case" : "point") + " in doubt (" + first.kind()
                + "): " + first.finding()
                + (others.isEmpty() ? "" : " (also " + others + (alike.size() > NAMED + 1 ? ", ...)" : ")")) + "; "
                + first.remedy();
    }

    /** Returns the sentence that stands beside a certificate; empty if no doubt is open. */
    public static Optional<String> caveat(Scenario scenario) {
        List<Doubt> doubts = scenario.network().doubts();
        String part = scenario.ground().isPresent() ? "ground" : "network";
        if (doubts.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("This holds for the " + part + " as it was read, which has "
                + Words.count(doubts.size(), "open doubt")
                + " ("
                + byKind(doubts).entrySet().stream()
                        .map(kind -> kind.getKey() + ": " + kind.getValue().size())
                        .collect(Collectors.joining(", "))
                + "), so a way in may be missing. Settle each, or list it under \"checked\" in the scenario's " + part
                + ".");
    }
}
