package org.texnib.ui.internal.widgets;

import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Point;

/**
 * The part of the sheet that a canvas shows. The sheet grows to the right and downward only.
 *
 * @param zoom points on the screen for a unit of the sheet
 * @param left how far it is scrolled, in points on the screen
 */
record Viewport(double zoom, int left, int top) {
    static final double LEAST_ZOOM = 0.25;
    static final double MOST_ZOOM = 4;

    /** Writing that comes this near to the right edge, in points, makes the canvas widen or scroll. */
    static final int ROOM_RIGHT = 90;

    /** Likewise at the bottom. */
    static final int ROOM_BELOW = 24;

    private static final int MARGIN = 12;

    Viewport {
        zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom));
        left = Math.max(0, left);
        top = Math.max(0, top);
    }

    /** Shows all of the extent in a window of this size, at no more than the given zoom. */
    static Viewport showing(Box extent, double zoom, int width, int height) {
        double fitting = Math.min(
                (width - ROOM_RIGHT - MARGIN) / Math.max(1, extent.width()),
                (height - ROOM_BELOW - MARGIN) / Math.max(1, extent.height()));
        double scale = Math.max(LEAST_ZOOM, Math.min(zoom, fitting));
        return new Viewport(
                scale,
                (int) Math.min(extent.left() * scale - MARGIN, extent.right() * scale + ROOM_RIGHT - width),
                (int) Math.min(extent.top() * scale - MARGIN, extent.bottom() * scale + ROOM_BELOW - height));
    }

    Point toSheet(Point onScreen) {
        return new Point((onScreen.x() + left) / zoom, (onScreen.y() + top) / zoom);
    }

    /** With the place of the sheet that is under the pivot staying there. */
    Viewport zoomed(double to, Point pivot) {
        double scale = new Viewport(to, 0, 0).zoom;
        Point place = toSheet(pivot);
        return new Viewport(scale, (int) Math.round(place.x() * scale - pivot.x()), (int)
                Math.round(place.y() * scale - pivot.y()));
    }

    Viewport scrolled(int toLeft, int toTop) {
        return new Viewport(zoom, toLeft, toTop);
    }

    /** If what was just written is near an edge of the window, brings it towards the middle. */
    Viewport following(Box written, int width, int height) {
        double right = written.right() * zoom;
        double bottom = written.bottom() * zoom;
        return scrolled(
                right + ROOM_RIGHT > left + width ? (int) (right - width * 0.55) : left,
                bottom + ROOM_BELOW > top + height ? (int) (bottom - height * 0.55) : top);
    }
}
