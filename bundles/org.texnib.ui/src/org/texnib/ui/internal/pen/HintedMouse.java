package org.texnib.ui.internal.pen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/**
 * The mouse on GTK, without native calls. There SWT takes a move as a hint, and reports where the pointer is by the
 * time it looks: on a busy machine, perhaps in the next stroke. So a move that is handled late waits until a later
 * event shows that the stroke was still going on when SWT looked.
 */
final class HintedMouse implements PenDriver {
    private static final int LATE_MILLIS = 30;

    /** An event that seems later than this comes from another clock. */
    private static final int ANOTHER_CLOCK_MILLIS = 600_000;

    private record Waiting(PenEvent move, int lookedAt) {}

    private final IntSupplier clock;
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    /** How far our clock is ahead of the events', judged by the promptest event. */
    private OptionalInt lead = OptionalInt.empty();

    /** The clock counts milliseconds. */
    HintedMouse(IntSupplier clock) {
        this.clock = clock;
    }

    @Override
    public List<PenEvent> refine(PenEvent mouse) {
        int delay = delayOf(mouse);
        List<PenEvent> events = new ArrayList<>();
        while (!waiting.isEmpty() && mouse.time() - waiting.peek().lookedAt() >= 0) {
            events.add(waiting.remove().move());
        }
        if (mouse.phase() == Phase.MOVE && (delay > LATE_MILLIS || !waiting.isEmpty())) {
            waiting.add(new Waiting(mouse, mouse.time() + delay));
        } else {
            waiting.clear();
            events.add(mouse);
        }
        return events;
    }

    private int delayOf(PenEvent event) {
        int ahead = clock.getAsInt() - event.time();
        int delay = ahead - lead.orElse(ahead);
        if (delay <= 0 || delay > ANOTHER_CLOCK_MILLIS) {
            lead = OptionalInt.of(ahead);
            return 0;
        }
        return delay;
    }
}
