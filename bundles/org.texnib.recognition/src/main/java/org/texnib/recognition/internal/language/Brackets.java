package org.texnib.recognition.internal.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** Brackets come in pairs, further apart than n-grams see. */
final class Brackets {
    private static final Map<String, String> PARTNERS = Map.of(
            "(", ")", "[", "]", "\\{", "\\}", "\\langle", "\\rangle", "\\lfloor", "\\rfloor", "\\lceil", "\\rceil");

    /** An odd bar is often right, as in P(A|B). */
    private static final double HALF_WRONG = 0.5;

    private Brackets() {}

    /** How many brackets lack their partner. */
    static double unmatched(Choice[] symbols) {
        Deque<String> open = new ArrayDeque<>();
        double unmatched = 0;
        int bars = 0;
        for (Choice choice : symbols) {
            String symbol = choice.symbol();
            if (symbol.equals("|")) {
                bars++;
            } else if (PARTNERS.containsKey(symbol)) {
                open.push(PARTNERS.get(symbol));
            } else if (symbol.equals("\\rangle") && bars % 2 == 1 && !symbol.equals(open.peek())) {
                bars--;
            } else if (PARTNERS.containsValue(symbol)) {
                unmatched += open.isEmpty() || !open.pop().equals(symbol) ? 1 : 0;
            }
        }
        return unmatched + open.size() + HALF_WRONG * (bars % 2);
    }
}
