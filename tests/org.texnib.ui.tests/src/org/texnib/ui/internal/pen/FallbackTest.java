package org.texnib.ui.internal.pen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/** Whichever way a driver fails, no event is lost, and the log gets one line however many canvases there are. */
class FallbackTest {
    @Test
    void aMissingLibrary() {
        assertFallsBack(
                "texnib-absent", events -> events.use(sink -> new CocoaDriver(NativeCalls.to("texnib-absent"))));
    }

    @Test
    void aMissingFunction() {
        NativeCalls library = NativeCalls.to(SWT.getPlatform().equals("win32") ? "user32" : "c");
        assertFallsBack(
                "TexnibAbsent",
                events -> events.use(sink -> mouse -> {
                    library.run("TexnibAbsent");
                    return List.of();
                }));
    }

    @Test
    void aCallThatFailsWithinAStroke() {
        NativeCalls failing = (function, result, arguments) -> 0;
        assertFallsBack(
                "ReadPen failed",
                events -> events.use(sink -> mouse -> {
                    if (mouse.phase() == Phase.MOVE) {
                        failing.require("ReadPen");
                    }
                    return List.of(mouse);
                }));
    }

    @Test
    void aFailureInACallback() {
        assertFallsBack("in a callback", events -> {
            List<PenDriver.Sink> sinks = new ArrayList<>();
            events.use(sink -> {
                sinks.add(sink);
                return mouse -> List.of();
            });
            sinks.get(0).fail(new IllegalStateException("in a callback"));
        });
    }

    private static void assertFallsBack(String cause, Consumer<PenEvents> breakDriver) {
        List<IStatus> log = new ArrayList<>();
        List<Phase> phases = new ArrayList<>();
        ILogListener listener = (status, plugin) -> {
            if (status.getPlugin().startsWith("org.texnib")) {
                log.add(status);
            }
        };
        run(() -> {
            Platform.addLogListener(listener);
            Shell shell = new Shell(Screen.display());
            try {
                for (int i = 0; i < 2; i++) {
                    Canvas canvas = new Canvas(shell, SWT.NONE);
                    breakDriver.accept(new PenEvents(canvas, event -> phases.add(event.phase())));
                    for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)) {
                        Event event = new Event();
                        event.time = (int) (System.nanoTime() / 1_000_000);
                        canvas.notifyListeners(type, event);
                    }
                }
            } finally {
                shell.dispose();
                Platform.removeLogListener(listener);
            }
        });
        assertThat(phases).containsExactly(Phase.DOWN, Phase.MOVE, Phase.UP, Phase.DOWN, Phase.MOVE, Phase.UP);
        assertThat(log).singleElement().satisfies(status -> {
            assertThat(status.getMessage()).contains("mouse", cause).hasLineCount(1);
            assertThat(status.getException()).isNull();
        });
    }
}
