package org.texnib.recognition.internal.inkfiles;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * How fine a channel of a device is.
 *
 * @param steps in one of the units; 0 if it is not known
 */
record Resolution(double steps, String units) {
    static final Resolution UNKNOWN = new Resolution(0, "");

    private static final Map<String, Double> MILLIMETRES =
            Map.of("m", 1000.0, "cm", 10.0, "mm", 1.0, "in", 25.4, "pt", 25.4 / 72, "pc", 25.4 / 6, "himetric", 0.01);

    /** What an {@code inkSource} says of a channel. */
    static Resolution of(XmlElement source, String channel) {
        for (XmlElement property : source.all("channelProperty")) {
            if ("resolution".equals(property.attribute("name"))
                    && channel.equalsIgnoreCase(property.attribute("channel"))) {
                double steps = Numbers.parse(property.attribute("value")).orElse(0);
                return steps > 0 && Double.isFinite(steps)
                        ? new Resolution(steps, property.attribute("units").replace("1/", ""))
                        : UNKNOWN;
            }
        }
        return UNKNOWN;
    }

    boolean isKnown() {
        return steps > 0;
    }

    /** The length of one step of a channel in these units, in millimetres where they are a length. */
    OptionalDouble step(String channelUnits) {
        if (isKnown()) {
            return OptionalDouble.of(
                    MILLIMETRES.getOrDefault(units, MILLIMETRES.getOrDefault(channelUnits, 1.0)) / steps);
        }
        return MILLIMETRES.containsKey(channelUnits)
                ? OptionalDouble.of(MILLIMETRES.get(channelUnits))
                : OptionalDouble.empty();
    }
}
