package org.texnib.ui.internal.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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

    /** A place, and how hard the pen was pressed there if it says so. */
    public record Sample(Point at, OptionalDouble pressure) {
        /** Without pressure. */
        public static Sample of(Point at) {
            return new Sample(at, OptionalDouble.empty());
        }
    }

    private final Consumer<Gesture> finished;
    private final List<Sample> path = new ArrayList<>();

    /** Moves that came with no button held. They count only if a release follows them. */
    private final List<Sample> unsure = new ArrayList<>();

    private Tool tool = Tool.WRITE;

    public Pen(Consumer<Gesture> finished) {
        this.finished = finished;
    }

    /** Starts a gesture. One whose release was lost ends where it was last seen. */
    public void down(Tool with, Sample at) {
        lift();
        tool = with;
        path.add(at);
    }

    /**
     * Goes on while the button or key is held. Without it, either the release was lost, or it is still in the queue:
     * macOS reports the buttons as they are now, not as they were when the pen moved. See {@link #isUnsure}.
     */
    public void move(Sample to, boolean held) {
        if (isDown() && !to.at().equals(path.get(path.size() - 1).at())) {
            (held && !isUnsure() ? path : unsure).add(to);
        }
    }

    /** Whether the pen may be up already. If no release comes within a moment, it is to be lifted. */
    public boolean isUnsure() {
        return !unsure.isEmpty();
    }

    /** Goes on to the place of the release, with the moves that it confirms. A release without a press means nothing. */
    public void reach(Point at) {
        path.addAll(unsure);
        unsure.clear();
        // A pen that leaves the tablet reports no pressure, which would pinch the stroke's end.
        if (isDown()) {
            move(new Sample(at, path.get(path.size() - 1).pressure()), true);
        }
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
        return isDown()
                ? Optional.of(new Gesture(
                        tool, new Stroke(path.stream().map(Sample::at).toList())))
                : Optional.empty();
    }

    /** The pressure at each point of the gesture under way, if it writes and all its points have one. */
    public Optional<List<Double>> pressures() {
        return isDown()
                        && tool == Tool.WRITE
                        && path.stream().allMatch(sample -> sample.pressure().isPresent())
                ? Optional.of(path.stream()
                        .map(sample -> sample.pressure().getAsDouble())
                        .toList())
                : Optional.empty();
    }
}
