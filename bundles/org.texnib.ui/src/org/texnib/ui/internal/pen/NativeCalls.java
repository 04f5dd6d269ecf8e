package org.texnib.ui.internal.pen;

import com.sun.jna.NativeLibrary;
import org.eclipse.swt.widgets.Control;

/** The functions of a system library. Eclipse runs on 64-bit systems only, so a pointer is a {@code long}. */
@FunctionalInterface
interface NativeCalls {
    /** Arrays are passed by reference, and hold the results afterwards. A missing function is a LinkageError. */
    Object invoke(String function, Class<?> result, Object... arguments);

    default void run(String function, Object... arguments) {
        invoke(function, void.class, arguments);
    }

    default int getInt(String function, Object... arguments) {
        return (Integer) invoke(function, Integer.class, arguments);
    }

    default long getLong(String function, Object... arguments) {
        return (Long) invoke(function, Long.class, arguments);
    }

    /** For a function that answers whether it succeeded. */
    default boolean succeeds(String function, Object... arguments) {
        return getInt(function, arguments) != 0;
    }

    /** For one that has no reason to fail. */
    default void require(String function, Object... arguments) {
        if (!succeeds(function, arguments)) {
            throw new IllegalStateException(function + " failed");
        }
    }

    static NativeCalls to(String name) {
        NativeLibrary library = NativeLibrary.getInstance(name);
        return (function, result, arguments) -> library.getFunction(function).invoke(result, arguments);
    }

    /** The field is public, but a different class declares it on each system. */
    static long handleOf(Control control) {
        try {
            return Control.class.getField("handle").getLong(control);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("SWT shows no handle of the canvas", e);
        }
    }
}
