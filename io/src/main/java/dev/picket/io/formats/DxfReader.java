package dev.picket.io.formats;

import dev.picket.io.drawing.Figures;
import dev.picket.io.drawing.Shapes;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.Sketch;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Attributes;
import dev.picket.io.internal.Ground;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Problems;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads the model space of a DXF drawing in text form. Each shape has its layer as an attribute, and those of a block also its name. */
public final class DxfReader extends BuiltInReader {
    /** By the number in $INSUNITS. */
    private static final Map<String, String> UNITS =
            Map.of("1", "in", "2", "ft", "3", "mi", "4", "mm", "5", "cm", "6", "m", "7", "km", "10", "yd", "21", "ft");

    private static final Set<String> ANNOTATIONS = Set.of(
            "TEXT",
            "MTEXT",
            "DIMENSION",
            "LEADER",
            "MULTILEADER",
            "HATCH",
            "ATTDEF",
            "VIEWPORT",
            "IMAGE",
            "WIPEOUT",
            "SOLID",
            "XLINE",
            "RAY");
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    /** Blocks within blocks multiply, so a small file could hold any number of entities. */
    private static final int MOST_ENTITIES = 2_000_000;

    public DxfReader() {}

    @Override
    public String name() {
        return "dxf";
    }

    @Override
    public List<String> extensions() {
        return List.of("dxf");
    }

    @Override
    public boolean recognises(String start) {
        return start.matches("(?s)\\s*(999\\R[^\\n]*\\n\\s*)*0\\s+SECTION.*");
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        try (InputStream bytes = source.bytes()) {
            if (new String(bytes.readNBytes(18), StandardCharsets.ISO_8859_1)
                    .matches("(?s)AutoCAD Binary DXF|AC10.*")) {
                throw source.failure(0, "is a binary drawing; save it from the CAD program as ASCII DXF");
            }
        }
        Parser file = new Parser(source);
        long lines = source.forEachLine(file::take);
        if (!file.hasEnded) {
            throw source.failure(
                    lines, "ends before its entities do, so it is cut short or is no DXF; export it again");
        }
        sink.coordinateSystem(UNITS.getOrDefault(file.unit, Ground.LOCAL));
        Placer placer = new Placer(source, sink, file.blocks);
        file.entities.stream()
                .filter(entity -> entity.number(67, 0) == 0)
                .forEach(entity -> placer.place(entity, new AffineTransformation(), Map.of(), 0));
        if (!placer.skipped.isEmpty()) {
            source.warn("left out the entities " + String.join(", ", placer.skipped)
                    + "; if any is a wall or a link, explode it into lines");
        }
    }

    /** Groups the file's pairs of lines into entities. */
    private static final class Parser {
        final List<DxfEntity> entities = new ArrayList<>();
        final Map<String, DxfEntity> blocks = new HashMap<>();
        String unit = "";
        boolean hasEnded;
        private final SourceFile source;
        private List<DxfEntity> holder = new ArrayList<>();
        private @Nullable DxfEntity current;
        private String section = "";
        private String variable = "";
        private int code = -1;

        Parser(SourceFile source) {
            this.source = source;
        }

        void take(String text, long line) {
            String value = text.strip();
            if (code >= 0) {
                take(
                        code,
                        ESCAPE.matcher(value)
                                .replaceAll(escape -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(escape.group(1), 16)))),
                        line);
                code = -1;
            } else if (value.matches("\\d{1,4}")) {
                code = Integer.parseInt(value);
            } else if (!value.isEmpty() && !hasEnded) {
                throw source.failure(
                        line,
                        "has \"" + Problems.shorten(value)
                                + "\" in place of a group code; export it again as ASCII DXF");
            }
        }

        private void take(int group, String value, long line) {
            DxfEntity open = current;
            if (group == 0) {
                begin(new DxfEntity(value, line, source));
            } else if (open != null && open.type.equals("SECTION")) {
                section = group == 2 && section.isEmpty() ? value : section;
                holder = section.equals("ENTITIES") ? entities : holder;
                variable = group == 9 ? value : variable;
                unit = group == 70 && variable.equals("$INSUNITS") ? value : unit;
            } else if (open != null) {
                open.codes.add(group);
                open.values.add(value);
                if (group == 2 && open.type.equals("BLOCK")) {
                    blocks.put(value.toUpperCase(Locale.ROOT), open);
                }
            }
        }

        private void begin(DxfEntity entity) {
            current = entity;
            switch (entity.type) {
                case "ENDSEC" -> {
                    hasEnded |= section.equals("ENTITIES");
                    section = "";
                }
                case "BLOCK" -> holder = entity.members;
                case "VERTEX", "ATTRIB" ->
                    (holder.isEmpty() ? entity : holder.get(holder.size() - 1)).members.add(entity);
                default -> {
                    if ((section.equals("ENTITIES") || section.equals("BLOCKS"))
                            && !Set.of("SEQEND", "ENDBLK").contains(entity.type)) {
                        holder.add(entity);
                    }
                }
            }
        }
    }

    /** Passes entities on, with each block's drawn where it is inserted. */
    private static final class Placer {
        final Set<String> skipped = new TreeSet<>();
        private final SourceFile source;
        private final Assembly sink;
        private final Shapes shapes;
        private final Map<String, DxfEntity> blocks;
        private final Set<String> layers;
        private int placed;

        Placer(SourceFile source, Assembly sink, Map<String, DxfEntity> blocks) {
            this.source = source;
            this.sink = sink;
            this.blocks = blocks;
            shapes = new Shapes(source, sink);
            layers = source.option("layer").stream()
                    .flatMap(names -> Stream.of(names.split(",", -1)))
                    .map(Attributes::key)
                    .collect(Collectors.toSet());
        }

        /** An entity of a block that is on layer 0 takes the layer of its insertion. */
        void place(DxfEntity entity, AffineTransformation frame, Map<String, String> inherited, int depth) {
            count(entity, depth);
            Map<String, String> attributes = new LinkedHashMap<>(inherited);
            attributes.merge("layer", entity.text(8, "0"), (outer, own) -> own.equals("0") ? outer : own);
            if (entity.type.equals("INSERT")) {
                insert(entity, frame, attributes, depth);
                return;
            }
            List<Coordinate> points = entity.type.equals("POINT") ? List.of(entity.point(10)) : DxfCurves.of(entity);
            if (points.isEmpty() && !ANNOTATIONS.contains(entity.type)) {
                skipped.add(entity.type);
            }
            add(points, frame, attributes, entity.line);
        }

        private void count(DxfEntity entity, int depth) {
            if (++placed > MOST_ENTITIES || depth > JsonText.DEEPEST) {
                throw source.failure(
                        entity.line,
                        "has more than the limit of " + Words.count(MOST_ENTITIES, "shape") + ", or blocks nested over "
                                + JsonText.DEEPEST + " deep; purge what is no part of the site");
            }
        }

        private void add(
                List<Coordinate> points, AffineTransformation frame, Map<String, String> attributes, long line) {
            if (!points.isEmpty()
                    && (layers.isEmpty() || layers.contains(Attributes.key(attributes.getOrDefault("layer", ""))))) {
                shapes.add(
                        frame.transform(Figures.shapeOf(1, List.<Coordinate[]>of(points.toArray(Coordinate[]::new)))),
                        null,
                        attributes,
                        line);
            }
        }

        private void insert(DxfEntity entity, AffineTransformation frame, Map<String, String> attributes, int depth) {
            String name = entity.text(2, "");
            DxfEntity block = blocks.get(name.toUpperCase(Locale.ROOT));
            if (block == null) {
                throw entity.fault("inserts the block \"" + name + "\", which the file lacks");
            }
            attributes.put("block", name);
            long columns = (long) Math.max(1, entity.number(70, 1));
            for (long copy = 0; copy < columns * (long) Math.max(1, entity.number(71, 1)); copy++) {
                long row = copy / columns;
                AffineTransformation inner = AffineTransformation.translationInstance(
                                -block.number(10, 0), -block.number(20, 0))
                        .scale(entity.number(41, 1), entity.number(42, 1))
                        .translate(
                                (double) (copy % columns) * entity.number(44, 0), (double) row * entity.number(45, 0))
                        .rotate(Math.toRadians(entity.number(50, 0)))
                        .translate(entity.number(10, 0), entity.number(20, 0))
                        .scale(Math.signum(entity.number(230, 1)), 1)
                        .compose(frame);
                // A symbol is taken to face along its own x axis.
                Map<String, String> symbol = new LinkedHashMap<>(attributes);
                symbol.putAll(Map.of(
                        Sketch.OF_BLOCK,
                        "insertion",
                        "heading",
                        Words.number(Math.toDegrees(Angle.normalizePositive(
                                Math.atan2(inner.getMatrixEntries()[0], inner.getMatrixEntries()[3]))))));
                entity.members.forEach(
                        attribute -> symbol.put(attribute.text(2, "").toLowerCase(Locale.ROOT), attribute.text(1, "")));
                add(
                        sink.takesFigures || symbol.containsKey("name") ? List.of(block.point(10)) : List.of(),
                        inner,
                        symbol,
                        entity.line);
                attributes.put(Sketch.OF_BLOCK, "line");
                count(entity, depth);
                block.members.forEach(member -> place(member, inner, attributes, depth + 1));
            }
        }
    }
}
