package org.functionalbandits.io.internal.report;

import java.util.List;
import org.functionalbandits.io.internal.text.SafeText;

/** An element of HTML or SVG. Text and attributes' values are always escaped, so no caller can forget to. */
final class Element {
    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final StringBuilder content = new StringBuilder();

    private Element(String name) {
        this.name = name;
    }

    static Element tag(String name) {
        return new Element(name);
    }

    static Element tag(String name, String classes) {
        return classes.isEmpty() ? tag(name) : tag(name).with("class", classes);
    }

    Element with(String attribute, String value) {
        attributes
                .append(' ')
                .append(attribute)
                .append("=\"")
                .append(escape(value))
                .append('"');
        return this;
    }

    Element text(String text) {
        content.append(escape(text));
        return this;
    }

    Element add(Element child) {
        content.append(child);
        return this;
    }

    Element addAll(List<Element> children) {
        children.forEach(child -> content.append('\n').append(child));
        return this;
    }

    private static String escape(String text) {
        return SafeText.line(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return "<" + name + attributes + ">" + content + "</" + name + ">";
    }
}
