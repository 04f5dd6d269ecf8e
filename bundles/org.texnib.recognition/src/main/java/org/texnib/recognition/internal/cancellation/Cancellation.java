package org.texnib.recognition.internal.cancellation;

import java.util.concurrent.CancellationException;

/** Lets a newer stroke stop a recognition, by interrupting its thread. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The recognition was interrupted");
        }
    }
}
