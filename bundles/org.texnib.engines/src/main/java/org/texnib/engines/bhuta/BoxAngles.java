package org.texnib.engines.bhuta;

import org.texnib.recognition.ink.Box;

/** Section 2.3 and Figure 2: the directions from nine points of one box to the same points of another. */
public final class BoxAngles {
    private BoxAngles() {}

    /** Four corners, four midpoints and the centre, row by row. The features span -180 to 180 degrees. */
    public static byte[] of(Box source, Box sink) {
        byte[] angles = new byte[9];
        for (int i = 0; i < angles.length; i++) {
            double across = i % 3 / 2.0;
            double down = (i - i % 3) / 6.0;
            double dx = sink.left() - source.left() + across * (sink.width() - source.width());
            double dy = sink.top() - source.top() + down * (sink.height() - source.height());
            angles[i] = Forest.feature(0.5 + StrictMath.atan2(dy, dx) / (2 * Math.PI));
        }
        return angles;
    }
}
