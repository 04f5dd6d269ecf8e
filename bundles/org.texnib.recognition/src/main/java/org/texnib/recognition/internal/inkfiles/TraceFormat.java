package org.texnib.recognition.internal.inkfiles;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which of the values of a point are its position.
 *
 * @param channels how many values a point may have, with the intermittent ones
 */
record TraceFormat(int channels, Axis x, Axis y) {
    static final TraceFormat DEFAULT = new TraceFormat(2, new Axis(0, 1, ""), new Axis(1, 1, ""));

    /**
     * The X or the Y channel.
     *
     * @param sign -1 if its orientation is reversed
     */
    record Axis(int index, int sign, String units) {}

    /** The format that an element declares. Without channels X and Y it says nothing, and the first two are taken. */
    static TraceFormat of(XmlElement element) {
        List<XmlElement> channels = element.all("channel");
        int x = indexOf("X", channels);
        int y = indexOf("Y", channels);
        if (x < 0 || y < 0) {
            return new TraceFormat(Math.max(2, channels.size()), DEFAULT.x, DEFAULT.y);
        }
        return new TraceFormat(channels.size(), axis(x, channels.get(x)), axis(y, channels.get(y)));
    }

    private static int indexOf(String name, List<XmlElement> channels) {
        return IntStream.range(0, channels.size())
                .filter(i -> name.equalsIgnoreCase(channels.get(i).attribute("name")))
                .findFirst()
                .orElse(-1);
    }

    private static Axis axis(int index, XmlElement channel) {
        return new Axis(index, "-ve".equals(channel.attribute("orientation")) ? -1 : 1, channel.attribute("units"));
    }
}
