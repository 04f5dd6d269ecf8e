package org.texnib.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.ImageDescriptor;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Line drawings on a grid of 16, drawn when needed in the theme's colour and at the screen's zoom. */
public enum Icon {
    UNDO(
            Stroke.of(5.5, 2.5, 2.5, 5.5, 5.5, 8.5),
            Stroke.of(2.5, 5.5, 9.5, 5.5),
            arc(9.5, 9.5, 4, 4, -90, 90),
            Stroke.of(9.5, 13.5, 6, 13.5)),
    REDO(
            Stroke.of(10.5, 2.5, 13.5, 5.5, 10.5, 8.5),
            Stroke.of(13.5, 5.5, 6.5, 5.5),
            arc(6.5, 9.5, 4, 4, 90, 270),
            Stroke.of(6.5, 13.5, 10, 13.5)),
    CLEAR(
            Stroke.of(2.5, 4.5, 13.5, 4.5),
            Stroke.of(6, 4.5, 6.5, 2.5, 9.5, 2.5, 10, 4.5),
            Stroke.of(4, 4.5, 4.8, 13.5, 11.2, 13.5, 12, 4.5)),
    LASSO(arc(8, 6.3, 6, 4, 0, 360), arc(5, 10.3, 1.4, 1.4, 0, 360), Stroke.of(5.2, 11.7, 5.4, 13.2, 4.2, 14.5)),
    CUT(
            arc(4.5, 12, 2, 2, 0, 360),
            arc(11.5, 12, 2, 2, 0, 360),
            Stroke.of(5.7, 10.4, 11.5, 1.5),
            Stroke.of(10.3, 10.4, 4.5, 1.5)),
    ERASE(Stroke.of(3.5, 3.5, 12.5, 12.5), Stroke.of(12.5, 3.5, 3.5, 12.5)),
    BOLD(
            Stroke.of(8.5, 2.5, 4.5, 2.5, 4.5, 13.5, 9, 13.5),
            Stroke.of(5.5, 2.5, 5.5, 13.5),
            Stroke.of(5.5, 7.5, 9, 7.5),
            arc(8.5, 5, 2.5, 2.5, -90, 90),
            arc(9, 10.5, 3, 3, -90, 90),
            arc(8.5, 5, 1.7, 2.5, -90, 90),
            arc(9, 10.5, 2.2, 3, -90, 90)),
    PALETTE(box(2.5, 2.5, 6.5, 6.5), box(9.5, 2.5, 13.5, 6.5), box(2.5, 9.5, 6.5, 13.5), box(9.5, 9.5, 13.5, 13.5)),
    TRACKPAD(box(1.5, 2.5, 14.5, 13.5), Stroke.of(1.5, 10.5, 14.5, 10.5), Stroke.of(8, 10.5, 8, 13.5)),
    HISTORY(arc(8, 8, 6, 6, 0, 360), Stroke.of(8, 4.5, 8, 8.3, 10.5, 9.8)),
    MENU(Stroke.of(2.5, 4.5, 13.5, 4.5), Stroke.of(2.5, 8.5, 13.5, 8.5), Stroke.of(2.5, 12.5, 13.5, 12.5)),

    SAME_LINE(box(1.5, 4.5, 6.5, 11.5), box(9.5, 4.5, 14.5, 11.5)),
    SUPERSCRIPT(box(2.5, 6.5, 7.5, 13.5), box(10.5, 2.5, 13.5, 6.5)),
    SUBSCRIPT(box(2.5, 2.5, 7.5, 9.5), box(10.5, 9.5, 13.5, 13.5)),
    ABOVE(box(5.5, 2.5, 10.5, 8.5), Stroke.of(2, 11.5, 14, 11.5)),
    BELOW(box(5.5, 7.5, 10.5, 13.5), Stroke.of(2, 4.5, 14, 4.5)),
    INSIDE(Stroke.of(1, 9, 2.5, 8.5, 4.3, 13.5, 6.5, 2.5, 15, 2.5), box(9.5, 6.5, 13.5, 12.5));

    private static final int SIZE = 16;
    private static final double HALF_WIDTH = 0.6;

    private final List<Stroke> lines;

    Icon(Stroke... lines) {
        this.lines = List.of(lines);
    }

    ImageDescriptor in(Theme theme) {
        int colour = Theme.packed(theme.icon());
        Pixels pixels = (width, height) -> {
            double scale = width / (double) SIZE;
            int[] argb = new int[width * height];
            for (int i = 0; i < argb.length; i++) {
                Point centre = new Point((i % width + 0.5) / scale, (i / width + 0.5) / scale);
                double distance = SIZE;
                for (Stroke line : lines) {
                    distance = Math.min(distance, Geometry.distance(centre, line.points()));
                }
                double cover = Math.max(0, Math.min(1, (HALF_WIDTH - distance) * scale + 0.5));
                argb[i] = (int) (255 * cover) << 24 | colour;
            }
            return argb;
        };
        return ImageDescriptor.createFromImageDataProvider(pixels.sized(SIZE, SIZE));
    }

    private static Stroke box(double left, double top, double right, double bottom) {
        return Stroke.of(left, top, right, top, right, bottom, left, bottom, left, top);
    }

    private static Stroke arc(double x, double y, double across, double down, int fromDegrees, int toDegrees) {
        List<Point> points = new ArrayList<>();
        for (int degrees = fromDegrees; degrees <= toDegrees; degrees += 15) {
            double angle = Math.toRadians(degrees);
            points.add(new Point(x + across * Math.cos(angle), y + down * Math.sin(angle)));
        }
        return new Stroke(points);
    }
}
