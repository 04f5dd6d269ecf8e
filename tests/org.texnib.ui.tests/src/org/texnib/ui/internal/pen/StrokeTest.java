package org.texnib.ui.internal.pen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.run;

import java.awt.AWTException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Hand;
import org.texnib.demo.driver.input.Input.Pointer;
import org.texnib.demo.driver.input.RealInput;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.WorkbenchCase;
import org.texnib.ui.internal.preferences.Preferences;

/** A hand that does not wait for the workbench. */
class StrokeTest extends WorkbenchCase {
    private static final long APART = TimeUnit.MILLISECONDS.toNanos(4);

    /** It is the window system that merges and delays events, so made-up ones would show nothing. */
    @BeforeEach
    void useRealEvents() throws AWTException {
        input = new RealInput();
        hand = new Hand(input);
    }

    @Test
    void aQuickStrokeKeepsItsPoints() throws Exception {
        begin("‸");
        Stroke wave = wave(20, 200);
        dash(pointerAt(wave), wave);

        // Wine repeats some of the moves that another thread than the window's has made.
        Stroke kept = new Stroke(strokes(1).get(0).points().stream().distinct().toList());
        System.out.println("Points kept of 200: " + kept.points().size());
        assertThat(kept.points()).hasSizeGreaterThanOrEqualTo(190);
        assertFollows(kept, wave);
    }

    @Test
    void strokesStayWholeWhileTheWorkbenchStalls() throws Exception {
        begin("‸");
        List<Stroke> written = List.of(wave(20, 80), wave(130, 80), wave(240, 80));
        dashInAStall(written);

        List<Stroke> kept = strokes(3);
        for (int i = 0; i < kept.size(); i++) {
            assertThat(kept.get(i).points()).hasSizeGreaterThanOrEqualTo(76);
            assertFollows(kept.get(i), written.get(i));
        }
    }

    @Test
    void withoutNativeCallsAStallStillPutsNoPointInTheWrongStroke() throws Exception {
        run(() -> Preferences.store().setValue(Preferences.NATIVE_PEN, NativeUse.NONE.name()));
        try {
            begin("‸");
            List<Stroke> written = List.of(wave(20, 30), wave(130, 30));
            dashInAStall(written);

            List<Stroke> kept = strokes(2);
            assertFollows(kept.get(0), written.get(0));
            assertFollows(kept.get(1), written.get(1));
        } finally {
            run(() -> Preferences.store().setToDefault(Preferences.NATIVE_PEN));
        }
    }

    /** The UI thread itself moves the pointer, and so takes no event until the last stroke is nearly done. */
    private void dashInAStall(List<Stroke> strokes) {
        Pointer pointer = pointerAt(strokes.get(0));
        pointer.button(Hand.LEFT, true);
        run(() -> {
            follow(pointer, strokes.get(0));
            for (Stroke stroke : strokes.subList(1, strokes.size())) {
                pointer.button(Hand.LEFT, false);
                follow(pointer, new Stroke(stroke.points().subList(0, 1)));
                pointer.button(Hand.LEFT, true);
                follow(pointer, stroke);
            }
        });
        await("the earlier strokes have arrived", () -> ink().size() >= strokes.size() - 1);
        pointer.button(Hand.LEFT, false);
    }

    private Pointer pointerAt(Stroke stroke) {
        hand.moveTo(canvas, new Point(10, 10));
        hand.moveTo(canvas, stroke.points().get(0));
        return input.over(canvas);
    }

    private static void dash(Pointer pointer, Stroke stroke) {
        pointer.button(Hand.LEFT, true);
        follow(pointer, stroke);
        pointer.button(Hand.LEFT, false);
    }

    private static void follow(Pointer pointer, Stroke stroke) {
        for (Point point : stroke.points()) {
            pointer.moveTo(point);
            LockSupport.parkNanos(APART);
        }
    }

    /** Every point is one that was written, and they come in order, from the first to the last. */
    private static void assertFollows(Stroke kept, Stroke written) {
        assertThat(kept.points()).isSortedAccordingTo(Comparator.comparingDouble(Point::x));
        assertThat(kept.points())
                .allSatisfy(point -> assertThat(written.points()).anyMatch(it -> it.distanceTo(point) < 1.5));
        assertThat(kept.box().width()).isGreaterThan(written.box().width() - 2);
    }

    private List<Stroke> strokes(int count) {
        awaitEqual(count, () -> ink().size());
        return ask(this::ink);
    }

    private List<Stroke> ink() {
        return context.model().draft().ink().strokes();
    }

    private static Stroke wave(int left, int points) {
        return new Stroke(IntStream.range(0, points)
                .mapToObj(i -> new Point(left + i, 50 + Math.round(20 * Math.sin(i / 25.0))))
                .toList());
    }
}
