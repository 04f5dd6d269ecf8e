package org.texnib.engines.garain;

import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;

/** The engine with its second script, {@link Script#DEVANAGARI}. */
public final class DevanagariEngine implements Recognizer {
    private final Recognizer engine = new GarainEngine(Script.DEVANAGARI::model);

    @Override
    public Recognition recognize(Ink ink, Hints hints) {
        return engine.recognize(ink, hints);
    }
}
