package org.texnib.ui.internal.pen;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.pen.PenEvent.Device;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/**
 * Decides what touches mean. One finger writes as the main button does, and two scroll. Whatever touches while the pen
 * is near is a palm, and counts for nothing until it is lifted.
 */
final class Fingers implements Consumer<PenEvent> {
    /** A pen reports all the time while it hovers, but a writer lifts it out of range between symbols. */
    private static final int NEAR_MILLIS = 1000;

    private final Consumer<PenEvent> listener;
    private final Consumer<Point> scroll;

    /** Where each finger that is no palm was last seen. */
    private final Map<Integer, Point> touching = new HashMap<>();

    private OptionalInt penSeen = OptionalInt.empty();
    private boolean penDown;
    private boolean writing;

    /** {@code scroll} is told how far the fingers have dragged the sheet. */
    Fingers(Consumer<PenEvent> listener, Consumer<Point> scroll) {
        this.listener = listener;
        this.scroll = scroll;
    }

    @Override
    public void accept(PenEvent event) {
        if (event.device() == Device.FINGER) {
            touch(event);
            return;
        }
        if (event.device().isPen()) {
            penSeen = OptionalInt.of(event.time());
            penDown = event.phase() == Phase.DOWN || event.phase() == Phase.MOVE && (event.keys() & SWT.BUTTON1) != 0;
            touching.clear();
            stopWriting(Phase.CANCEL, event);
        }
        listener.accept(event);
    }

    private void touch(PenEvent event) {
        if (event.phase() == Phase.DOWN) {
            land(event);
        } else if (!touching.containsKey(event.number())) {
            return;
        } else if (event.phase() != Phase.MOVE) {
            touching.remove(event.number());
            stopWriting(event.phase(), event);
        } else {
            Point from = touching.put(event.number(), event.at());
            int count = touching.size();
            if (writing) {
                write(Phase.MOVE, event);
            } else if (count > 1) {
                scroll.accept(new Point(
                        (event.at().x() - from.x()) / count, (event.at().y() - from.y()) / count));
            }
        }
    }

    private void land(PenEvent event) {
        if (penDown || penSeen.isPresent() && Math.abs(event.time() - penSeen.getAsInt()) < NEAR_MILLIS) {
            return;
        }
        touching.put(event.number(), event.at());
        if (touching.size() == 1) {
            writing = true;
            write(Phase.DOWN, event);
        } else {
            stopWriting(Phase.CANCEL, event);
        }
    }

    private void stopWriting(Phase how, PenEvent cause) {
        if (writing) {
            writing = false;
            write(how, cause);
        }
    }

    private void write(Phase phase, PenEvent cause) {
        int keys = cause.keys() & SWT.MODIFIER_MASK | (phase == Phase.DOWN ? 0 : SWT.BUTTON1);
        listener.accept(new PenEvent(phase, Device.FINGER, 1, cause.at(), OptionalDouble.empty(), keys, cause.time()));
    }
}
