package org.texnib.ui.internal.pen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.pen.PenEvent.Device;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/** What TeXnib makes of pointer messages laid out as in winuser.h. No call here reaches Windows. */
class WindowsInkTest {
    private static final int UPDATE = 0x245;
    private static final int DOWN = 0x246;

    private final List<PenEvent> events = new ArrayList<>();

    @Test
    void aPensMergedReportsComeOldestFirstWithPressureAndFractions() {
        assertThat(take(UPDATE, report(3, 0x6, 12.5, 0, 1024), report(3, 0x6, 11.25, 0, 256)))
                .isTrue();
        assertThat(events)
                .extracting(PenEvent::device, PenEvent::at, PenEvent::pressure, PenEvent::keys)
                .containsExactly(
                        tuple(Device.PEN, new Point(11.25, 20), OptionalDouble.of(0.25), SWT.BUTTON1),
                        tuple(Device.PEN, new Point(12.5, 20), OptionalDouble.of(1), SWT.BUTTON1));
    }

    @Test
    void theEraserEndAndTheBarrelButtonAreTold() {
        take(DOWN, report(3, 0x6, 10, 0x6, 500));
        take(DOWN, report(3, 0x6, 10, 0x1, 500));
        assertThat(events)
                .extracting(PenEvent::phase, PenEvent::device, event -> event.keys() & SWT.BUTTON3)
                .containsExactly(tuple(Phase.DOWN, Device.ERASER, 0), tuple(Phase.DOWN, Device.PEN, SWT.BUTTON3));
    }

    @Test
    void aHoveringPenIsSeenAndLeftToWindowsAndAPalmThatWindowsRejectsIsCancelled() {
        assertThat(take(UPDATE, report(3, 0x2, 10, 0, 0))).isFalse();
        assertThat(take(UPDATE, report(2, 0x8004, 10, 0, 0))).isTrue();
        assertThat(events)
                .extracting(PenEvent::phase, PenEvent::device)
                .containsExactly(tuple(Phase.MOVE, Device.PEN), tuple(Phase.CANCEL, Device.FINGER));
    }

    /** The digitiser has twenty units to a pixel. */
    private boolean take(int message, ByteBuffer... newestFirst) {
        newestFirst[0].putInt(68, newestFirst.length);
        NativeCalls user32 = (function, result, arguments) -> {
            switch (function) {
                case "GetPointerInfo" -> newestFirst[0].asIntBuffer().get((int[]) arguments[1], 0, 24);
                case "GetPointerPenInfoHistory" ->
                    IntStream.range(0, ((int[]) arguments[1])[0])
                            .forEach(i -> newestFirst[i].asIntBuffer().get((int[]) arguments[2], 30 * i, 30));
                case "GetPointerDeviceRects" -> {
                    Arrays.fill((int[]) arguments[1], 2, 4, 20_000);
                    Arrays.fill((int[]) arguments[2], 2, 4, 1000);
                }
                default -> throw new UnsatisfiedLinkError(function);
            }
            return 1;
        };
        return new WindowsInk(user32, point -> point).take(message, 5, events::add);
    }

    /** A POINTER_PEN_INFO, by the offsets of its fields in bytes. */
    private static ByteBuffer report(int type, int flags, double x, int penFlags, int pressure) {
        return ByteBuffer.allocate(120)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, type)
                .putInt(12, flags)
                .putInt(32, (int) x)
                .putInt(36, 20)
                .putInt(40, (int) (20 * x))
                .putInt(44, 400)
                .putInt(96, penFlags)
                .putInt(100, 1)
                .putInt(104, pressure);
    }
}
