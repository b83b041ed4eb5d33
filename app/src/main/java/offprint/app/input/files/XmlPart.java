package offprint.app.input.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import offprint.app.input.LimitedReader;
import offprint.app.input.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One XML file of a workbook, read as a stream. The parser remembers every open element and every name that it has met,
 * so both are limited. It follows no document type or entity.
 */
final class XmlPart implements Closeable {
    private static final int DEEPEST = 50;
    private static final int MOST_NAMES = 2000;

    private final LimitedReader source;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private int depth;

    XmlPart(Reader reader) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        source = new LimitedReader(reader);
        try {
            xml = factory.createXMLStreamReader(source);
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Moves to the next tag or piece of text; false at the end. */
    boolean next() throws IOException {
        source.renew();
        try {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> enter();
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> names.add(xml.getPITarget());
                case XMLStreamConstants.DTD -> throw new IOException("a workbook has no document type");
                default -> {}
            }
        } catch (XMLStreamException | MissingResourceException malformed) { // the parser lacks one of its own messages
            throw new IOException(malformed);
        }
        if (depth > DEEPEST || names.size() > MOST_NAMES) {
            throw new IOException("more depth or variety than any workbook has");
        }
        return xml.getEventType() != XMLStreamConstants.END_DOCUMENT;
    }

    boolean opens(String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }

    boolean closes(String element) {
        return xml.isEndElement() && xml.getLocalName().equals(element);
    }

    /** Of the element that has just opened; empty if it has none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Reads to the end of the element that has just opened. Pronunciation guides and the space between tags are left out. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        int level = depth;
        boolean wanted = opens("v");
        boolean guide = false;
        while (next() && depth >= level) {
            guide = opens("rPh") || (guide && !closes("rPh"));
            if (xml.isStartElement() || xml.isEndElement()) {
                wanted = opens("t") && !guide;
            } else if (wanted && xml.isCharacters()) {
                text.append(xml.getText());
            }
            if (text.length() > Limits.LONGEST_LINE) {
                throw new IOException("a cell is longer than a spreadsheet allows");
            }
        }
        return text.toString();
    }

    private void enter() {
        depth++;
        meet(xml.getPrefix(), xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            meet(xml.getAttributePrefix(i), xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            meet(xml.getNamespacePrefix(i), String.valueOf(xml.getNamespaceURI(i)));
        }
    }

    private void meet(@Nullable String prefix, String name) {
        names.add(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
