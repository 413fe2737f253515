package dev.rapidity.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes indented XML, and leaves the escaping of text to the JDK. */
final class Xml {
    private final XMLStreamWriter xml;
    private int depth;

    @FunctionalInterface
    interface Body {
        void write(Xml xml) throws IOException, XMLStreamException;
    }

    private Xml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void document(OutputStream out, Body body) throws IOException {
        String encoding = StandardCharsets.UTF_8.name();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, encoding);
            xml.writeStartDocument(encoding, "1.0");
            body.write(new Xml(xml));
            xml.writeCharacters("\n");
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The attributes are names and values in turn. */
    Xml open(String element, Object... attributes) throws XMLStreamException {
        newLine(depth++);
        xml.writeStartElement(element);
        for (int n = 0; n < attributes.length; n += 2) {
            xml.writeAttribute(attributes[n].toString(), attributes[n + 1].toString());
        }
        return this;
    }

    /** Ends an element that holds no others. */
    Xml closeWith(Object text) throws XMLStreamException {
        xml.writeCharacters(text.toString());
        xml.writeEndElement();
        depth--;
        return this;
    }

    Xml close() throws XMLStreamException {
        newLine(--depth);
        xml.writeEndElement();
        return this;
    }

    /** Ends with this text, after which the caller may write to the stream itself. */
    void flushAfter(String text) throws XMLStreamException {
        xml.writeCharacters(text);
        xml.flush();
    }

    private void newLine(int indent) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(indent));
    }
}
