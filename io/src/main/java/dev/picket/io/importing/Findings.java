package dev.picket.io.importing;

import dev.picket.io.internal.Problems;
import dev.picket.model.Doubt;
import dev.picket.model.Network;
import dev.picket.model.internal.DoubtWords;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What the reading of one network turns up, over all its files, beside faults and plain warnings. */
public final class Findings {
    /** An option that would read the file better, with the comment that a starter scenario gives it. */
    record Suggestion(String value, String reason) {}

    final Map<String, Doubt> doubts = new LinkedHashMap<>();
    final Map<String, Suggestion> suggestions = new LinkedHashMap<>();
    final Set<Correction> corrections = EnumSet.noneOf(Correction.class);

    /** The attributes that their file types as true or false. */
    final Set<String> logical = new HashSet<>();

    /** Whether the file's own names for the positions say that they are longitude and latitude. */
    boolean namesDegrees;

    /** Returns the network without the doubts that a scenario has checked, by id or by kind, and warns of the rest. */
    public static Network settle(Network network, List<String> checked, Consumer<String> warnings) {
        Set<String> marks = Set.copyOf(checked);
        List<Doubt> open = network.doubts().stream()
                .filter(doubt -> !marks.contains(doubt.kind()) && !marks.contains(doubt.id()))
                .toList();
        DoubtWords.warnings(open).forEach(warnings);
        Set<String> unused = new LinkedHashSet<>(checked);
        network.doubts().forEach(doubt -> List.of(doubt.kind(), doubt.id()).forEach(unused::remove));
        if (!unused.isEmpty()) {
            warnings.accept("\"checked\" lists " + Problems.shorten(String.join(", ", unused))
                    + ", but no doubt has that name now; correct or remove it");
        }
        return network.withDoubts(open);
    }
}
