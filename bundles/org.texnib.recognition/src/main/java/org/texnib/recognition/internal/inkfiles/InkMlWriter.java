package org.texnib.recognition.internal.inkfiles;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the plainest InkML: annotations, and a trace of X and Y for each stroke. */
public final class InkMlWriter {
    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <ink xmlns="http://www.w3.org/2003/InkML">
              <traceFormat>
                <channel name="X" type="decimal"/>
                <channel name="Y" type="decimal"/>
              </traceFormat>
            """;

    private InkMlWriter() {}

    /** The document of strokes that are each x0, y0, x1, y1 and so on. Annotations are sorted, so that equal input gives equal text. */
    public static String write(List<double[]> strokes, Map<String, String> annotations) {
        StringBuilder xml = new StringBuilder(HEAD);
        new TreeMap<>(annotations)
                .forEach((type, text) ->
                        xml.append("  <annotation type=\"" + escape(type) + "\">" + escape(text) + "</annotation>\n"));
        for (int i = 0; i < strokes.size(); i++) {
            double[] coordinates = strokes.get(i);
            xml.append(IntStream.range(0, coordinates.length / 2)
                    .mapToObj(point -> decimal(coordinates[2 * point]) + " " + decimal(coordinates[2 * point + 1]))
                    .collect(Collectors.joining(", ", "  <trace xml:id=\"t" + i + "\">", "</trace>\n")));
        }
        return xml.append("</ink>\n").toString();
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The text as it must stand in an XML or HTML element or attribute. What XML cannot hold becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"', '\'', '\t', '\n', '\r' -> escaped.append("&#" + character + ";");
                default -> escaped.appendCodePoint(isAllowed(character) ? character : 0xFFFD);
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowed(int character) {
        return character >= ' '
                && Character.getType(character) != Character.SURROGATE
                && character != 0xFFFE
                && character != 0xFFFF;
    }
}
