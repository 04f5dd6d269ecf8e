package org.texnib.ui.internal.pen;

import java.lang.ref.Reference;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/**
 * The pen events of a canvas, in order and on the UI thread. Palms are left out, and two fingers move the canvas's
 * scroll bars. If a native call fails or is missing, SWT's mouse events take over, even within a stroke.
 */
public final class PenEvents {
    /** Every canvas meets the same failure, and the log needs it once. */
    private static final Set<String> LOGGED = new HashSet<>();

    private final Canvas canvas;
    private final Fingers fingers;
    private PenDriver driver = Drivers.mouse();

    /** Starts with the mouse alone. */
    public PenEvents(Canvas canvas, Consumer<PenEvent> listener) {
        this.canvas = canvas;
        fingers = new Fingers(listener, new Scroller(canvas)::drag);
        canvas.addListener(SWT.MouseDown, event -> receive(PenEvent.of(Phase.DOWN, event)));
        canvas.addListener(SWT.MouseMove, event -> receive(PenEvent.of(Phase.MOVE, event)));
        canvas.addListener(SWT.MouseUp, event -> receive(PenEvent.of(Phase.UP, event)));
        canvas.addListener(SWT.Dispose, event -> closeDriver());
    }

    /** From now on, asks the system so much. */
    public void use(NativeUse use) {
        use(sink -> Drivers.open(canvas, use, sink));
    }

    void use(Function<PenDriver.Sink, PenDriver> opener) {
        closeDriver();
        try {
            driver = opener.apply(new PenDriver.Sink() {
                @Override
                public void send(PenEvent event) {
                    SafeRunner.run(() -> deliver(event));
                }

                @Override
                public void fail(Throwable cause) {
                    fallBack(cause);
                }
            });
        } catch (RuntimeException | LinkageError failure) {
            fallBack(failure);
        }
    }

    private void receive(PenEvent mouse) {
        List<PenEvent> events;
        try {
            events = driver.refine(mouse);
        } catch (RuntimeException | LinkageError failure) {
            fallBack(failure);
            events = driver.refine(mouse);
        }
        events.forEach(this::deliver);
    }

    private void deliver(PenEvent event) {
        if (!canvas.isDisposed()) {
            fingers.accept(event);
        }
    }

    private void fallBack(Throwable cause) {
        closeDriver();
        String line = "TeXnib takes the pen for a mouse, since a native call failed: "
                + cause.toString().lines().findFirst().orElse("");
        if (LOGGED.add(line)) {
            ILog.of(PenEvents.class).warn(line);
        }
    }

    private void closeDriver() {
        PenDriver old = driver;
        driver = Drivers.mouse();
        try {
            old.close();
        } catch (RuntimeException | LinkageError stillHooked) {
            // The system may call the driver yet, so its callbacks must live as long as the canvas.
            canvas.addListener(SWT.Dispose, event -> Reference.reachabilityFence(old));
        }
    }
}
