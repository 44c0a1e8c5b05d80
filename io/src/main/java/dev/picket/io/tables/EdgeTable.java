package dev.picket.io.tables;

import dev.picket.io.Link;
import dev.picket.io.drawing.Shapes;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.Column;
import dev.picket.io.importing.MeasureColumn;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Problems;
import dev.picket.io.internal.Unit;
import dev.picket.model.Doubt;
import dev.picket.model.Position;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a table with a row for each edge, which has the edge's two ends or its line as WKT. */
final class EdgeTable {
    private final SourceFile source;
    private final Assembly sink;
    private final List<String> header;
    private final Map<String, String> geometries;
    private final Shapes shapes;
    private final int from;
    private final int to;
    private final int id;
    private final int geometry;
    /** The columns without whose values the game would be another. */
    private final List<Integer> decisive;

    private final MeasureColumn time;
    private boolean warnedOfDurations;

    private final Set<Integer> unsavedColumns = new HashSet<>();

    private EdgeTable(Table table, SourceFile source, Assembly sink, Map<String, String> geometries) {
        this.source = source;
        this.sink = sink;
        this.geometries = geometries;
        header = table.header().cells();
        shapes = new Shapes(source, sink);
        from = table.indexOf(ends(source).get(0), source);
        to = table.indexOf(ends(source).get(1), source);
        id = table.indexOf(Column.of(source, "id", "edge id", "link id", "edge", "link"), source);
        geometry = geometry(source).indexIn(header);
        time = new MeasureColumn(source, "time", Unit.Dimension.TIME);
        decisive = List.of(
                from,
                to,
                isDrawn() ? geometry : -1,
                table.indexOf(Column.of(source, "detectionShift"), source),
                Column.of(source, "costFactor").indexIn(header),
                Column.of(source, "sensors").indexIn(header),
                Column.of(source, "baseDetection").indexIn(header),
                Column.of(source, "oneWay").indexIn(header));
    }

    static List<Column> ends(SourceFile source) {
        return List.of(Column.of(source, "from", Attributes.FROM), Column.of(source, "to", Attributes.TO));
    }

    private static Column geometry(SourceFile source) {
        return Column.of(source, "geometry", "wkt", "geom", "the geom", "wkt geom", "geometry wkt", "shape");
    }

    /** Returns the sets of columns that make a table of edges, in order of preference. */
    static List<List<Column>> layouts(SourceFile source) {
        return List.of(ends(source), List.of(geometry(source)));
    }

    /** {@code geometries} has the WKT of each geometry_id, for a table that keeps its lines elsewhere. */
    static void read(Table table, SourceFile source, Assembly sink, Map<String, String> geometries) throws IOException {
        EdgeTable edges = new EdgeTable(table, source, sink, geometries);
        if (!edges.isDrawn()) {
            source.markAsTable();
        }
        table.forEach(source, edges::add);

        for (Table.Row row : edges.isDrawn() ? List.<Table.Row>of() : table.dataAbove(edges.from, edges.to)) {
            source.doubt(new Doubt(
                    "above-header",
                    "line " + row.line(),
                    null,
                    "line " + row.line() + " looks like an edge, but stands above the header and is left out",
                    "if it is one, move the header to the top"));
        }
    }

    private boolean isDrawn() {
        return from < 0 || to < 0;
    }

    private void add(Table.Row row) {
        if (!isSound(row)) {
            return;
        }
        String ownId = row.cell(id).isEmpty() ? null : row.cell(id);
        Map<String, String> attributes = row.byName(header);
        row.durations().forEach((column, seconds) -> {
            if (column < header.size() && time.isNamed(header.get(column))) {
                attributes.put(header.get(column), seconds + " s");
                if (!warnedOfDurations) {
                    warnedOfDurations = true;
                    source.warn(
                            "cells that are formatted as a time of day or a duration are read as what they show (first: "
                                    + seconds + " s in row " + row.line()
                                    + "); a spreadsheet takes a typed 1:30 for an hour and a half");
                }
            }
        });
        if (isDrawn()) {
            attributes.remove(header.get(geometry));
            shapes.addWkt(row.cell(geometry), ownId, attributes, row.line());
            return;
        }
        sink.link(
                new Link(ownId, row.cell(from), row.cell(to), false, attributes, List.of(), row.line()),
                course(row, attributes));
    }

    /** Beside named ends a line is for the map alone, so one that cannot be read is passed over. */
    private List<Position> course(Table.Row row, Map<String, String> attributes) {
        String text = row.cell(geometry).isEmpty()
                ? geometries.getOrDefault(attributes.getOrDefault("geometry_id", ""), "")
                : row.cell(geometry);
        if (text.isEmpty()) {
            return List.of();
        }
        List<Position> course = new ArrayList<>(shapes.courseOf(text));
        if ("-1".equals(attributes.get("dir_flag"))) {
            Collections.reverse(course);
        }
        return course;
    }

    private boolean isSound(Table.Row row) {
        for (int column : row.unsaved()) {
            String name = column < header.size() ? header.get(column) : "";
            if (decisive.contains(column)) {
                source.reject(
                        row.line(),
                        "has a formula with no saved value under \"" + name
                                + "\"; open the workbook in a spreadsheet and save it, so that it is calculated");
                return false;
            } else if (unsavedColumns.add(column)) {
                source.warn("formulas under \"" + name + "\" have no saved value and count as blank (first: row "
                        + row.line() + "); open the workbook in a spreadsheet and save it");
            }
        }
        for (int end : isDrawn() ? new int[0] : new int[] {from, to}) {
            if (row.cell(end).isEmpty()) {
                source.reject(
                        row.line(),
                        "\"" + Problems.shorten(String.join(",", row.cells())) + "\" has no node under \""
                                + header.get(end) + "\"; fill it in or remove the row");
                return false;
            } else if (row.isError(end)) {
                source.reject(
                        row.line(),
                        "has the error " + row.cell(end) + " in place of a node under \"" + header.get(end)
                                + "\"; mend the formula or type the id");
                return false;
            }
        }
        return true;
    }
}
