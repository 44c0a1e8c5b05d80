package dev.picket.io.formats;

import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Problems;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of a Shapefile's .dbf table, read one after another. */
final class DbaseTable implements Closeable {
    private static final int BLOCK = 32;
    /** The code pages that a table's header can name, by its language byte. */
    private static final Map<Integer, String> CODE_PAGES = Map.ofEntries(
            Map.entry(0x01, "IBM437"),
            Map.entry(0x02, "IBM850"),
            Map.entry(0x03, "windows-1252"),
            Map.entry(0x13, "windows-31j"),
            Map.entry(0x26, "IBM866"),
            Map.entry(0x4D, "GBK"),
            Map.entry(0x4E, "x-windows-949"),
            Map.entry(0x4F, "Big5"),
            Map.entry(0x64, "IBM852"),
            Map.entry(0x65, "IBM866"),
            Map.entry(0x7B, "windows-31j"),
            Map.entry(0xC8, "windows-1250"),
            Map.entry(0xC9, "windows-1251"),
            Map.entry(0xCA, "windows-1254"),
            Map.entry(0xCB, "windows-1253"));

    private record Column(String name, boolean isNumber, int width) {}

    final long rows;
    private final SourceFile source;
    private final DataInputStream in;
    private final List<Column> columns = new ArrayList<>();
    private final byte[] row;
    private @Nullable Charset charset;

    /** {@code codePage} is what the user or the .cpg file says, if either does. */
    DbaseTable(SourceFile source, Optional<String> codePage) throws IOException {
        this.source = source;
        in = new DataInputStream(source.bytes());
        try {
            ByteBuffer header = read(BLOCK);
            rows = Integer.toUnsignedLong(header.getInt(4));
            row = new byte[Short.toUnsignedInt(header.getShort(10))];
            charset = codePage.or(() -> Optional.ofNullable(CODE_PAGES.get(header.get(29) & 0xFF)))
                    .map(this::charset)
                    .orElse(null);
            byte[] fields = read(Math.max(0, Short.toUnsignedInt(header.getShort(8)) - BLOCK))
                    .array();
            for (int at = 0; at + BLOCK <= fields.length && fields[at] != '\r'; at += BLOCK) {
                int length = 0;
                while (length < 11 && fields[at + length] != 0) {
                    length++;
                }
                if (fields[at + 11] == 'L') {
                    source.markAsLogical(text(fields, at, length));
                }
                columns.add(new Column(
                        text(fields, at, length),
                        fields[at + 11] == 'N' || fields[at + 11] == 'F',
                        fields[at + 16] & 0xFF));
            }
            if (1 + columns.stream().mapToInt(Column::width).sum() > row.length) {
                throw new IOException("its columns are wider than its rows");
            }
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private ByteBuffer read(int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A .cpg file may give a bare number, such as 1252, 88591 or 65001. */
    private Charset charset(String stated) {
        String name = stated.strip()
                .replaceFirst("(?i)^(ANSI|OEM) ", "")
                .replaceFirst("^65001$", "UTF-8")
                .replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1");
        for (String candidate : List.of("windows-" + name, "cp" + name, name)) {
            if (candidate.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(candidate)) {
                return Charset.forName(candidate);
            }
        }
        throw source.failure(
                0,
                "is said to be in \"" + Problems.shorten(name)
                        + "\", which is no known encoding; set the \"encoding\" option to one such as UTF-8");
    }

    private String text(byte[] bytes, int from, int length) {
        if (charset == null) {
            try {
                return StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes, from, length))
                        .toString();
            } catch (CharacterCodingException notUnicode) {
                source.warn(
                        "is not Unicode and has no .cpg file, so it was read as Windows-1252; if names look wrong, set the \"encoding\" option");
                charset = Charset.forName("windows-1252");
            }
        }
        return new String(bytes, from, length, charset);
    }

    /** Returns the next row's values; empty if the row is marked as deleted. */
    Optional<Map<String, String>> next() throws IOException {
        in.readFully(row);
        Map<String, String> values = new LinkedHashMap<>();
        int at = 1;
        for (Column column : columns) {
            String value = text(row, at, column.width).replace('\0', ' ').strip();
            // A number is padded with zeros, or with stars if it is missing.
            values.putIfAbsent(
                    column.name,
                    !column.isNumber
                            ? value
                            : value.startsWith("*")
                                    ? ""
                                    : value.matches("-?\\d*\\.\\d*0") ? value.replaceFirst("\\.?0+$", "") : value);
            at += column.width;
        }
        return row[0] == '*' ? Optional.empty() : Optional.of(values);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
