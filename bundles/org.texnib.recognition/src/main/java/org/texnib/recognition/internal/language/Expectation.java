package org.texnib.recognition.internal.language;

import static org.texnib.recognition.internal.Mixture.Weight.DOCUMENT;
import static org.texnib.recognition.internal.Mixture.Weight.LANGUAGE;
import static org.texnib.recognition.internal.Mixture.Weight.SENSE;
import static org.texnib.recognition.internal.Mixture.Weight.STEADINESS;
import static org.texnib.recognition.internal.Mixture.Weight.TOKEN;

import java.util.HashMap;
import java.util.Map;
import org.texnib.recognition.internal.Mixture;
import org.texnib.recognition.internal.network.Vectors;

/**
 * What the language model and the document expect next, for one recognition. A formula is either usual mathematics or
 * symbols without sense, and each token shifts the belief in which. After a few odd symbols the model falls silent, and
 * the ink alone decides.
 */
final class Expectation {
    private final LanguageModel model;
    private final Notation notation;
    private final Mixture mixture;

    /** The chance, at each token, that sense turns to nonsense or back. */
    private final double turning;

    /** Rival readings ask the same questions again and again. */
    private final Map<Question, Answer> answers = new HashMap<>();

    private record Question(long text, long tree, int token) {}

    /** The token's probability if there is sense, and the log of how much the document adds to it. */
    private record Answer(double probability, double gain) {}

    /** A token's score, and the belief in sense after it. */
    record Step(double score, double sense) {}

    Expectation(LanguageModel model, Notation notation, Mixture mixture) {
        this.model = model;
        this.notation = notation;
        this.mixture = mixture;
        turning = chanceAgainst(mixture.of(STEADINESS));
    }

    /** The belief in sense before the first token. */
    double start() {
        return 1 - chanceAgainst(mixture.of(SENSE));
    }

    Step of(Cursor cursor, double sense, int token) {
        Answer answer = answers.computeIfAbsent(
                new Question(cursor.text(), cursor.tree(), token), key -> answer(cursor, token));
        double usual = sense * answer.probability;
        double probability = usual + (1 - sense) * model.senselessProbability(token);
        double score = mixture.of(LANGUAGE) * Vectors.log(probability)
                + mixture.of(DOCUMENT) * answer.gain
                + mixture.of(TOKEN);
        return new Step(score, turning + (1 - 2 * turning) * usual / probability);
    }

    private Answer answer(Cursor cursor, int token) {
        double general = Vectors.exp((float) model.logProb(cursor, token));
        if (notation.isEmpty()) {
            return new Answer(general, 0);
        }
        double own = notation.probability(cursor, token, general, model, mixture);
        return new Answer(own, Vectors.log(own / general));
    }

    private static double chanceAgainst(double logOdds) {
        return 1 / (1 + StrictMath.exp(logOdds));
    }
}
