package org.texnib.ui.internal.pen;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;

/** Chooses the driver for this system. */
final class Drivers {
    private Drivers() {}

    static PenDriver open(Canvas canvas, NativeUse use, PenDriver.Sink sink) {
        if (use == NativeUse.NONE) {
            return mouse();
        }
        return switch (SWT.getPlatform()) {
            case "gtk" -> GtkDriver.open(canvas, sink);
            case "win32" -> WindowsDriver.open(canvas, use, sink);
            case "cocoa" -> use == NativeUse.ALL ? CocoaDriver.open() : mouse();
            default -> mouse();
        };
    }

    /** Needs no native call. */
    static PenDriver mouse() {
        return SWT.getPlatform().equals("gtk")
                ? new HintedMouse(() -> (int) (System.nanoTime() / 1_000_000))
                : event -> List.of(event);
    }
}
