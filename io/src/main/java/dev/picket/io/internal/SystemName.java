package dev.picket.io.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The codes in the name of a coordinate system, such as EPSG:25832, SRID=25832, EPSG:2263+6360 or an OGC URN.
 *
 * @param codes each with its register, as in EPSG:2263; the horizontal system comes first
 */
public record SystemName(List<String> codes) {
    private static final Pattern NAME =
            Pattern.compile("(?i)(?:[^\\[+]*\\b(?:EPSG|ESRI|SRID)\\b[^\\[]*)?\\b\\d{4,6};?");
    private static final Pattern CODE = Pattern.compile("(?i)(ESRI\\W+)?(?<![\\d.])(\\d{4,6})(?![\\d.])");

    /** Vertical systems of the EPSG register whose heights are in feet. */
    private static final Set<String> HEIGHTS_IN_FEET = Set.of(
            "5702", "5754", "6130", "6131", "6132", "6358", "6359", "6360", "8050", "8051", "8052", "8053", "8228");

    /** Has no codes if the text is something else. */
    public static SystemName of(String text) {
        return new SystemName(
                !NAME.matcher(text.strip()).matches()
                        ? List.of()
                        : CODE.matcher(text)
                                .results()
                                .map(code -> (code.group(1) == null ? "EPSG:" : "ESRI:") + code.group(2))
                                .toList());
    }

    /** Returns the unit of the heights, if it names a vertical system. */
    Optional<Unit> heightUnit() {
        return codes.stream()
                .skip(1)
                .findFirst()
                .map(code -> HEIGHTS_IN_FEET.contains(code.substring(code.indexOf(':') + 1)) ? Unit.FOOT : Unit.METRE);
    }
}
