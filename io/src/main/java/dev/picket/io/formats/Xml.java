package dev.picket.io.formats;

import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.JsonText;
import java.io.IOException;
import java.io.PushbackReader;
import java.util.ArrayDeque;
import java.util.List;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams an XML file, with no DTD and no external entity. */
final class Xml {
    static final int LONGEST_TEXT = 1 << 22;

    private final SourceFile source;
    private final XMLStreamReader reader;
    private final ArrayDeque<StringBuilder> texts = new ArrayDeque<>();

    /** Hears of each element, by its name without a prefix. */
    interface Handler {
        void start(String name, Xml element);

        /** {@code text} is what the element holds outside its children. */
        void end(String name, String text);
    }

    private final long skippedLines;

    private Xml(SourceFile source, XMLStreamReader reader, long skippedLines) {
        this.skippedLines = skippedLines;
        this.source = source;
        this.reader = reader;
    }

    /** {@code roots} are the names that the outermost element may have, the usual one first. */
    static void read(SourceFile source, Handler handler, String... roots) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD the only entities are &amp; and its like, of which a large map has millions.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        // Many exporters use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        long skipped = 0;
        try (PushbackReader text = new PushbackReader(source.text())) {
            int first = text.read();
            for (; Character.isWhitespace(first); first = text.read()) {
                skipped += first == '\n' ? 1 : 0;
            }
            if (first >= 0) {
                text.unread(first);
            }
            new Xml(source, factory.createXMLStreamReader(text), skipped).walk(List.of(roots), handler);
        } catch (XMLStreamException | MissingResourceException e) {
            int line = e instanceof XMLStreamException broken && broken.getLocation() != null
                    ? broken.getLocation().getLineNumber()
                    : 1;
            throw source.failure(
                    skipped + Math.max(1, line),
                    "is not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")
                            + " The file may be cut short or damaged; save it again");
        }
    }

    private void walk(List<String> roots, Handler handler) throws XMLStreamException {
        for (int depth = 0; reader.hasNext(); ) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (depth == 0 && !roots.contains(name())) {
                    throw source.failure(
                            line(),
                            "starts with <" + reader.getLocalName() + "> and not <" + roots.get(0)
                                    + ">; check its format");
                }
                if (++depth > JsonText.DEEPEST) {
                    throw source.failure(
                            line(), "is nested deeper than the limit of " + JsonText.DEEPEST + "; flatten it");
                }
                texts.push(new StringBuilder(0));
                handler.start(name(), this);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                handler.end(name(), texts.pop().toString().strip());
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw source.failure(
                        line(),
                        "uses the entity &" + reader.getLocalName()
                                + ";, and entities are not resolved; write its text in its place");
            } else if (reader.isCharacters() || event == XMLStreamConstants.CDATA) {
                // Only embedded images are this long, and they are not needed.
                if (depth > 0
                        && texts.element().length() < LONGEST_TEXT
                        && (!reader.isWhiteSpace() || !texts.element().isEmpty())) {
                    texts.element().append(reader.getText());
                }
            }
        }
    }

    private String name() {
        return reader.getLocalName().substring(reader.getLocalName().indexOf(':') + 1);
    }

    long line() {
        return skippedLines + reader.getLocation().getLineNumber();
    }

    @Nullable
    String attribute(String name) {
        return reader.getAttributeValue(null, name);
    }

    String required(String name) {
        String value = attribute(name);
        if (value == null || value.isBlank()) {
            throw source.failure(line(), "<" + reader.getLocalName() + "> has no " + name + "; add it");
        }
        return value;
    }
}
