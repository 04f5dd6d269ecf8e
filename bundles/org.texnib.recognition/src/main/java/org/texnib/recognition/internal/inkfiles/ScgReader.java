package org.texnib.recognition.internal.inkfiles;

import java.util.List;

/** Reads SCG ink: a magic word, the number of strokes, and for each its number of points and then their x and y. */
final class ScgReader {
    static final String MAGIC = "SCG_INK";

    /** The MathBrush corpus goes on after its strokes with a section of this name. */
    private static final String TRAILER = "ANNOTATIONS";

    private final String text;
    private int at;

    private ScgReader(String text) {
        this.text = text;
        at = text.indexOf(MAGIC) + MAGIC.length();
    }

    static List<double[]> read(String text) {
        return new ScgReader(text).strokes();
    }

    private List<double[]> strokes() {
        StrokeCollector collector = new StrokeCollector();
        int strokes = count(Limit.STROKES, "strokes");
        for (int i = 0; i < strokes; i++) {
            int points = count(Limit.POINTS, "points");
            int stroke = points == 0 ? -1 : collector.begin();
            for (int j = 0; j < points; j++) {
                collector.add(stroke, collector.point(number("a coordinate"), number("a coordinate")));
            }
        }
        String rest = word();
        if (!rest.isEmpty() && !TRAILER.equals(rest)) {
            throw fault(BadInk.quote(rest) + " follows the last of the " + strokes + " strokes that were announced");
        }
        return collector.coordinates();
    }

    private int count(Limit limit, String things) {
        double count = number("the number of " + things);
        if (count < 0 || count != Math.rint(count)) {
            throw fault("the number of " + things + " cannot be " + count);
        }
        limit.check((long) count);
        return (int) count;
    }

    private double number(String wanted) {
        String word = word();
        if (word.isEmpty()) {
            throw new BadInk("the file is cut short: " + wanted + " is missing");
        }
        return Numbers.parse(word).orElseThrow(() -> fault("expected " + wanted + ", not " + BadInk.quote(word)));
    }

    private String word() {
        while (at < text.length() && Numbers.isSpace(text.charAt(at))) {
            at++;
        }
        int start = at;
        while (at < text.length() && !Numbers.isSpace(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private BadInk fault(String reason) {
        return new BadInk("line " + text.substring(0, at).lines().count() + ": " + reason);
    }
}
