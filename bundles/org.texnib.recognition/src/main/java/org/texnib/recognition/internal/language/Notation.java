package org.texnib.recognition.internal.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.layout.Layout;

/** The symbols and scripted names that one document uses: its own n-grams, smoothed by Witten and Bell's method. */
public final class Notation {
    /** The belief that a token is nothing to do with the document, which bounds what an unrelated one can cost. */
    private static final double NOVELTY = 0.15;

    /** How many sightings of a history count as much as one different token after it. */
    private static final double CAUTION = 2;

    private final Counts text = new Counts();
    private final Counts tree = new Counts();

    public Notation(List<Layout> formulae, Tokens tokens) {
        for (Layout formula : formulae) {
            Cursor.read(formula, tokens, (before, token) -> {
                text.add(before.text(), token);
                tree.add(before.tree(), token);
            });
        }
    }

    boolean isEmpty() {
        return text.histories.isEmpty();
    }

    /** The log of how much likelier the token is in this document than in general. */
    double gain(Cursor cursor, int token, double generalLogProb, double priorLogProb) {
        double general = StrictMath.exp(generalLogProb);
        double prior = StrictMath.exp(priorLogProb);
        // A symbol that the document favours is likelier in every context, also in those that it has not shown.
        double adapted = Math.min(1, general * StrictMath.pow(text.smoothed(0, token, prior) / prior, 0.7));
        double own =
                (text.probability(cursor.text(), token, adapted) + tree.probability(cursor.tree(), token, adapted)) / 2;
        return StrictMath.log(NOVELTY + (1 - NOVELTY) * own / general);
    }

    private static final class Counts {
        private final Map<Long, Integer> grams = new HashMap<>();

        /** For a history: how often it was seen, and with how many different tokens. */
        private final Map<Long, int[]> histories = new HashMap<>();

        void add(long history, int token) {
            for (int length = 0; length <= Tokens.length(history); length++) {
                long context = Tokens.latest(history, length);
                int[] seen = histories.computeIfAbsent(context, key -> new int[2]);
                seen[0]++;
                seen[1] += grams.merge(context << Tokens.BITS | token, 1, Integer::sum) == 1 ? 1 : 0;
            }
        }

        double probability(long history, int token, double withoutHistory) {
            double probability = withoutHistory;
            for (int length = 1; length <= Tokens.length(history); length++) {
                probability = smoothed(Tokens.latest(history, length), token, probability);
            }
            return probability;
        }

        double smoothed(long context, int token, double lower) {
            int[] seen = histories.get(context);
            if (seen == null) {
                return lower;
            }
            double room = CAUTION * seen[1];
            return (grams.getOrDefault(context << Tokens.BITS | token, 0) + room * lower) / (seen[0] + room);
        }
    }
}
