package dev.picket.io.drawing;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.DrawnLine;
import dev.picket.io.importing.Column;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.Numbers;
import dev.picket.model.Doubt;
import dev.picket.model.Position;
import dev.picket.model.internal.LookAlikes;
import dev.picket.model.internal.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each point of a drawing a height that stands for its floor, so that lines above one another stay apart. Drawn
 * heights serve if every line has them, and else the "level" attribute does.
 */
final class Floors {
    /** The height that stands for one level. Stairs between two are half of it from each, which is still apart. */
    private static final double STOREY = 10;

    private static final Pattern RANGE = Pattern.compile("(-?\\d+)-(-?\\d+)");

    private final SourceFile source;
    private final Column column;

    /** The levels' names from the lowest up; empty where drawn heights serve. */
    private final List<String> levels;

    private final Map<Position, NavigableSet<Double>> heightsAt = new HashMap<>();

    Floors(SourceFile source, List<DrawnLine> lines) {
        this.source = source;
        column = levelColumn(source);
        DoubleSummaryStatistics range = lines.stream()
                .flatMap(line -> line.heights().stream())
                .mapToDouble(height -> height)
                .summaryStatistics();
        boolean byHeight = lines.stream()
                        .allMatch(line -> line.heights().size() == line.points().size())
                && Stroke.areApart(range.getMin(), range.getMax());
        levels = byHeight
                ? List.of()
                : lines.stream()
                        .flatMap(line -> levelsOf(line).stream())
                        .distinct()
                        .sorted(Comparator.comparingDouble(
                                name -> Numbers.isPlain(name) ? Double.parseDouble(name) : Double.MAX_VALUE))
                        .toList();
        if (!byHeight && levels.isEmpty()) {
            throw source.failure(
                    0,
                    "has neither heights on all its lines nor levels, which \"floors\" needs; name the attribute with the \"columns\" option, as level");
        }
        for (DrawnLine line : lines) {
            List<String> own = levelsOf(line);
            for (int i = 0; i < line.points().size() && (byHeight || own.size() == 1); i++) {
                heightsAt
                        .computeIfAbsent(line.points().get(i), at -> new TreeSet<>())
                        .add(byHeight ? line.heights().get(i) : heightOf(own.get(0)));
            }
        }
    }

    static Column levelColumn(SourceFile source) {
        return Column.of(source, "level", "floor", "storey", "story");
    }

    /** Reads one level, a list such as 0;1, or the ends of a range such as 0-3. */
    static List<String> levelsIn(@Nullable String value) {
        Matcher range = RANGE.matcher(requireNonNullElse(value, ""));
        return value == null
                ? List.of()
                : range.matches()
                        ? List.of(range.group(1), range.group(2))
                        : Attributes.members(value).stream()
                                .filter(name -> !name.isEmpty())
                                .map(LookAlikes::withoutDecimals)
                                .distinct()
                                .toList();
    }

    private List<String> levelsOf(DrawnLine line) {
        return levelsIn(column.valueIn(source.byKey(line.attributes())));
    }

    private double heightOf(String level) {
        return STOREY * levels.indexOf(level);
    }

    /** Names the floor at a height, for the id of a node that has others above or below it. */
    String nameOf(double height) {
        return levels.isEmpty()
                ? Words.amount(height)
                : levels.get((int) (height / STOREY)) + (height % STOREY == 0 ? "" : "+");
    }

    private NavigableSet<Double> floorsAt(Position at) {
        return heightsAt.getOrDefault(at, Collections.emptyNavigableSet());
    }

    /** Returns the line with the heights of its floors. A lift gets a point on each floor that it passes. */
    DrawnLine place(DrawnLine line) {
        List<Position> course = line.points().size() == 1
                ? List.of(line.points().get(0), line.points().get(0))
                : line.points();
        List<Double> own = levels.isEmpty() ? line.heights() : byLevel(line, course);
        List<Position> points = new ArrayList<>();
        List<Double> heights = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            if (i > 0 && course.get(i).equals(course.get(i - 1))) {
                double from = own.get(i - 1);
                double to = own.get(i);
                NavigableSet<Double> passed =
                        floorsAt(course.get(i)).subSet(Math.min(from, to), false, Math.max(from, to), false);
                heights.addAll(from < to ? passed : passed.descendingSet());
                points.addAll(Collections.nCopies(passed.size(), course.get(i)));
            }
            points.add(course.get(i));
            heights.add(own.get(i));
        }
        return new DrawnLine(line.id(), points, heights, line.attributes(), line.line());
    }

    private List<Double> byLevel(DrawnLine line, List<Position> course) {
        List<Double> own = levelsOf(line).stream().map(this::heightOf).toList();
        if (own.size() == 1) {
            return Collections.nCopies(course.size(), own.get(0));
        }
        Collection<Double> served = own.isEmpty() ? floorsAt(course.get(0)) : own;
        if (Set.copyOf(course).size() == 1 && !served.isEmpty()) {
            return List.of(Collections.min(served), Collections.max(served));
        }
        return own.isEmpty()
                ? course.stream().map(at -> onlyFloor(line, at)).toList()
                : stairs(course, own.get(0), own.get(own.size() - 1));
    }

    /** Stairs lead from the first level that they list to the last, unless the floors at their ends say the opposite. */
    private List<Double> stairs(List<Position> course, double first, double last) {
        Set<Double> start = floorsAt(course.get(0));
        Set<Double> end = floorsAt(course.get(course.size() - 1));
        boolean isTurned =
                Stream.of(start.contains(last), end.contains(first), !start.contains(first), !end.contains(last))
                                .filter(sign -> sign)
                                .count()
                        > 2;
        double from = isTurned ? last : first;
        double to = isTurned ? first : last;
        List<Double> heights = new ArrayList<>(Collections.nCopies(course.size(), Math.min(first, last) + STOREY / 2));
        if (start.contains(from)) {
            heights.set(0, from);
        }
        if (end.contains(to)) {
            heights.set(course.size() - 1, to);
        }
        return heights;
    }

    /** A line with no level meets whatever floor is there, and else lies on the ground. */
    private double onlyFloor(DrawnLine line, Position at) {
        NavigableSet<Double> floors = floorsAt(at);
        double ground = Math.max(0, heightOf("0"));
        double chosen = floors.isEmpty() || floors.contains(ground) ? ground : floors.first();
        if (floors.size() > 1) {
            source.doubt(new Doubt(
                    "level",
                    Ground.idOf(at),
                    at,
                    "the feature at line " + line.line() + " has no level and meets several floors at "
                            + Ground.describe(at) + ", where it is joined to " + nameOf(chosen),
                    "give it its level, or for stairs both, as in 0;1"));
        }
        return chosen;
    }
}
