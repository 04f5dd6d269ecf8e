package org.texnib.recognition.internal.parser;

import java.util.List;
import org.texnib.recognition.internal.grammar.Rule;

/**
 * A nonterminal over some strokes.
 *
 * @param first the hypothesis of its first symbol, which alone is linked to anything outside
 * @param parts the entries that the rule was applied to
 * @param regret by {@link Outlook#regret}
 */
record Entry(Rule rule, int first, StrokeSet strokes, List<Entry> parts, double logProb, double regret) {
    int nonterminal() {
        return rule.result();
    }
}
