package dev.picket.io.formats;

import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Problems;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** One entity of a DXF file: its type, and its values by their group codes, in order. */
final class DxfEntity {
    final String type;
    final long line;

    /** A polyline's vertices, an insertion's attributes, or a block's entities. */
    final List<DxfEntity> members = new ArrayList<>();

    final IntList codes = new IntList();
    final List<String> values = new ArrayList<>();
    private final SourceFile source;

    DxfEntity(String type, long line, SourceFile source) {
        this.type = type;
        this.line = line;
        this.source = source;
    }

    String text(int code, String absent) {
        return IntStream.range(0, codes.size())
                .filter(i -> codes.get(i) == code)
                .mapToObj(values::get)
                .findFirst()
                .orElse(absent);
    }

    double number(int code, double absent) {
        return text(code, "").isEmpty() ? absent : parse(text(code, ""));
    }

    double[] numbers(int code) {
        return IntStream.range(0, codes.size())
                .filter(i -> codes.get(i) == code)
                .mapToDouble(i -> parse(values.get(i)))
                .toArray();
    }

    /** Returns the point whose x has a code. */
    Coordinate point(int code) {
        return new Coordinate(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    boolean hasFlag(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    double parse(String text) {
        try {
            return Numbers.parse(text, text.contains(",") ? Numbers.Mark.COMMA : Numbers.Mark.POINT);
        } catch (NumberFormatException e) {
            throw fault("has \"" + Problems.shorten(text) + "\" in place of a number");
        }
    }

    InvalidInputException fault(String what) {
        return source.failure(line, "the " + type + " here " + what + "; export the drawing again");
    }
}
