package org.texnib.ui.internal.pen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.pen.PenEvent.Device;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/** What TeXnib makes of the answers that macOS is documented to give. No call here reaches a Mac. */
class CocoaTest {
    private static final PenEvent LATE_MOVE =
            new PenEvent(Phase.MOVE, Device.MOUSE, 0, new Point(3, 4), OptionalDouble.empty(), SWT.SHIFT, 0);

    @Test
    void aTabletsDragIsHeldAndPressedAlthoughTheButtonIsUpByNow() {
        assertThat(driver(Map.of("type", 6L, "subtype", 1L, "pressure", 0.5f)).refine(LATE_MOVE))
                .containsExactly(LATE_MOVE.holding(SWT.SHIFT | SWT.BUTTON1).by(Device.PEN, OptionalDouble.of(0.5)));
    }

    /** Asking a key event for either raises an exception that ends the process. */
    @Test
    void onlyAMouseEventIsAskedForItsSubtypeAndPressure() {
        assertThat(driver(Map.of("type", 10L)).refine(LATE_MOVE)).containsExactly(LATE_MOVE);
    }

    @Test
    void aTrackpadsTinyEventsScrollAndZoomALittleEach() {
        Wheel trackpad = new Wheel("cocoa");
        assertThat(trackpad.line()).isEqualTo(4);
        assertThat(IntStream.range(0, 20).map(i -> trackpad.zoomSteps(1)).sum()).isEqualTo(2);
        assertThat(trackpad.zoomSteps(-8)).isEqualTo(-1);
        assertThat(new Wheel("gtk").zoomSteps(-3)).isEqualTo(-1);
    }

    private static CocoaDriver driver(Map<String, Object> event) {
        Map<String, Object> answers = new HashMap<>(event);
        answers.putAll(Map.of("sharedApplication", 1L, "currentEvent", 2L));
        List<Object> names = new ArrayList<>();
        return new CocoaDriver((function, result, arguments) -> {
            if (function.equals("objc_msgSend")) {
                return Objects.requireNonNull(answers.get(names.get(((Long) arguments[1]).intValue())));
            }
            names.add(arguments[0]);
            return names.size() - 1L;
        });
    }
}
