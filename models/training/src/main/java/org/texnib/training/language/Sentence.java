package org.texnib.training.language;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.internal.language.Cursor;
import org.texnib.recognition.internal.language.TokenIds;
import org.texnib.recognition.layout.Layout;

/** The places of a formula, and the token that the neural model should predict at each. */
record Sentence(List<Cursor> places, List<Integer> tokens) {
    /** The rest of a formula is left out: no one writes so much at once. */
    private static final int LONGEST = 64;

    static Sentence of(Layout formula, TokenIds numbers) {
        Sentence sentence = new Sentence(new ArrayList<>(), new ArrayList<>());
        Cursor.read(formula, numbers, (before, token) -> {
            if (sentence.length() < LONGEST) {
                sentence.places.add(before);
                sentence.tokens.add(token);
            }
        });
        return sentence;
    }

    int length() {
        return tokens.size();
    }
}
