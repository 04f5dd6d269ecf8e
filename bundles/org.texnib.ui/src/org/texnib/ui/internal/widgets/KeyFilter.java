package org.texnib.ui.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/**
 * Keeps the workbench's shortcuts off exactly while one of the panel's controls has the keyboard. A control is not
 * always told that it has lost the focus, as when its own menu closes its window. So the state is worked out afresh at
 * every event that can come before a shortcut, the press of its modifier among them.
 */
final class KeyFilter implements Listener {
    private static final String KEY = KeyFilter.class.getName();

    private final Display display;
    private boolean suspended;

    private KeyFilter(Display display) {
        this.display = display;
    }

    static void suspendIn(Control control) {
        Display display = control.getDisplay();
        if (display.getData(KEY) == null) {
            KeyFilter filter = new KeyFilter(display);
            display.setData(KEY, filter);
            for (int type : List.of(SWT.FocusIn, SWT.FocusOut, SWT.Activate, SWT.KeyDown, SWT.MouseDown)) {
                display.addFilter(type, filter);
            }
        }
        KeyFilter filter = (KeyFilter) display.getData(KEY);
        control.setData(KEY, filter);
        control.addListener(SWT.Dispose, event -> {
            control.setData(KEY, null);
            filter.update();
        });
    }

    @Override
    public void handleEvent(Event event) {
        switch (event.type) {
            case SWT.FocusIn, SWT.KeyDown -> suspend(event.widget instanceof Control control && isClaimed(control));
            case SWT.FocusOut -> suspend(false);
            default -> update();
        }
    }

    private void update() {
        Control focus = display.getFocusControl();
        suspend(focus != null && isClaimed(focus) && focus.isVisible());
    }

    /** A dialog that a panel opens is not part of it. */
    private static boolean isClaimed(Control control) {
        return control.getData(KEY) != null || !(control instanceof Shell) && isClaimed(control.getParent());
    }

    /** Only a change is passed on, since the Keys preference page switches the filter off too. */
    private void suspend(boolean now) {
        if (now != suspended && PlatformUI.isWorkbenchRunning()) {
            suspended = now;
            PlatformUI.getWorkbench().getService(IBindingService.class).setKeyFilterEnabled(!now);
        }
    }
}
