package org.texnib.training.synthesis;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.SymbolClassifier;

/** Whether a glyph can be read with nothing around it, as the shipped symbol classifier judges. */
final class Legibility {
    /** The least log probability of its own shape. */
    private static final double CLEAR = -1.5;

    private final SymbolClassifier classifier = SymbolClassifier.standard();
    private final Map<String, Map<Ink, Boolean>> judged = new HashMap<>();

    synchronized boolean holds(String symbol, Ink glyph) {
        return judged.computeIfAbsent(symbol, key -> new IdentityHashMap<>())
                .computeIfAbsent(glyph, key -> judge(symbol, glyph));
    }

    private boolean judge(String symbol, Ink glyph) {
        String shape = Symbols.standard().find(symbol).map(Symbol::shape).orElse(symbol);
        return classifier.look(glyph).logProb(classifier.indexOf(shape)) > CLEAR;
    }
}
