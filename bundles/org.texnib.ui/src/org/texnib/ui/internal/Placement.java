package org.texnib.ui.internal;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Where the pop-up goes. */
final class Placement {
    private static final int GAP = 6;

    /** The pop-up starts this far left of the caret, so that its writing area is under the hand's first stroke. */
    private static final int LEAD = 40;

    private Placement() {}

    /** Under the caret's lines or else over them, on their monitor; shorter if neither side has room. */
    static Rectangle beside(Rectangle lines, Point size, List<Rectangle> monitors) {
        Rectangle monitor = nearest(lines, monitors);
        int below = monitor.y + monitor.height - (lines.y + lines.height + GAP);
        int above = lines.y - GAP - monitor.y;
        int room = Math.max(below, above);
        // A selection that fills the screen has to be covered somewhere.
        int height = Math.min(Math.min(size.y, monitor.height), room < size.y * 2 / 3 ? size.y : room);
        int width = Math.min(size.x, monitor.width);
        int top = below >= height || below >= above ? lines.y + lines.height + GAP : lines.y - GAP - height;
        return new Rectangle(
                clamp(lines.x - LEAD, monitor.x, monitor.x + monitor.width - width),
                clamp(top, monitor.y, monitor.y + monitor.height - height),
                width,
                height);
    }

    /** The monitor that holds the corner, or comes closest to it. */
    static Rectangle nearest(Rectangle place, List<Rectangle> monitors) {
        return monitors.stream()
                .min(Comparator.comparingInt(
                        monitor -> Math.abs(place.x - clamp(place.x, monitor.x, monitor.x + monitor.width - 1))
                                + Math.abs(place.y - clamp(place.y, monitor.y, monitor.y + monitor.height - 1))))
                .orElseThrow();
    }

    private static int clamp(int value, int least, int most) {
        return Math.max(least, Math.min(most, value));
    }
}
