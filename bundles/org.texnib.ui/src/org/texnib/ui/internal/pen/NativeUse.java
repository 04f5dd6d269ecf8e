package org.texnib.ui.internal.pen;

/** How far the system is asked about the pen, past SWT. */
public enum NativeUse {
    /** Not at all: a pen is a mouse. */
    NONE,

    /** Through the calls that TeXnib's tests run. */
    TESTED,

    /** Also through those that were only checked against documentation: Windows Ink, and tablets on macOS. */
    ALL
}
