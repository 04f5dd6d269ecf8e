package org.texnib.cli;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.texnib.recognition.Line;
import org.texnib.recognition.Page;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.layout.Layout;

/** A recognition as one line of JSON. The tree is a flat list, because many parsers refuse deep nesting. */
final class Json {
    private static final int VERSION = 1;

    private Json() {}

    static String of(String name, Recognition recognition, Page page, Function<Layout, String> latex) {
        List<String> readings = recognition.readings().stream()
                .map(reading -> reading(reading, latex.apply(reading.layout())))
                .toList();
        return "{\"version\": " + VERSION + ", \"name\": " + quote(name) + ", \"latex\": "
                + quote(latex.apply(recognition.best().layout())) + ", \"readings\": " + readings
                + (page.lines().size() > 1 ? ", \"lines\": " + lines(page, readings.size(), latex) : "")
                + (page.leftOut().isEmpty() ? "" : ", \"leftOut\": " + page.leftOut()) + "}";
    }

    private static List<String> lines(Page page, int most, Function<Layout, String> latex) {
        List<String> lines = new ArrayList<>();
        for (Line line : page.lines()) {
            List<String> readings = line.recognition().readings().stream()
                    .limit(most)
                    .map(reading -> quote(latex.apply(reading.layout())))
                    .toList();
            lines.add("{\"strokes\": " + line.strokes() + ", \"latex\": " + readings + "}");
        }
        return lines;
    }

    private static String reading(Reading reading, String latex) {
        String logProb =
                Double.isFinite(reading.logProb()) ? String.format(Locale.ROOT, "%.4f", reading.logProb()) : "null";
        return "{\"latex\": " + quote(latex) + ", \"logProb\": " + logProb + ", \"symbols\": "
                + symbols(reading.layout()) + "}";
    }

    private static List<String> symbols(Layout layout) {
        List<String> symbols = new ArrayList<>();
        Map<Layout, String> links = new IdentityHashMap<>();
        for (Layout node : layout.nodes()) {
            int index = symbols.size();
            node.children()
                    .forEach((relation, child) -> links.put(
                            child,
                            ", \"parent\": " + index + ", \"relation\": "
                                    + quote(relation.name().toLowerCase(Locale.ROOT))));
            symbols.add("{\"symbol\": " + quote(node.symbol()) + ", \"strokes\": " + node.strokes()
                    + links.getOrDefault(node, "") + "}");
        }
        return symbols;
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char character : text.toCharArray()) {
            if (character == '"' || character == '\\') {
                quoted.append('\\').append(character);
            } else if (Character.isISOControl(character)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) character));
            } else {
                quoted.append(character);
            }
        }
        return quoted.append('"').toString();
    }
}
