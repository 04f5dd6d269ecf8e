package org.texnib.ui.internal.pen;

import org.eclipse.swt.SWT;

/**
 * What the count of a wheel event is worth. On macOS a trackpad sends some sixty events a second, and SWT rounds the
 * tiniest of them up to a whole line, also when it moves a scroll bar by the bar's increment.
 */
public final class Wheel {
    private static final int LINE = 24;
    private static final int COCOA_LINE = 4;

    /** So many counts make one step of zoom on macOS. */
    private static final int COCOA_COUNTS = 8;

    private final boolean cocoa;
    private int counted;

    /** For this system. */
    public Wheel() {
        this(SWT.getPlatform());
    }

    Wheel(String platform) {
        cocoa = platform.equals("cocoa");
    }

    /** The points that one count scrolls, which should also be the increment of the scroll bars. */
    public int line() {
        return cocoa ? COCOA_LINE : LINE;
    }

    /** The steps of zoom for one more event: 1, 0 or -1. */
    public int zoomSteps(int count) {
        counted = (Integer.signum(count) == Integer.signum(counted) ? counted : 0) + count;
        if (cocoa && Math.abs(counted) < COCOA_COUNTS) {
            return 0;
        }
        counted = 0;
        return Integer.signum(count);
    }
}
