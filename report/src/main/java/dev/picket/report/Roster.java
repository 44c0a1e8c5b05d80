package dev.picket.report;

import dev.picket.model.Configuration;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Places;
import dev.picket.report.internal.Csv;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Who stands where, shift by shift.
 *
 * @param start when the first shift begins
 * @param shifts the configuration drawn for each shift, in order
 */
public record Roster(LocalDateTime start, Duration shiftLength, List<Configuration> shifts) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    public Roster {
        shifts = List.copyOf(shifts);
    }

    /** Returns a row for each sensor of each shift, with the move that brings it there, naming sites by their ids. */
    public String toCsv() {
        return toCsv(ZoneId.systemDefault());
    }

    /** Returns the same for a site in another time zone than this computer's. */
    public String toCsv(ZoneId zone) {
        return toCsv(UnaryOperator.identity(), zone);
    }

    /** Returns the same with the places' names. */
    public String toCsv(Scenario scenario) {
        return toCsv(scenario, ZoneId.systemDefault());
    }

    public String toCsv(Scenario scenario, ZoneId zone) {
        return toCsv(new Places(scenario)::site, zone);
    }

    /** Shifts keep their hours by the clock. A handover that daylight saving skips comes as the clocks go forward. */
    private String handover(long shift, ZoneId zone) {
        LocalDateTime planned = start.plus(shiftLength.multipliedBy(shift));
        ZoneOffsetTransition change = zone.getRules().getTransition(planned);
        return TIME.format(change != null && change.isGap() ? change.getDateTimeAfter() : planned);
    }

    private String toCsv(UnaryOperator<String> place, ZoneId zone) {
        StringBuilder csv = new StringBuilder(
                Csv.row("shift", "start", "end", "sensor", "action", "site", "place", "fromSite", "fromPlace"));
        for (int shift = 0; shift < shifts.size(); shift++) {
            List<Move> moves = moves(
                    shift == 0 ? Map.of() : shifts.get(shift - 1).sensors(),
                    shifts.get(shift).sensors());
            for (Move move : moves.isEmpty() ? List.of(new Move("", "none", "", "")) : moves) {
                csv.append(Csv.row(
                        shift + 1,
                        handover(shift, zone),
                        handover(shift + 1L, zone),
                        move.sensor,
                        move.action,
                        move.site,
                        move.site.isEmpty() ? "" : place.apply(move.site),
                        move.from,
                        move.from.isEmpty() ? "" : place.apply(move.from)));
            }
        }
        return csv.toString();
    }

    private record Move(String sensor, String action, String site, String from) {}

    /** A sensor that is freed goes to a site that needs one of its kind, and only otherwise to the store. */
    private static List<Move> moves(Map<String, String> before, Map<String, String> after) {
        Map<String, Deque<String>> freed = new TreeMap<>();
        before.forEach((site, sensor) -> {
            if (!sensor.equals(after.get(site))) {
                freed.computeIfAbsent(sensor, kind -> new ArrayDeque<>()).add(site);
            }
        });
        List<Move> moves = new ArrayList<>();
        after.forEach((site, sensor) -> {
            boolean stays = sensor.equals(before.get(site));
            String from = stays
                    ? null
                    : freed.getOrDefault(sensor, new ArrayDeque<>()).poll();
            moves.add(new Move(
                    sensor,
                    stays ? "keep" : from == null ? "set up" : "move",
                    site,
                    Objects.requireNonNullElse(from, "")));
        });
        freed.forEach((sensor, sites) -> sites.forEach(site -> moves.add(new Move(sensor, "take down", "", site))));
        return moves;
    }
}
