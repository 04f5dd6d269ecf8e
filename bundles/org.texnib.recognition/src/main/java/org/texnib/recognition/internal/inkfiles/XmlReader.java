package org.texnib.recognition.internal.inkfiles;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Builds a tree of {@link XmlElement} within the {@link Limit}s, and opens nothing that the text points to. */
final class XmlReader extends DefaultHandler {
    /**
     * A DOCTYPE that declares things itself. No ink program writes one, entities can grow without bound, and the JDK
     * prints a stack trace when a file ends inside one.
     */
    private static final Pattern DECLARATIONS = Pattern.compile("<!DOCTYPE(?:[^<>\\[\"']++|\"[^\"]*+\"|'[^']*+')*+\\[");

    private record Open(int line, Map<String, String> attributes, StringBuilder text, List<XmlElement> children) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private Locator locator;
    private XmlElement root;
    private int nodes;

    private XmlReader() {}

    static XmlElement read(String xml) {
        // XML allows nothing before its declaration, but a pasted file often starts with a blank line.
        String stripped = xml.stripLeading();
        String text = stripped.startsWith("<?xml") ? stripped : xml;
        if (DECLARATIONS.matcher(text).find()) {
            throw new BadInk("a DOCTYPE that declares entities or anything else is not allowed");
        }
        XmlReader reader = new XmlReader();
        try {
            parser().parse(new InputSource(new StringReader(text)), reader);
        } catch (SAXParseException e) {
            if (!reader.open.isEmpty() && isAtEnd(e, text)) {
                throw new BadInk("the file is cut short: its XML stops at line " + e.getLineNumber());
            }
            throw new BadInk("line " + Math.max(1, e.getLineNumber()) + ": not well-formed XML: " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw new BadInk("not well-formed XML");
        }
        return reader.root;
    }

    private static boolean isAtEnd(SAXParseException failure, String text) {
        int lastTag = text.lastIndexOf('<');
        boolean closed = text.substring(lastTag).strip().matches("</([\\w.-]+:)?ink\\s*>");
        return !closed && failure.getLineNumber() >= text.lines().count();
    }

    private static SAXParser parser() {
        try {
            // The JDK's own parser, whatever else is on the class path: the settings below are its names.
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            // Newer JDKs stop at a depth of 100. Limit.NESTING holds instead, on every JDK.
            parser.setProperty("jdk.xml.maxElementDepth", 0);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a setting that makes it safe", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void skippedEntity(String name) {
        throw new BadInk("the entity " + BadInk.quote(name) + " is not defined in the file");
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
        nodes += 1 + given.getLength();
        Limit.XML_NODES.check(nodes);
        Limit.NESTING.check(open.size() + 1);
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            attributes.put(withoutPrefix(given.getQName(i)), given.getValue(i).strip());
        }
        open.push(new Open(locator.getLineNumber(), attributes, new StringBuilder(), new ArrayList<>()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text().append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        Open done = open.pop();
        String text = done.text().toString().strip();
        XmlElement element = new XmlElement(withoutPrefix(name), done.line(), done.attributes(), text, done.children());
        if (open.isEmpty()) {
            root = element;
        } else {
            open.element().children().add(element);
        }
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
