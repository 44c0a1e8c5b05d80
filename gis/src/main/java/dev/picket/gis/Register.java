package dev.picket.gis;

import dev.picket.io.internal.Attributes;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.locationtech.proj4j.CRSFactory;

/** Looks up coordinate systems in Proj4J's copy of the EPSG register, where each stands under its name as a comment. */
final class Register {
    /** Esri's names for common datums, beside the register's. */
    private static final Map<String, String> ALIASES = Map.of(
            "northamerican1927",
            "nad27",
            "deutscheshauptdreiecksnetz",
            "dhdn",
            "european1950",
            "ed50",
            "australian1966",
            "agd66",
            "australian1984",
            "agd84",
            "newzealand1949",
            "nzgd49",
            "osgb36",
            "osgb1936");

    private Register() {}

    /** {@code code} has its register in front, as in EPSG:25832. */
    static Optional<String> parametersOfCode(String code) {
        int colon = code.indexOf(':');
        String start = "<" + code.substring(colon + 1) + ">";
        return find(code.substring(0, colon).toLowerCase(Locale.ROOT), (above, line) -> line.startsWith(start));
    }

    /** {@code name} is without case, spaces or punctuation. */
    static Optional<String> parametersOf(String name) {
        return name.isEmpty()
                ? Optional.empty()
                : find("epsg", (above, line) -> Attributes.key(above).equals(ALIASES.getOrDefault(name, name)));
    }

    private static Optional<String> find(String file, BiPredicate<String, String> isWanted) {
        InputStream register = CRSFactory.class.getClassLoader().getResourceAsStream("proj4/nad/" + file);
        if (register == null) {
            return Optional.empty();
        }
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(register, StandardCharsets.UTF_8))) {
            String above = "";
            for (String line = lines.readLine(); line != null; above = line, line = lines.readLine()) {
                if (line.startsWith("<") && isWanted.test(above, line)) {
                    return Optional.of(line.replaceAll("<\\d*>", "").strip());
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
