package org.texnib.recognition;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.service.RecognizerProvider;

/** Reads handwritten mathematics. Safe to share between threads; the same ink and hints give the same answer. */
public interface Recognizer {
    /** The recogniser with the shipped models. The first call loads them, so keep it off a UI thread. */
    static Recognizer standard() {
        return RecognizerProvider.get().standard(Recognizer.class);
    }

    /**
     * A recogniser with the models in this folder, such as {@code texnib train all} makes. The shipped model stands in
     * for any that the folder lacks. Each call loads them again.
     *
     * @throws IOException with a sentence for the user, if the folder holds no model or a damaged one
     */
    static Recognizer load(Path folder) throws IOException {
        return RecognizerProvider.get().load(Recognizer.class, folder);
    }

    /**
     * Reads the ink as one formula, which may have several lines. Stray marks are in no reading;
     * {@link #recognizePage} names them.
     *
     * @throws CancellationException if the calling thread is interrupted meanwhile
     */
    Recognition recognize(Ink ink, Hints hints);

    /** Reads the ink with no hints. */
    default Recognition recognize(Ink ink) {
        return recognize(ink, Hints.NONE);
    }

    /**
     * Reads the ink line by line. Pass the whole ink after each change: the standard recogniser reads only the lines that
     * changed, as long as the hints hold the same profile and document. An engine that knows no lines gives one.
     *
     * @throws CancellationException if the calling thread is interrupted meanwhile
     */
    default Page recognizePage(Ink ink, Hints hints) {
        Recognition whole = recognize(ink, hints);
        List<Integer> strokes = IntStream.range(0, ink.strokes().size()).boxed().toList();
        return whole.isEmpty() ? new Page(List.of(), strokes) : new Page(List.of(new Line(strokes, whole)), List.of());
    }
}
