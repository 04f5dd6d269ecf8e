package org.texnib.recognition.internal.inkfiles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An XML element. Names have no prefix, so {@code xml:id} is {@code id}. Two elements are equal only if identical. */
public final class XmlElement {
    private final String name;
    private final int line;
    private final Map<String, String> attributes;
    private final String text;
    private final List<XmlElement> children;

    XmlElement(String name, int line, Map<String, String> attributes, String text, List<XmlElement> children) {
        this.name = name;
        this.line = line;
        this.attributes = Map.copyOf(attributes);
        this.text = text;
        this.children = List.copyOf(children);
    }

    public String name() {
        return name;
    }

    public boolean is(String wanted) {
        return name.equals(wanted);
    }

    /** The element's own text, stripped. */
    public String text() {
        return text;
    }

    /** The value of an attribute; empty if it is absent. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** The id that an attribute refers to, written with or without {@code #}; empty if it is absent. */
    public String reference(String key) {
        String value = attribute(key);
        return value.startsWith("#") ? value.substring(1) : value;
    }

    public List<XmlElement> children() {
        return children;
    }

    public List<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    public Optional<XmlElement> child(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).findFirst();
    }

    /** This element and all inside it, in document order. */
    public List<XmlElement> all() {
        List<XmlElement> found = new ArrayList<>();
        Deque<XmlElement> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            XmlElement element = waiting.pop();
            found.add(element);
            for (int i = element.children.size() - 1; i >= 0; i--) {
                waiting.push(element.children.get(i));
            }
        }
        return found;
    }

    /** Those of {@link #all()} with this name. */
    public List<XmlElement> all(String wanted) {
        return all().stream().filter(element -> element.is(wanted)).toList();
    }

    BadInk fault(String reason) {
        return new BadInk("line " + line + ": " + reason);
    }
}
