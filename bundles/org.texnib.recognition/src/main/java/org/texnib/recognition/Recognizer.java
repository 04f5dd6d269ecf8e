package org.texnib.recognition;

import java.util.concurrent.CancellationException;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.StandardRecognizer;

/** Reads handwritten mathematics. Safe to share between threads; the same ink and hints give the same answer. */
public interface Recognizer {
    /** The recogniser with the shipped models. The first call loads them, so keep it off a UI thread. */
    static Recognizer standard() {
        return StandardRecognizer.shared();
    }

    /**
     * Reads the ink.
     *
     * @throws CancellationException if the calling thread is interrupted meanwhile
     */
    Recognition recognize(Ink ink, Hints hints);

    /** Reads the ink with no hints. */
    default Recognition recognize(Ink ink) {
        return recognize(ink, Hints.NONE);
    }
}
