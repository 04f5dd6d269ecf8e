package org.texnib.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.gesture.Curve;

/** Draws smooth strokes. */
public record InkPainter(GC gc, float penWidth) {
    /** The radius of a dot, in pen widths: a little bolder than the line, or it would be overlooked. */
    private static final float DOT = 0.5f;

    /** Switches smoothing on. */
    public InkPainter {
        gc.setAntialias(SWT.ON);
    }

    /** The stroke, moved by so much. */
    public void draw(Stroke stroke, Color colour, double dx, double dy) {
        Stroke shown = stroke.map(point -> new Point(point.x() + dx, point.y() + dy));
        Point start = shown.points().get(0);
        Path path = new Path(gc.getDevice());
        try {
            if (shown.box().side() < 1) {
                // A line of no length is not drawn on Windows.
                float radius = penWidth * DOT;
                path.addArc((float) start.x() - radius, (float) start.y() - radius, 2 * radius, 2 * radius, 0, 360);
            } else {
                path.moveTo((float) start.x(), (float) start.y());
                Curve.through(shown.points()).forEach(curve -> add(curve, path));
            }
            gc.setForeground(colour);
            gc.setLineAttributes(new LineAttributes(penWidth, SWT.CAP_ROUND, SWT.JOIN_ROUND));
            gc.drawPath(path);
        } finally {
            path.dispose();
        }
    }

    /** The ink, scaled to fill the area and centred in it. */
    public void drawWithin(Ink ink, Rectangle area, Color colour) {
        Box box = ink.box();
        double scale = Math.min(area.width / Math.max(1e-9, box.width()), area.height / Math.max(1e-9, box.height()));
        Ink centred =
                ink.map(point -> new Point((point.x() - box.centreX()) * scale, (point.y() - box.centreY()) * scale));
        centred.strokes()
                .forEach(stroke -> draw(stroke, colour, area.x + area.width / 2.0, area.y + area.height / 2.0));
    }

    private static void add(Curve curve, Path path) {
        path.cubicTo(
                (float) curve.leaving().x(),
                (float) curve.leaving().y(),
                (float) curve.arriving().x(),
                (float) curve.arriving().y(),
                (float) curve.to().x(),
                (float) curve.to().y());
    }
}
