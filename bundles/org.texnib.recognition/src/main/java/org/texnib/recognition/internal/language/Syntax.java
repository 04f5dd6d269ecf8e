package org.texnib.recognition.internal.language;

import java.util.stream.IntStream;
import org.texnib.recognition.internal.network.Vectors;

/**
 * What is likely in a formula whose symbols are arbitrary: n-grams of {@link TokenIds#kind kinds}, which know that an
 * operand follows a plus and nothing of which operand.
 */
final class Syntax {
    private final TokenIds tokens;
    private final NGrams kinds;
    private final double[] shareOfKind;

    /** Within a kind, tokens are as likely as these chances say. */
    Syntax(TokenIds tokens, NGrams kinds, double[] chances) {
        this.tokens = tokens;
        this.kinds = kinds;
        double[] totals = new double[TokenIds.KINDS];
        IntStream.range(0, chances.length).forEach(token -> totals[tokens.kind(token)] += chances[token]);
        shareOfKind = IntStream.range(0, chances.length)
                .mapToDouble(token -> chances[token] / totals[tokens.kind(token)])
                .toArray();
    }

    NGrams kinds() {
        return kinds;
    }

    double probability(Cursor cursor, int token) {
        return shareOfKind[token] * Vectors.exp((float) kinds.logProb(tokens.kinds(cursor.tree()), tokens.kind(token)));
    }
}
