package org.texnib.recognition.internal.inkfiles;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;

/** Reads the text of one trace, and of those that continue it (section 3.2.1 of the InkML recommendation). */
final class TraceDecoder {
    /** More values than this in a point, if the format declares fewer, mean that the commas are missing. */
    private static final int MOST_UNDECLARED_VALUES = 9;

    private static final int MOST_HEX_DIGITS = 15;
    private static final String MODES = "!'\"";
    private static final String WORDS = "TF*?";

    /** The state of one channel. Its mode holds until another is given. */
    private static final class Channel {
        private char mode = '!';
        private double value = Double.NaN;
        private double velocity;
        private double acceleration;

        void take(double number) {
            double next =
                    switch (mode) {
                        case '\'' -> value + number;
                        case '"' -> value + (velocity + number);
                        default -> number;
                    };
            double step = Double.isNaN(value) ? 0 : next - value;
            acceleration = step - velocity;
            velocity = step;
            value = next;
        }

        void repeat() {
            take(mode == '!' ? value : mode == '\'' ? velocity : acceleration);
        }
    }

    private final TraceFormat format;
    private final List<Channel> channels = new ArrayList<>();
    private int valuesOfFirst;
    private XmlElement trace;
    private String text;
    private int at;
    private int pointNumber;

    TraceDecoder(TraceFormat format) {
        this.format = format;
    }

    /** The points of a trace, each made from its raw X and Y. */
    List<Position> decode(XmlElement element, BiFunction<Double, Double, Position> place) {
        trace = element;
        text = element.text();
        List<Position> points = new ArrayList<>();
        for (at = 0; at < text.length(); at++) {
            pointNumber = points.size() + 1;
            int values = readValues();
            if (values > 0) {
                check(values);
                points.add(place.apply(position(format.x(), format.y()), position(format.y(), format.x())));
            }
        }
        return points;
    }

    private int readValues() {
        int values = 0;
        for (skipSpace(); at < text.length() && text.charAt(at) != ','; skipSpace()) {
            if (values >= Math.max(format.channels(), MOST_UNDECLARED_VALUES)) {
                throw fault("has too many values: points must be separated by commas");
            }
            if (values == channels.size()) {
                channels.add(new Channel());
            }
            readValue(channels.get(values));
            values++;
        }
        return values;
    }

    private void readValue(Channel channel) {
        int start = at;
        if (MODES.indexOf(peek()) >= 0) {
            channel.mode = text.charAt(at++);
            skipSpace();
        }
        int end = Numbers.end(text, at);
        if (end > at) {
            channel.take(Double.parseDouble(text.substring(at, end)));
            at = end;
        } else if (text.startsWith("#", at) || text.startsWith("-#", at)) {
            channel.take(hexadecimal(start));
        } else if (WORDS.indexOf(peek()) < 0) {
            throw notANumber(start);
        } else if (text.charAt(at++) == '*') {
            channel.repeat();
        } else {
            channel.take(Double.NaN);
        }
        if (Character.isLetter(peek()) && WORDS.indexOf(peek()) < 0) {
            throw notANumber(start);
        }
    }

    private double hexadecimal(int start) {
        int sign = peek() == '-' ? -1 : 1;
        at += sign < 0 ? 2 : 1;
        int first = at;
        while (HexFormat.isHexDigit(peek())) {
            at++;
        }
        if (at == first || at - first > MOST_HEX_DIGITS) {
            throw notANumber(start);
        }
        return sign * (double) HexFormat.fromHexDigitsToLong(text, first, at);
    }

    private void check(int values) {
        if (valuesOfFirst == 0) {
            valuesOfFirst = values;
        }
        if (values < 2) {
            throw fault("has one value, not X and Y: write \"1.5 2, 3 4\", with commas only between points");
        }
        boolean undeclared = Math.max(values, valuesOfFirst) > format.channels();
        if (values != valuesOfFirst && (undeclared || !fits(values) || !fits(valuesOfFirst))) {
            throw fault("has " + values + " values, but the first has " + valuesOfFirst);
        }
    }

    private boolean fits(int values) {
        return Math.max(format.x().index(), format.y().index()) < values;
    }

    /** Points too short for their format are taken to hold the position alone. */
    private double position(TraceFormat.Axis axis, TraceFormat.Axis other) {
        int alone = axis.index() < other.index() ? 0 : 1;
        Channel channel = channels.get(fits(valuesOfFirst) ? axis.index() : alone);
        if (Double.isNaN(channel.value)) {
            throw fault(
                    channel.mode == '!'
                            ? "has no number for a coordinate"
                            : "is a difference, but there is no position before it");
        }
        return channel.value;
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : ',';
    }

    private void skipSpace() {
        while (Numbers.isSpace(peek())) {
            at++;
        }
    }

    private BadInk notANumber(int start) {
        while (peek() != ',' && !Numbers.isSpace(peek())) {
            at++;
        }
        return fault("has " + BadInk.quote(text.substring(start, at)) + ", which is not a number");
    }

    private BadInk fault(String reason) {
        return trace.fault("point " + pointNumber + " of the trace " + reason);
    }
}
