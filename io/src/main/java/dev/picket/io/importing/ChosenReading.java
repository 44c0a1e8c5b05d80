package dev.picket.io.importing;

import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkReader;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.DoubtWords;
import dev.picket.model.internal.Oddities;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A network read with the options that its own file calls for.
 *
 * @param reasons for each option that was added, why
 */
public record ChosenReading(NetworkFile file, ImportedNetwork imported, Map<String, String> reasons) {
    /** One option can bring the need for another to light, so this reads until nothing more is suggested. */
    public static ChosenReading of(NetworkFile given, Consumer<String> warnings, List<NetworkReader> plugins) {
        NetworkFile file = given;
        Map<String, String> reasons = new HashMap<>();
        while (true) {
            List<String> said = new ArrayList<>();
            Map<String, Findings.Suggestion> suggested = new LinkedHashMap<>();
            try {
                ImportedNetwork imported = Importer.read(
                        ImportRequest.of(file), said::add, plugins, findings -> suggested.putAll(findings.suggestions));
                if (suggested.isEmpty()) {
                    said.forEach(warnings);
                    Stream.concat(
                                    Oddities.of(imported.network()).stream(),
                                    DoubtWords.warnings(imported.network().doubts()).stream())
                            .forEach(doubt -> warnings.accept(given.file() + ": " + doubt));
                    return new ChosenReading(file, imported, reasons);
                }
            } catch (InvalidInputException e) {
                if (suggested.isEmpty()) {
                    throw e;
                }
            }
            // The first alone, since it may settle what the others are for.
            Map.Entry<String, Findings.Suggestion> first =
                    suggested.entrySet().iterator().next();
            file = file.withOption(first.getKey(), first.getValue().value());
            reasons.put(first.getKey(), first.getValue().reason().replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " "));
        }
    }
}
