package org.texnib.ui.internal.pen;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Every place that the pointer has been of late, on Windows. Its queue merges the moves that a window has not yet
 * taken, and its history holds only 64, so a thread of our own reads the history on while the UI thread is busy.
 */
final class MouseTrail {
    private static final int HISTORY = 64;

    /** A MOUSEMOVEPOINT is x, y, the time, padding and a pointer. */
    private static final int INTS = 6;

    private static final int DISPLAY_POINTS = 1;

    /** Soon enough for a mouse that reports a thousand times a second. */
    private static final int POLL_MILLIS = 25;

    /** The thread ends when the canvas has not heard of the pointer for so long. */
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(20);

    private static final int MOST_PLACES = 16_384;

    /** In pixels of the screen. */
    record Place(int x, int y, int time) {}

    private final NativeCalls user32;
    private final List<Place> places = new ArrayList<>();

    /** How many of the places have been handed out or passed over. */
    private int taken;

    private long lastUse;
    private boolean polling;

    MouseTrail(NativeCalls user32) {
        this.user32 = user32;
    }

    /** The places since the last call, up to that of this message. None if the history does not have it. */
    synchronized List<Place> upTo(Place message) {
        lastUse = System.nanoTime();
        read();
        if (!polling) {
            polling = true;
            Thread thread = new Thread(this::poll, "TeXnib pointer");
            thread.setDaemon(true);
            thread.start();
        }
        int end = places.size();
        while (end > taken && !isAt(places.get(end - 1), message)) {
            end--;
        }
        List<Place> passed = List.copyOf(places.subList(taken, end));
        taken = end;
        return passed;
    }

    synchronized void stop() {
        lastUse = System.nanoTime() - IDLE_NANOS;
    }

    private static boolean isAt(Place place, Place message) {
        return place.x() == message.x() && place.y() == message.y() && message.time() - place.time() >= 0;
    }

    private synchronized void poll() {
        try {
            while (System.nanoTime() - lastUse < IDLE_NANOS) {
                read();
                wait(POLL_MILLIS);
            }
        } catch (InterruptedException | RuntimeException | LinkageError stopped) {
            // The UI thread makes the same calls, and reports their failure.
        } finally {
            polling = false;
        }
    }

    /** Adds what is new in the history. That is not to be had while the screen is locked, which is no failure. */
    private void read() {
        int[] now = new int[INTS];
        if (!user32.succeeds("GetCursorPos", now)) {
            return;
        }
        // The history has 16 bits of each coordinate, which is negative on a monitor left of or above the main one.
        now[0] &= 0xFFFF;
        now[1] &= 0xFFFF;
        int[] history = new int[HISTORY * INTS];
        int count = user32.getInt("GetMouseMovePointsEx", INTS * Integer.BYTES, now, history, HISTORY, DISPLAY_POINTS);
        List<Place> fresh = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Place place = new Place((short) history[i * INTS], (short) history[i * INTS + 1], history[i * INTS + 2]);
            if (isKnown(place)) {
                break;
            }
            fresh.add(0, place);
        }
        places.addAll(fresh);
        if (places.size() > MOST_PLACES) {
            places.subList(0, MOST_PLACES / 2).clear();
            taken = Math.max(0, taken - MOST_PLACES / 2);
        }
    }

    private boolean isKnown(Place place) {
        return !places.isEmpty() && place.equals(places.get(places.size() - 1));
    }
}
