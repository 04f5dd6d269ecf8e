package org.texnib.ui.internal.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Makes whole gestures of presses, moves and releases, which tablets do not always deliver in pairs. */
public final class Pen {
    /** What the pen does while it is down. */
    public enum Tool {
        WRITE,
        ERASE,
        LASSO,
        MOVE
    }

    /** One path from down to up. */
    public record Gesture(Tool tool, Stroke path) {
        /** In pixels: a pen slips a little when it taps. */
        private static final double TAP = 3;

        public boolean isTap() {
            return path.box().side() <= TAP;
        }

        public Point start() {
            return path.points().get(0);
        }

        /** From the start to the end. */
        public Point shift() {
            Point end = path.points().get(path.points().size() - 1);
            return new Point(end.x() - start().x(), end.y() - start().y());
        }
    }

    private final Consumer<Gesture> finished;
    private final List<Point> path = new ArrayList<>();

    /** Moves that came with no button held. They count only if a release follows them. */
    private final List<Point> unsure = new ArrayList<>();

    private Tool tool = Tool.WRITE;

    public Pen(Consumer<Gesture> finished) {
        this.finished = finished;
    }

    /** Starts a gesture. One whose release was lost ends where it was last seen. */
    public void down(Tool with, Point at) {
        lift();
        tool = with;
        path.add(at);
    }

    /**
     * Goes on while the button or key is held. Without it, either the release was lost, or it is still in the queue:
     * macOS reports the buttons as they are now, not as they were when the pen moved. See {@link #isUnsure}.
     */
    public void move(Point to, boolean held) {
        if (isDown() && !to.equals(path.get(path.size() - 1))) {
            (held && !isUnsure() ? path : unsure).add(to);
        }
    }

    /** Whether the pen may be up already. If no release comes within a moment, it is to be lifted. */
    public boolean isUnsure() {
        return !unsure.isEmpty();
    }

    /** Ends the gesture here. A release without a press means nothing. */
    public void up(Point at) {
        path.addAll(unsure);
        unsure.clear();
        move(at, true);
        lift();
    }

    /** Ends the gesture where the pen was last surely down. */
    public void lift() {
        Optional<Gesture> gesture = gesture();
        cancel();
        gesture.ifPresent(finished);
    }

    /** Forgets the gesture under way. */
    public void cancel() {
        path.clear();
        unsure.clear();
    }

    public boolean isDown() {
        return !path.isEmpty();
    }

    /** The gesture under way. */
    public Optional<Gesture> gesture() {
        return isDown() ? Optional.of(new Gesture(tool, new Stroke(path))) : Optional.empty();
    }
}
