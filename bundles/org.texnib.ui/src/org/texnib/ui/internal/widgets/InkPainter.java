package org.texnib.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.gesture.Curve;
import org.texnib.ui.internal.gesture.Pressures;

/** Draws smooth strokes. */
public record InkPainter(GC gc, float penWidth) {
    /** The radius of a dot, in pen widths: a little bolder than the line, or it would be overlooked. */
    private static final float DOT = 0.5f;

    /** The width with no pressure and with all, in pen widths. An ordinary hand presses about four tenths. */
    private static final double LIGHTEST = 0.5;

    private static final double HEAVIEST = 1.75;

    /** Widths come in these parts of the pen's, so that a stroke is a few paths and not one for each curve. */
    private static final int WIDTH_STEPS = 8;

    private static final String PRESSURES = Pressures.class.getName();

    /** Switches smoothing on. */
    public InkPainter {
        gc.setAntialias(SWT.ON);
    }

    /** The pressures that all canvases of the display are drawn with. */
    static Pressures pressures(Display display) {
        if (display.getData(PRESSURES) == null) {
            display.setData(PRESSURES, new Pressures());
        }
        return (Pressures) display.getData(PRESSURES);
    }

    /** The stroke, moved by so much. It is wider where the pen was pressed harder. */
    public void draw(Stroke stroke, Color colour, double dx, double dy) {
        List<Point> points =
                stroke.map(point -> new Point(point.x() + dx, point.y() + dy)).points();
        gc.setForeground(colour);
        if (stroke.box().side() < 1) {
            // A line of no length is not drawn on Windows.
            float radius = penWidth * DOT;
            Point dot = points.get(0);
            draw(
                    penWidth,
                    path -> path.addArc(
                            (float) dot.x() - radius, (float) dot.y() - radius, 2 * radius, 2 * radius, 0, 360));
            return;
        }
        List<Curve> curves = Curve.through(points);
        float[] widths = new float[curves.size()];
        Arrays.fill(widths, penWidth);
        pressures(Display.getCurrent()).of(stroke).ifPresent(pressures -> weigh(widths, curves, points, pressures));
        int first = 0;
        for (int end = 1; end <= widths.length; end++) {
            if (end == widths.length || widths[end] != widths[first]) {
                List<Curve> run = curves.subList(first, end);
                draw(widths[first], path -> {
                    path.moveTo((float) run.get(0).from().x(), (float)
                            run.get(0).from().y());
                    run.forEach(curve -> add(curve, path));
                });
                first = end;
            }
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

    /** Scales each curve's width by the mean pressure of the points that it stands for. */
    private static void weigh(float[] widths, List<Curve> curves, List<Point> points, List<Double> pressures) {
        int from = 0;
        for (int i = 0; i < widths.length; i++) {
            int to = from
                    + points.subList(from, points.size()).indexOf(curves.get(i).to());
            double pressure = pressures.subList(from, to + 1).stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElseThrow();
            double share = LIGHTEST + (HEAVIEST - LIGHTEST) * Math.max(0, Math.min(1, pressure));
            widths[i] *= (float) (Math.rint(share * WIDTH_STEPS) / WIDTH_STEPS);
            from = to;
        }
    }

    private void draw(float width, Consumer<Path> shape) {
        Path path = new Path(gc.getDevice());
        try {
            shape.accept(path);
            gc.setLineAttributes(new LineAttributes(width, SWT.CAP_ROUND, SWT.JOIN_ROUND));
            gc.drawPath(path);
        } finally {
            path.dispose();
        }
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
