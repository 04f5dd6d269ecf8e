package org.texnib.ui.internal.pen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.pen.PenEvent.Device;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/**
 * Reads the pointer messages of Windows 8 and later: a pen's every report, and each finger.
 *
 * @param toCanvas from pixels of the screen
 */
record WindowsInk(NativeCalls user32, UnaryOperator<Point> toCanvas) {
    /** WM_POINTERUPDATE, WM_POINTERDOWN, WM_POINTERUP and WM_POINTERCAPTURECHANGED. */
    private static final Map<Integer, Phase> MESSAGES =
            Map.of(0x245, Phase.MOVE, 0x246, Phase.DOWN, 0x247, Phase.UP, 0x24C, Phase.CANCEL);

    private static final int PT_TOUCH = 2;
    private static final int PT_PEN = 3;

    // A POINTER_PEN_INFO as ints, and where its fields are. It begins with a POINTER_INFO.
    private static final int INTS = 30;
    private static final int TYPE = 0;
    private static final int FLAGS = 3;
    private static final int DEVICE = 4;
    private static final int PIXEL = 8;
    private static final int HIMETRIC = 10;
    private static final int TIME = 16;
    private static final int HISTORY_COUNT = 17;
    private static final int KEY_STATES = 19;
    private static final int PEN_FLAGS = 24;
    private static final int PEN_MASK = 25;
    private static final int PRESSURE = 26;

    private static final int IN_CONTACT = 0x4;
    private static final int CANCELED = 0x8000;
    private static final int MOD_CTRL = 0x8;
    private static final int BARREL = 0x1;
    private static final int INVERTED_OR_ERASER = 0x2 | 0x4;
    private static final int HAS_PRESSURE = 0x1;
    private static final double FULL_PRESSURE = 1024;

    /**
     * Sends the message's events, and says whether Windows is to make no mouse message of it. It still does for a pen
     * in the air, which keeps the cursor right.
     */
    boolean take(int message, long wParam, Consumer<PenEvent> listener) {
        if (!MESSAGES.containsKey(message)) {
            return false;
        }
        Phase phase = MESSAGES.get(message);
        int id = (int) wParam & 0xFFFF;
        int[] info = new int[INTS];
        if (phase != Phase.CANCEL) {
            user32.require("GetPointerInfo", id, info);
        } else if (!user32.succeeds("GetPointerInfo", id, info)) {
            return false;
        }
        if (info[TYPE] == PT_TOUCH) {
            listener.accept(event((info[FLAGS] & CANCELED) == 0 ? phase : Phase.CANCEL, Device.FINGER, id, info));
        } else if (info[TYPE] == PT_PEN) {
            // What a pen wrote stays, also when another window takes it away.
            penEvents(phase == Phase.CANCEL ? Phase.UP : phase, id, info).forEach(listener);
        } else {
            return false;
        }
        return phase != Phase.MOVE || (info[FLAGS] & IN_CONTACT) != 0;
    }

    /** The history has the newest report first. */
    private List<PenEvent> penEvents(Phase phase, int id, int[] info) {
        int[] count = {phase == Phase.MOVE ? Math.max(1, info[HISTORY_COUNT]) : 1};
        int[] history = new int[count[0] * INTS];
        user32.require("GetPointerPenInfoHistory", id, count, history);
        List<PenEvent> events = new ArrayList<>();
        for (int i = Math.min(count[0], history.length / INTS) - 1; i >= 0; i--) {
            int[] report = Arrays.copyOfRange(history, i * INTS, (i + 1) * INTS);
            Device end = (report[PEN_FLAGS] & INVERTED_OR_ERASER) == 0 ? Device.PEN : Device.ERASER;
            PenEvent event = event(phase, end, 1, report);
            events.add(event.holding(event.keys() | ((report[PEN_FLAGS] & BARREL) == 0 ? 0 : SWT.BUTTON3))
                    .by(
                            end,
                            (report[PEN_MASK] & HAS_PRESSURE) == 0
                                    ? OptionalDouble.empty()
                                    : OptionalDouble.of(report[PRESSURE] / FULL_PRESSURE))
                    .sharpened(finePlace(report).orElse(event.at())));
        }
        return events;
    }

    private PenEvent event(Phase phase, Device device, int number, int[] info) {
        int keys = ((info[KEY_STATES] & MOD_CTRL) == 0 ? 0 : SWT.CTRL)
                | ((info[FLAGS] & IN_CONTACT) == 0 ? 0 : SWT.BUTTON1);
        Point at = toCanvas.apply(new Point(info[PIXEL], info[PIXEL + 1]));
        return new PenEvent(phase, device, number, at, OptionalDouble.empty(), keys, info[TIME]);
    }

    /** The digitiser counts hundredths of a millimetre, over an area that it maps to a part of the screen. */
    private Optional<Point> finePlace(int[] info) {
        long device = (long) info[DEVICE + 1] << 32 | Integer.toUnsignedLong(info[DEVICE]);
        int[] from = new int[4];
        int[] to = new int[4];
        if (!user32.succeeds("GetPointerDeviceRects", device, from, to) || from[2] == from[0] || from[3] == from[1]) {
            return Optional.empty();
        }
        return Optional.of(toCanvas.apply(new Point(
                to[0] + (double) (info[HIMETRIC] - from[0]) * (to[2] - to[0]) / (from[2] - from[0]),
                to[1] + (double) (info[HIMETRIC + 1] - from[1]) * (to[3] - to[1]) / (from[3] - from[1]))));
    }
}
