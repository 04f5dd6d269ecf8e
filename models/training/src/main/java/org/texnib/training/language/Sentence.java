package org.texnib.training.language;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.internal.language.Cursor;
import org.texnib.recognition.internal.language.RecurrentModel;
import org.texnib.recognition.internal.language.Tokens;
import org.texnib.recognition.layout.Layout;

/** What the recurrent model is told at each place of a formula, and the token that it should predict there. */
record Sentence(List<Integer> inputs, List<Integer> tokens) {
    /** The rest of a formula is left out: no one writes so much at once. */
    private static final int LONGEST = 64;

    static Sentence of(Layout formula, Tokens numbers) {
        Sentence sentence = new Sentence(new ArrayList<>(), new ArrayList<>());
        Cursor.read(formula, numbers, (before, token) -> {
            if (sentence.length() < LONGEST) {
                sentence.inputs.add(RecurrentModel.input(before));
                sentence.tokens.add(token);
            }
        });
        return sentence;
    }

    int length() {
        return tokens.size();
    }
}
