package org.texnib.ui.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.gesture.ScratchOut;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.gesture.Pen;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Tool;
import org.texnib.ui.internal.model.Settings;

/** A box in which to write one sample of a symbol. */
final class SamplePad {
    static final int SIDE = 140;

    private final Canvas canvas;
    private final Pen pen = new Pen(this::apply);
    private final Runnable changed;
    private Ink ink;

    SamplePad(Composite parent, int number, Ink start, Settings settings, Runnable changed) {
        this.changed = changed;
        Box box = start.box();
        ink = start.map(
                point -> new Point(point.x() - box.centreX() + SIDE / 2.0, point.y() - box.centreY() + SIDE / 2.0));
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        Controls.describe(
                canvas, "Sample " + number, "Write the symbol once. Scratch out or right-click to start again");
        new PenInput(canvas, pen, point -> point, (point, ctrl) -> Tool.WRITE, settings::trackpad);
        canvas.addListener(SWT.Traverse, event -> event.doit = true);
        canvas.addListener(SWT.Paint, event -> paint(event.gc, number, settings));
    }

    Canvas control() {
        return canvas;
    }

    Ink ink() {
        return ink;
    }

    private void apply(Gesture gesture) {
        List<Integer> scratched = ScratchOut.erased(ink, gesture.path());
        boolean erases = gesture.tool() == Tool.ERASE || !scratched.isEmpty();
        ink = erases ? Ink.of() : Draft.of(ink).adding(gesture.path()).ink();
        changed.run();
    }

    private void paint(GC gc, int number, Settings settings) {
        Theme theme = Theme.of(canvas);
        Rectangle area = canvas.getClientArea();
        gc.setBackground(theme.paper());
        gc.fillRectangle(area);
        gc.setForeground(theme.faint());
        gc.drawText(Integer.toString(number), 7, 4, SWT.DRAW_TRANSPARENT);
        gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
        InkPainter painter = new InkPainter(gc, settings.penWidth());
        ink.strokes().forEach(stroke -> painter.draw(stroke, theme.ink(), 0, 0));
        pen.gesture().ifPresent(gesture -> painter.draw(gesture.path(), theme.ink(), 0, 0));
    }
}
