package org.texnib.ui.internal.pen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.ui.internal.pen.PenEvent.Phase.CANCEL;
import static org.texnib.ui.internal.pen.PenEvent.Phase.DOWN;
import static org.texnib.ui.internal.pen.PenEvent.Phase.MOVE;
import static org.texnib.ui.internal.pen.PenEvent.Phase.UP;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.pen.PenEvent.Device;
import org.texnib.ui.internal.pen.PenEvent.Phase;

class FingersTest {
    private final List<Phase> written = new ArrayList<>();
    private final List<Point> scrolled = new ArrayList<>();
    private final Fingers fingers = new Fingers(
            event -> {
                if (event.device() == Device.FINGER) {
                    written.add(event.phase());
                }
            },
            scrolled::add);

    @Test
    void aPalmThatLandsBeforeThePenIsTakenBack() {
        touch(DOWN, 7, 10, 0);
        hover(100);
        touch(MOVE, 7, 20, 200);
        touch(UP, 7, 20, 300);
        assertThat(written).containsExactly(DOWN, CANCEL);
    }

    @Test
    void aPalmStaysAPalmAfterThePenHasGoneButANewFingerWrites() {
        hover(Integer.MAX_VALUE - 50);
        touch(DOWN, 7, 10, Integer.MIN_VALUE + 50);
        touch(MOVE, 7, 20, Integer.MIN_VALUE + 5000);
        assertThat(written).isEmpty();

        touch(DOWN, 8, 50, Integer.MIN_VALUE + 6000);
        touch(MOVE, 8, 60, Integer.MIN_VALUE + 6010);
        touch(UP, 8, 60, Integer.MIN_VALUE + 6020);
        assertThat(written).containsExactly(DOWN, MOVE, UP);
    }

    @Test
    void twoFingersScrollAndTheOneThatIsLeftDoesNotWrite() {
        touch(DOWN, 1, 100, 0);
        touch(DOWN, 2, 140, 10);
        touch(MOVE, 1, 80, 20);
        touch(MOVE, 2, 120, 20);
        touch(UP, 2, 120, 30);
        touch(MOVE, 1, 60, 40);
        touch(UP, 1, 60, 50);
        assertThat(written).containsExactly(DOWN, CANCEL);
        assertThat(scrolled).containsExactly(new Point(-10, 0), new Point(-10, 0));
    }

    private void touch(Phase phase, int finger, int x, int time) {
        fingers.accept(new PenEvent(phase, Device.FINGER, finger, new Point(x, 0), OptionalDouble.empty(), 0, time));
    }

    private void hover(int time) {
        fingers.accept(new PenEvent(MOVE, Device.PEN, 0, new Point(0, 0), OptionalDouble.of(0), 0, time));
    }
}
