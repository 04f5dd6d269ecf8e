package org.texnib.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.texnib.editing.internal.correction.Sheet;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Tool;
import org.texnib.ui.internal.model.PanelContext;

/**
 * The ink of the present draft, with its selection, its doubtful symbols, and what is left out.
 *
 * @param pointed the strokes that the reading under the pointer is about
 */
record DraftContent(PanelContext context, Supplier<List<Integer>> pointed) implements CanvasContent {
    @Override
    public Optional<Box> extent() {
        return Optional.of(ink()).filter(ink -> !ink.isEmpty()).map(Ink::box);
    }

    @Override
    public Tool toolAt(Point point, boolean ctrl) {
        return context.gestures().toolAt(point, ctrl);
    }

    @Override
    public void apply(Gesture gesture) {
        context.gestures().apply(gesture);
    }

    @Override
    public void paint(GC gc, Theme theme, Optional<Gesture> gesture) {
        Ink ink = ink();
        InkPainter painter = new InkPainter(gc, context.settings().get().penWidth());
        Point drag =
                gesture.filter(it -> it.tool() == Tool.MOVE).map(Gesture::shift).orElse(new Point(0, 0));
        context.gestures().handle().ifPresent(box -> {
            gc.setBackground(theme.wash());
            gc.fillRoundRectangle(
                    (int) (box.left() + drag.x()),
                    (int) (box.top() + drag.y()),
                    (int) box.width(),
                    (int) box.height(),
                    10,
                    10);
        });
        context.corrector()
                .doubtful()
                .forEach(strokes -> underline(gc, theme, ink.select(strokes).box()));

        List<Integer> erased = gesture.map(context.gestures()::erased).orElse(List.of());
        List<Integer> leftOut = context.corrector().leftOut();
        List<Integer> differing = pointed.get();
        markLine(gc, theme);
        for (int i = 0; i < ink.strokes().size(); i++) {
            if (context.model().selection().contains(i) && !erased.contains(i)) {
                painter.draw(ink.strokes().get(i), theme.accent(), drag.x(), drag.y());
            } else {
                Color kept =
                        differing.contains(i) ? theme.accent() : leftOut.contains(i) ? theme.leftOut() : theme.ink();
                painter.draw(ink.strokes().get(i), erased.contains(i) ? theme.rule() : kept, 0, 0);
            }
        }
        gesture.filter(it -> it.tool() != Tool.MOVE).ifPresent(it -> {
            if (it.tool() == Tool.LASSO) {
                new InkPainter(gc, 1).draw(it.path(), theme.accent(), 0, 0);
            } else {
                boolean writes = it.tool() == Tool.WRITE && erased.isEmpty();
                painter.draw(it.path(), writes ? theme.ink() : theme.faint(), 0, 0);
            }
        });
    }

    /** Of several lines, a bar in the margin shows the one whose readings are offered. */
    private void markLine(GC gc, Theme theme) {
        Sheet sheet = context.model().sheet();
        context.model().line().filter(line -> sheet.page().lines().size() > 1).ifPresent(line -> {
            Box box = sheet.draft().ink().select(line.strokes()).box();
            gc.setBackground(theme.accent());
            gc.fillRectangle(2, (int) box.top(), 3, (int) Math.max(8, box.height()));
        });
    }

    private Ink ink() {
        return context.model().draft().ink();
    }

    private static void underline(GC gc, Theme theme, Box box) {
        int half = (int) Math.max(6, box.width() / 2);
        int x = (int) box.centreX();
        int y = (int) box.bottom() + 6;
        gc.setForeground(theme.doubt());
        gc.setLineAttributes(
                new LineAttributes(2, SWT.CAP_FLAT, SWT.JOIN_ROUND, SWT.LINE_CUSTOM, new float[] {2, 2}, 0, 1));
        gc.drawLine(x - half, y, x + half, y);
    }
}
