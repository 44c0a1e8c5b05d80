package dev.picket.io.tables;

import dev.picket.io.importing.Column;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Problems;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows of text under a header, which may stand below a title. Blank rows are skipped. */
final class Table {
    /** This many first rows decide the decimal mark. */
    static final int PREVIEW = 1000;

    /** A title above the header takes no more rows than this. */
    private static final int LATEST_HEADER = 50;

    /** What spreadsheets show in place of a value that they could not work out. */
    private static final Pattern ERROR = Pattern.compile(
            "#(N/A|NV|REF!|BEZUG!|VALUE!|WERT!|NAME\\?|DIV/0!|NULL!|NUM!|SPILL!|CALC!|#{3,})|Err:\\d{3}");

    /**
     * One row, with its cells trimmed.
     *
     * @param unsaved the cells that are blank only because their formula has no saved value
     * @param durations the seconds in each cell that a workbook shows as a time
     */
    record Row(long line, List<String> cells, Set<Integer> unsaved, Map<Integer, String> durations) {
        Row(long line, List<String> cells) {
            this(line, cells, Set.of(), Map.of());
        }

        boolean isError(int index) {
            String cell = cell(index);
            return (cell.startsWith("#") || cell.startsWith("Err:"))
                    && ERROR.matcher(cell).matches();
        }

        String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }

        Map<String, String> byName(List<String> header) {
            Map<String, String> values = new LinkedHashMap<>();
            for (int i = 0; i < header.size(); i++) {
                values.putIfAbsent(header.get(i), cell(i));
            }
            return values;
        }

        boolean has(List<Column> columns) {
            return columns.stream().allMatch(column -> column.indexIn(cells) >= 0);
        }
    }

    /** A file's rows, which can be walked more than once. */
    interface Rows {
        /** Passes on each row until the visitor returns false. */
        void walk(Predicate<Row> visitor) throws IOException;
    }

    private final Rows rows;
    private final Row header;
    private final List<Row> preview;

    private final List<Row> above;

    private Table(Rows rows, List<Row> above, Row header, List<Row> preview) {
        this.above = above;
        this.rows = rows;
        this.header = header;
        this.preview = preview;
    }

    /** Returns the table under the first row that has the required columns, if there is one. */
    static Optional<Table> find(Rows rows, List<Column> required) throws IOException {
        List<Row> first = new ArrayList<>();
        rows.walk(row -> first.add(row) && first.size() < PREVIEW);
        return first.stream()
                .limit(LATEST_HEADER)
                .filter(row -> row.has(required))
                .findFirst()
                .map(header -> new Table(
                        rows,
                        first.subList(0, first.indexOf(header)),
                        header,
                        first.subList(first.indexOf(header) + 1, first.size())));
    }

    /** {@code start} is the file's first row, or empty. */
    static InvalidInputException noHeader(SourceFile source, List<Column> required, String start) {
        String roles = required.stream()
                .map(column -> "\"" + source.option("columns." + column.role()).orElse(column.role()) + "\"")
                .collect(Collectors.joining(" and "));
        return source.failure(
                1,
                "has no header row with " + roles
                        + (start.isEmpty() ? "" : " (its first row is " + Problems.shorten(start) + ")")
                        + "; add one, or name your columns with the \"columns\" option, as in "
                        + required.get(0).role() + "=NAME");
    }

    /** Returns the same table over rows that are walked more strictly than when its header was sought. */
    Table over(Rows strict) {
        return new Table(strict, above, header, preview);
    }

    List<Row> preview() {
        return preview;
    }

    /** Counts the rows below the header, and keeps none. */
    long count() throws IOException {
        long[] count = {0};
        rows.walk(row -> {
            count[0] += isData(row) ? 1 : 0;
            return true;
        });
        return count[0];
    }

    private boolean isData(Row row) {
        boolean comment = row.cell(0).startsWith("#")
                && !row.isError(0)
                && row.cells.stream().skip(1).allMatch(String::isEmpty);
        return row.line > header.line && !comment && !row.cells.equals(header.cells);
    }

    /** Returns the rows above the header that are as wide as it and have the given cells filled, as no title has. */
    List<Row> dataAbove(int from, int to) {
        return above.stream()
                .filter(row -> row.cells.size() == header.cells.size()
                        && !row.cell(0).startsWith("#")
                        && preview.stream()
                                .anyMatch(below -> Stream.of(from, to)
                                        .map(below::cell)
                                        .anyMatch(List.of(row.cell(from), row.cell(to))::contains)))
                .toList();
    }

    Row header() {
        return header;
    }

    /** Returns the column's place, or -1. Refuses a header that has it twice. */
    int indexOf(Column column, SourceFile source) {
        int index = column.indexIn(header.cells);
        if (index >= 0
                && header.cells.stream()
                                .filter(cell -> Column.key(cell).equals(Column.key(header.cell(index))))
                                .count()
                        > 1) {
            throw source.failure(
                    header.line,
                    "has more than one \"" + header.cell(index) + "\" column; rename or remove the others");
        }
        Optional<String> named = source.option("columns." + column.role());
        if (index < 0 && named.isPresent()) {
            throw source.failure(header.line, Words.unknown("column", named.get(), header.cells));
        }
        return index;
    }

    /** Returns the decimal mark that the first rows prove, or {@code otherwise}. */
    Numbers.Mark decimalMark(Numbers.Mark otherwise) {
        Set<Numbers.Mark> marks = preview.stream()
                .flatMap(row -> row.cells.stream())
                .filter(cell -> cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0)
                .map(Numbers::evidence)
                .filter(mark -> mark != Numbers.Mark.UNKNOWN)
                .collect(Collectors.toSet());
        return marks.isEmpty()
                ? otherwise
                : marks.size() == 1 ? marks.iterator().next() : Numbers.Mark.UNKNOWN;
    }

    boolean hasCommaIn(Pattern number) {
        return preview.stream()
                .flatMap(row -> row.cells.stream())
                .anyMatch(cell -> number.matcher(cell).matches());
    }

    /** Passes on each row below the header, but for comments and repeats of the header. */
    void forEach(SourceFile source, Consumer<Row> visitor) throws IOException {
        int width = header.cells.size();
        rows.walk(row -> {
            if (!isData(row)) {
                return true;
            }
            if (row.cells.size() > width && row.cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                source.reject(
                        row.line,
                        "has " + row.cells.size() + " cells under a header of " + width
                                + "; put quotes round a value that contains the separator");
            } else {
                visitor.accept(row);
            }
            return true;
        });
    }
}
