package org.functionalbandits.io.internal.read.cells;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML part of a workbook, read element by element. Namespaces are ignored, as strict and transitional files differ in them. */
final class XmlPart implements Closeable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream bytes;
    private final XMLStreamReader xml;

    XmlPart(InputStream bytes) throws XMLStreamException {
        this.bytes = bytes;
        // Aalto is the faster parser, and never expands a declared entity.
        this.xml = new InputFactoryImpl().createXMLStreamReader(bytes);
    }

    /** Moves to the next element inside the one of this name, and returns whether there is one. */
    boolean next(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Returns an attribute, or the empty text. */
    String attribute(String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(name)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    boolean isSet(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
    }

    String text() throws XMLStreamException {
        return xml.getElementText();
    }

    /** Returns the text of the string that starts here: all of its runs, without their phonetic guides. */
    String string() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (String parent = name(); next(parent); ) {
            if (name().equals("t")) {
                text.append(text());
            } else if (name().equals("rPh") && next("rPh")) {
                text();
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
