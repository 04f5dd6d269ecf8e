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

    /** What is left out is mostly a dot, which is hard to hit. */
    private static final double LEFT_OUT_REACH = 7;

    private static final double ERASER_REACH = 6;
    private static final double HANDLE_MARGIN = 6;

    private final PanelModel model;
    private final Corrector corrector;
    private Mode mode = Mode.WRITE;

    /** What the next gesture of the main button does. The lasso and the knife are put down once they have been used. */
    public enum Mode {
        WRITE,
        LASSO,
        CUT
    }

    public Gestures(PanelModel model, Corrector corrector) {
        this.model = model;
        this.corrector = corrector;
    }

    public Mode mode() {
        return mode;
    }

    /** Takes up the lasso or the knife, or puts it down. */
    public void toggle(Mode tool) {
        mode = mode == tool ? Mode.WRITE : tool;
        model.select(List.of());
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
        return lasso || mode != Mode.WRITE ? Tool.LASSO : Tool.WRITE;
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
        } else if (mode == Mode.CUT && gesture.tool() == Tool.LASSO) {
            mode = Mode.WRITE;
            corrector.cut(gesture.path());
        } else if (gesture.isTap()) {
            tap(gesture);
        } else if (gesture.tool() == Tool.LASSO) {
            List<Integer> caught = Geometry.enclosedBy(ink(), gesture.path());
            mode = caught.isEmpty() ? mode : Mode.WRITE;
            model.select(caught);
        } else if (gesture.tool() == Tool.MOVE) {
            model.move(gesture.shift());
        } else {
            model.write(gesture.path());
        }
    }

    private void tap(Gesture gesture) {
        boolean mayBeDot = gesture.tool() == Tool.WRITE && !corrector.hasSelection();
        Optional<Integer> stroke = Geometry.strokeAt(ink(), gesture.start(), mayBeDot ? TAP_REACH : 3 * TAP_REACH);
        Optional<Integer> leftOut =
                Geometry.strokeAt(ink(), gesture.start(), LEFT_OUT_REACH).filter(corrector.leftOut()::contains);
        if (leftOut.isPresent()) {
            corrector.keep(leftOut.get());
        } else if (stroke.isPresent()) {
            mode = Mode.WRITE;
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
