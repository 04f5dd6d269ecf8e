package org.texnib.ui.internal.pen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.one;

import org.eclipse.swt.SWT;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.WorkbenchCase;
import org.texnib.ui.internal.preferences.Preferences;

/** The canvas's window, as Windows speaks to it. */
class WindowsTest extends WorkbenchCase {
    private static final long BY_PEN = 0xFF515700L;
    private static final long BY_TOUCH = 0xFF515780L;

    @BeforeAll
    static void needsWindows() {
        assumeTrue(SWT.getPlatform().equals("win32"), "Skipped: this is not Windows");
    }

    @Test
    void theCanvasRefusesPressAndHold() throws Exception {
        begin("‸");
        assertThat(send(WindowsDriver.WM_TABLET_QUERYSYSTEMGESTURESTATUS)).isEqualTo(0x10019);
    }

    @Test
    void aTouchAfterThePenIsAPalm() throws Exception {
        begin("‸");
        hand.moveTo(canvas, new Point(40, 30));
        dash(BY_PEN);
        dash(BY_TOUCH);
        draw(one(140));
        assertThat(ask(() -> context.model().draft().ink().strokes()))
                .hasSize(2)
                .first()
                .matches(stroke -> stroke.box().width() > 10, "is the pen's");
    }

    /** No pointer has this id, so the call fails where it exists. */
    @Test
    void whenWindowsInkFailsTheMouseGoesOnWriting() throws Exception {
        run(() -> Preferences.store().setValue(Preferences.NATIVE_PEN, NativeUse.ALL.name()));
        try {
            begin("‸", one(40));
            send(0x246);
            assertThat(send(WindowsDriver.WM_TABLET_QUERYSYSTEMGESTURESTATUS))
                    .as("the driver has let go")
                    .isNotEqualTo(0x10019);
            draw(one(90));
            assertThat(strokeCount()).isEqualTo(2);
        } finally {
            run(() -> Preferences.store().setToDefault(Preferences.NATIVE_PEN));
        }
    }

    private long send(int message) {
        return ask(() ->
                NativeCalls.to("user32").getLong("SendMessageW", NativeCalls.handleOf(canvas), message, 9999L, 0L));
    }

    /** Press, move right, release and move on, marked as Windows marks the mouse that it makes of a pen or a finger. */
    private static void dash(long extra) {
        for (int flags : new int[] {0x2, 0x1, 0x1, 0x4, 0x1}) {
            NativeCalls.to("user32").run("mouse_event", flags, flags == 0x1 ? 12 : 0, 0, 0, extra);
        }
    }
}
