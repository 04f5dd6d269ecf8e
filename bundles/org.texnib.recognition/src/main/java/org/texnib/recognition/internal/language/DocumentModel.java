package org.texnib.recognition.internal.language;

import static org.texnib.recognition.internal.mixture.Mixture.Weight.NGRAM_SMOOTHING;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.UNIGRAM_ADAPTATION;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.VOCABULARY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.structure.Unfinished;
import org.texnib.recognition.layout.Layout;

/** The symbols and scripted names that one document uses: its own n-grams, smoothed by Witten and Bell's method. */
public final class DocumentModel {
    private final Counts text = new Counts();
    private final Counts tree = new Counts();

    public DocumentModel(List<Layout> formulae, TokenIds tokens) {
        Cursor.Listener counter = (before, token) -> {
            text.add(before.text(), token);
            tree.add(before.tree(), token);
        };
        for (Layout formula : formulae) {
            Layout worded = Unfinished.of(formula);
            Cursor.read(worded, tokens, counter);
            // A printed name may also reach the parser letter by letter.
            if (worded.nodes().stream().anyMatch(node -> node.symbol().equals(Runs.WORD))) {
                Cursor.read(Canonical.of(formula), tokens, counter);
            }
        }
    }

    boolean isEmpty() {
        return text.histories.isEmpty();
    }

    /** The token's probability in this document, given that in mathematics at large. */
    double probability(Cursor cursor, int token, double general, LanguageModel model, Mixture mixture) {
        double prior = Vectors.exp((float) model.priorLogProb(token));
        double liking = text.smoothed(0, token, prior, mixture.of(VOCABULARY)) / prior;
        // A symbol that the document favours is likelier in every context, also in those that it has not shown.
        double adapted =
                Math.min(1, general * Vectors.exp((float) (mixture.of(UNIGRAM_ADAPTATION) * Vectors.log(liking))));
        double caution = mixture.of(NGRAM_SMOOTHING);
        return (text.probability(cursor.text(), token, adapted, caution)
                        + tree.probability(cursor.tree(), token, adapted, caution))
                / 2;
    }

    private static final class Counts {
        private final Map<Long, Integer> grams = new HashMap<>();

        /** For a history: how often it was seen, and with how many different tokens. */
        private final Map<Long, int[]> histories = new HashMap<>();

        void add(long history, int token) {
            for (int length = 0; length <= TokenIds.length(history); length++) {
                long context = TokenIds.latest(history, length);
                int[] seen = histories.computeIfAbsent(context, key -> new int[2]);
                seen[0]++;
                seen[1] += grams.merge(context << TokenIds.BITS | token, 1, Integer::sum) == 1 ? 1 : 0;
            }
        }

        double probability(long history, int token, double withoutHistory, double caution) {
            double probability = withoutHistory;
            for (int length = 1; length <= TokenIds.length(history); length++) {
                probability = smoothed(TokenIds.latest(history, length), token, probability, caution);
            }
            return probability;
        }

        double smoothed(long context, int token, double lower, double caution) {
            int[] seen = histories.get(context);
            if (seen == null) {
                return lower;
            }
            double room = caution * seen[1];
            return (grams.getOrDefault(context << TokenIds.BITS | token, 0) + room * lower) / (seen[0] + room);
        }
    }
}
