package org.texnib.demo.driver.input;

import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/**
 * SWT says that a window has the focus as soon as it has asked for it. A key sent before the window manager agrees goes
 * to the window before, so a key that does nothing is sent until one arrives.
 */
final class KeyboardFocus {
    private final Input input;
    private Optional<Shell> reached = Optional.empty();

    KeyboardFocus(Input input) {
        this.input = input;
    }

    /** Returns when keys reach the window that SWT takes to have the focus. */
    void await() {
        if (reached.isPresent() && reached.equals(Screen.ask(KeyboardFocus::focused))) {
            return;
        }
        AtomicReference<Optional<Shell>> arrival = new AtomicReference<>(Optional.empty());
        Listener listener = event -> {
            if (event.keyCode == SWT.PAUSE && event.widget instanceof Control control) {
                arrival.set(Optional.of(control.getShell()));
                event.type = SWT.None;
            }
        };
        Screen.run(() -> Screen.display().addFilter(SWT.KeyDown, listener));
        try {
            Screen.awaitHere("keys reach the window with the focus", () -> {
                reached = arrival.get();
                if (reached.isPresent() && reached.equals(Screen.ask(KeyboardFocus::focused))) {
                    return true;
                }
                input.key(KeyEvent.VK_PAUSE, true);
                input.key(KeyEvent.VK_PAUSE, false);
                return false;
            });
        } finally {
            Screen.run(() -> Screen.display().removeFilter(SWT.KeyDown, listener));
        }
    }

    /** After something that may close a window and open it again. */
    void forget() {
        reached = Optional.empty();
    }

    private static Optional<Shell> focused() {
        return Optional.ofNullable(Screen.display().getFocusControl()).map(Control::getShell);
    }
}
