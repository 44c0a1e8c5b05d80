package dev.picket.checker;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON values of one file, read one at a time. */
final class JsonStream {
    /** The stated limits on one value: a scenario, a plan or a line of a proof. */
    private static final int MOST_PARTS = 50_000_000;

    private static final JsonFactory STRICT = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(32).build())
            .build();

    private final InputStream bytes;
    private final String name;
    private @Nullable JsonParser parser;
    private int parts;

    JsonStream(InputStream bytes, String name) {
        this.bytes = bytes;
        this.name = name;
    }

    /** Reads a file that has one value. */
    static Json whole(InputStream bytes, String name) {
        JsonStream stream = new JsonStream(bytes, name);
        Json only = new Json(stream.next().value(), null, name);
        stream.requireEnd();
        return only;
    }

    Json next() {
        return read().orElseThrow(() -> new Refusal(name + ": ends too soon"));
    }

    void requireEnd() {
        read().ifPresent(more -> more.require(false, "comes after the end"));
    }

    private Optional<Json> read() {
        try {
            parser = parser == null ? STRICT.createParser(bytes) : parser;
            if (parser.nextToken() == null) {
                return Optional.empty();
            }
            parts = 0;
            String line = name + ", line " + parser.currentTokenLocation().getLineNr();
            return Optional.of(new Json(value(parser), null, line));
        } catch (IOException e) {
            throw new Refusal(name
                    + (parser == null
                            ? ""
                            : ", line " + parser.currentLocation().getLineNr())
                    + (e instanceof StreamConstraintsException
                            ? ": is nested too deeply, or has too long a value"
                            : ": is not valid JSON"));
        }
    }

    private @Nullable Object value(JsonParser in) throws IOException {
        if (++parts > MOST_PARTS) {
            throw new Refusal(name + ": has a value with more than " + MOST_PARTS + " parts");
        }
        if (in.isExpectedStartArrayToken()) {
            List<@Nullable Object> list = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(in));
            }
            return list;
        }
        if (in.isExpectedStartObjectToken()) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (String field = in.nextFieldName(); field != null; field = in.nextFieldName()) {
                in.nextToken();
                map.put(field, value(in));
            }
            return map;
        }
        return switch (in.currentToken()) {
            case VALUE_STRING -> in.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            default -> null;
        };
    }
}
