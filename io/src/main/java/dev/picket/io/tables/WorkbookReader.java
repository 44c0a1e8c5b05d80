package dev.picket.io.tables;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.Column;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Problems;
import dev.picket.io.internal.Unit;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the sheet of edges in an .xlsx workbook, and a sheet named for nodes if there is one. */
public final class WorkbookReader extends BuiltInReader {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, false);
    private static final Pattern NODE_SHEET = Pattern.compile("(?i)\\s*(nodes?|junctions?|vertices)\\s*");

    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public List<String> extensions() {
        return List.of("xlsx", "xlsm");
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        List<String> sheets = sheets(source);
        Optional<String> chosen = source.option("sheet");
        if (chosen.isPresent() && !sheets.contains(chosen.get())) {
            throw source.failure(0, Words.unknown("sheet", chosen.get(), sheets));
        }
        Map<String, Table> edges = new LinkedHashMap<>();
        for (List<Column> layout : EdgeTable.layouts(source)) {
            edges.putAll(edges.isEmpty() ? tables(source, chosen.map(List::of).orElse(sheets), layout) : Map.of());
        }
        if (edges.size() > 1) {
            throw source.failure(
                    0,
                    "has edges on the sheets " + String.join(", ", edges.keySet())
                            + "; choose one with the \"sheet\" option");
        }
        EdgeTable.read(
                edges.values().stream()
                        .findFirst()
                        .orElseThrow(() -> Table.noHeader(source, EdgeTable.ends(source), "")),
                source,
                sink,
                Map.of());
        for (Table nodes : tables(
                        source,
                        sheets.stream()
                                .filter(sheet -> NODE_SHEET.matcher(sheet).matches() && !edges.containsKey(sheet))
                                .toList(),
                        NodeTable.required(source))
                .values()) {
            NodeTable.read(nodes, source, sink);
        }
    }

    /** Returns the first sheet of a workbook that has nodes. */
    static Table nodeTable(SourceFile source) throws IOException {
        return tables(source, sheets(source), NodeTable.required(source)).values().stream()
                .findFirst()
                .orElseThrow(() -> Table.noHeader(source, NodeTable.required(source), ""));
    }

    private static Map<String, Table> tables(SourceFile source, List<String> sheets, List<Column> required)
            throws IOException {
        Map<String, Table> tables = new LinkedHashMap<>();
        for (String sheet : sheets) {
            Table.find(visitor -> walk(source, sheet, visitor), required).ifPresent(table -> tables.put(sheet, table));
        }
        return tables;
    }

    /** Unpacks everything once without keeping it, which checks the size before the library sees it. */
    private static List<String> sheets(SourceFile source) {
        try (ZipFile zip = open(source)) {
            long packed = Files.size(InputFile.onDisk(source.path()));
            long unpacked = 0;
            byte[] buffer = new byte[1 << 16];
            for (var entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        unpacked += count;
                        InputFile.requireWithinLimits(source.path(), packed, unpacked);
                    }
                }
            }
        } catch (IOException e) {
            throw damaged(source, e);
        }
        return withWorkbook(
                source, workbook -> workbook.getSheets().map(Sheet::getName).toList());
    }

    private static boolean isPackedAgain(SourceFile source) {
        return !InputFile.isPlain(source.path());
    }

    private static ZipFile open(SourceFile source) throws IOException {
        if (!isPackedAgain(source)) {
            return ZipFile.builder().setPath(source.path()).get();
        }
        try (InputStream bytes = source.bytes()) {
            return ZipFile.builder().setByteArray(bytes.readAllBytes()).get();
        }
    }

    private static InvalidInputException damaged(SourceFile source, Exception cause) {
        return source.failure(
                1,
                "is not a readable workbook (" + Problems.shorten(String.valueOf(cause.getMessage()))
                        + "); save it again as .xlsx or as CSV");
    }

    private static void walk(SourceFile source, String name, Predicate<Table.Row> visitor) {
        withWorkbook(source, workbook -> {
            try (Stream<Row> rows = workbook.findSheet(name).orElseThrow().openStream()) {
                return rows.map(row -> new Table.Row(
                                row.getRowNum(),
                                row.stream().map(WorkbookReader::text).toList(),
                                row.stream()
                                        .filter(WorkbookReader::isUnsaved)
                                        .map(Cell::getColumnIndex)
                                        .collect(Collectors.toSet()),
                                durations(row)))
                        .filter(row -> !row.unsaved().isEmpty()
                                || !row.cells().stream().allMatch(String::isEmpty))
                        .allMatch(visitor);
            }
        });
    }

    /** A workbook keeps a time as a fraction of a day. */
    private static Map<Integer, String> durations(Row row) {
        Map<Integer, String> seconds = new HashMap<>();
        for (Cell cell : row) {
            if (cell != null && cell.getValue() instanceof BigDecimal days && showsTime(cell)) {
                seconds.put(cell.getColumnIndex(), Words.number(Unit.DAY.size * days.doubleValue()));
            }
        }
        return seconds;
    }

    /** By the built-in formats of ECMA-376, or by a format with hours or seconds and no date. */
    private static boolean showsTime(Cell cell) {
        String format = requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]", "")
                .toLowerCase(Locale.ROOT);
        return Set.of(18, 19, 20, 21, 45, 46, 47).contains(requireNonNullElse(cell.getDataFormatId(), 0))
                || (format.matches(".*([hs]|\\[m).*") && !format.matches(".*[yd].*"));
    }

    /** A formula that gives empty text has a saved value, and the library then types the cell's value as text. */
    private static boolean isUnsaved(@Nullable Cell cell) {
        return cell != null && cell.getFormula() != null && cell.getValue() == null;
    }

    /** A number's stored text may have 17 digits or an exponent, which would spoil it as an id. A whole one written out is exact. */
    private static String text(@Nullable Cell cell) {
        if (cell != null && cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 400) {
            return (number.scale() == 0 ? number : number.round(new MathContext(15)))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (cell != null && cell.getType() == CellType.ERROR) {
            return requireNonNullElse(cell.getRawValue(), "#N/A");
        }
        return cell == null ? "" : cell.getText().replace('\u00A0', ' ').strip();
    }

    private interface Reading<T> {
        T from(ReadableWorkbook workbook) throws IOException;
    }

    private static <T> T withWorkbook(SourceFile source, Reading<T> reading) {

        try (InputStream bytes = source.bytes();
                ReadableWorkbook workbook = isPackedAgain(source)
                        ? new ReadableWorkbook(bytes, WITH_FORMATS)
                        : new ReadableWorkbook(source.path().toFile(), WITH_FORMATS)) {
            return reading.from(workbook);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(source, e);
        }
    }
}
