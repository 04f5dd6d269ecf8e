package org.texnib.ui.internal.model;

import java.util.List;
import java.util.Optional;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.editing.internal.gesture.ScratchOut;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Tool;

/** Decides what each gesture does to the model. Distances are in pixels. */
public final class Gestures {
    /** A tap this near to ink means its symbol. Any wider, and decimal points and the dots of i's would be taken. */
    private static final double TAP_REACH = 3;

    private static final double ERASER_REACH = 6;
    private static final double HANDLE_MARGIN = 6;

    private final PanelModel model;
    private final Corrector corrector;

    public Gestures(PanelModel model, Corrector corrector) {
        this.model = model;
        this.corrector = corrector;
    }

    /** The frame around the selection, by which it is dragged. */
    public Optional<Box> handle() {
        return corrector.hasSelection()
                ? Optional.of(Geometry.grown(ink().select(model.selection()).box(), HANDLE_MARGIN))
                : Optional.empty();
    }

    /** What the main button does when pressed here. */
    public Tool toolAt(Point point, boolean lasso) {
        if (handle().filter(box -> Geometry.contains(box, point)).isPresent()) {
            return Tool.MOVE;
        }
        return lasso ? Tool.LASSO : Tool.WRITE;
    }

    /** The strokes that the gesture would erase, were it to end now. */
    public List<Integer> erased(Gesture gesture) {
        return switch (gesture.tool()) {
            case ERASE -> Geometry.touchedBy(ink(), gesture.path(), ERASER_REACH);
            case WRITE -> ScratchOut.erased(ink(), gesture.path());
            case LASSO, MOVE -> List.of();
        };
    }

    public void apply(Gesture gesture) {
        List<Integer> erased = erased(gesture);
        if (gesture.tool() == Tool.ERASE || !erased.isEmpty()) {
            model.erase(erased);
        } else if (gesture.isTap()) {
            tap(gesture);
        } else if (gesture.tool() == Tool.LASSO) {
            model.select(Geometry.enclosedBy(ink(), gesture.path()));
        } else if (gesture.tool() == Tool.MOVE) {
            model.move(gesture.shift());
        } else {
            model.write(gesture.path());
        }
    }

    private void tap(Gesture gesture) {
        boolean mayBeDot = gesture.tool() == Tool.WRITE && !corrector.hasSelection();
        Optional<Integer> stroke = Geometry.strokeAt(ink(), gesture.start(), mayBeDot ? TAP_REACH : 3 * TAP_REACH);
        if (stroke.isPresent()) {
            corrector.selectSymbolWith(stroke.get());
        } else if (mayBeDot) {
            model.write(new Stroke(List.of(gesture.start())));
        } else {
            model.select(List.of());
        }
    }

    private Ink ink() {
        return model.draft().ink();
    }
}
