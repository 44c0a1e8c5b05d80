package dev.picket.workbench;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.picket.io.internal.JsonText;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Where a value stands in a JSON or YAML text.
 *
 * @param entryStart where its key starts, or else the value
 * @param children by field name, or by index in a list
 */
record Span(Shape shape, int entryStart, int start, int end, Map<String, Span> children) {
    /** How a value is written: a block by indentation, a flow in brackets. */
    enum Shape {
        SCALAR,
        ALIAS,
        BLOCK_MAP,
        BLOCK_LIST,
        FLOW_MAP,
        FLOW_LIST
    }

    boolean isBlock() {
        return shape == Shape.BLOCK_MAP || shape == Shape.BLOCK_LIST;
    }

    boolean isList() {
        return shape == Shape.BLOCK_LIST || shape == Shape.FLOW_LIST;
    }

    static Span ofJson(String text) {
        try {
            return JsonText.parse(new StringReader(text), "", parser -> json(parser, offset(parser)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int offset(JsonParser parser) {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private static Span json(JsonParser parser, int entryStart) throws IOException {
        int start = offset(parser);
        Shape shape = parser.hasToken(JsonToken.START_OBJECT)
                ? Shape.FLOW_MAP
                : parser.hasToken(JsonToken.START_ARRAY) ? Shape.FLOW_LIST : Shape.SCALAR;
        Map<String, Span> children = new LinkedHashMap<>();
        while (shape != Shape.SCALAR && !parser.nextToken().isStructEnd()) {
            int childStart = offset(parser);
            String step = shape == Shape.FLOW_MAP ? parser.currentName() : Integer.toString(children.size());
            if (shape == Shape.FLOW_MAP) {
                parser.nextToken();
            }
            children.put(step, json(parser, childStart));
        }
        int length = parser.getText().length();
        return new Span(
                shape,
                entryStart,
                start,
                parser.hasToken(JsonToken.VALUE_STRING)
                        ? (int) parser.currentLocation().getCharOffset()
                        : offset(parser) + length,
                children);
    }

    static Span ofYaml(String text) {
        // The parser counts code points, so each that takes two chars is read as two plain ones.
        Iterator<Event> events = new Parse(LoadSettings.builder()
                        .setCodePointLimit(Integer.MAX_VALUE)
                        .build())
                .parseString(text.replaceAll("[\\x{10000}-\\x{10FFFF}]", "__"))
                .iterator();
        events.next();
        events.next();
        Event root = events.next();
        return yaml(text, root, events, startOf(root));
    }

    private static int startOf(Event event) {
        return event.getStartMark().orElseThrow().getIndex();
    }

    private static Span yaml(String text, Event event, Iterator<Event> events, int entryStart) {
        // A block of text ends after its line break, which belongs to no value.
        int end =
                text.substring(startOf(event), event.getEndMark().orElseThrow().getIndex())
                                .stripTrailing()
                                .length()
                        + startOf(event);
        Map<String, Span> children = new LinkedHashMap<>();
        if (!(event instanceof CollectionStartEvent opening)) {
            return new Span(
                    event instanceof AliasEvent ? Shape.ALIAS : Shape.SCALAR,
                    entryStart,
                    startOf(event),
                    end,
                    children);
        }
        boolean list = event.getEventId() == Event.ID.SequenceStart;
        Event next = events.next();
        for (; !(next instanceof CollectionEndEvent); next = events.next()) {
            Span child = yaml(text, list ? next : events.next(), events, startOf(next));
            children.put(
                    list ? Integer.toString(children.size()) : next instanceof ScalarEvent key ? key.getValue() : "",
                    child);
            end = child.end;
        }
        return opening.isFlow()
                ? new Span(
                        list ? Shape.FLOW_LIST : Shape.FLOW_MAP,
                        entryStart,
                        startOf(event),
                        startOf(next) + 1,
                        children)
                : new Span(list ? Shape.BLOCK_LIST : Shape.BLOCK_MAP, entryStart, startOf(event), end, children);
    }
}
