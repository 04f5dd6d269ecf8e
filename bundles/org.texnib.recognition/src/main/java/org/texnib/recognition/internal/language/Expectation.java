package org.texnib.recognition.internal.language;

import static org.texnib.recognition.internal.mixture.Mixture.Weight.DOCUMENT;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.IN_NOTATION_START;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.IN_NOTATION_STAY;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.LANGUAGE;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.NEURAL;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.SYNTAX;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.TOKEN;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.WELL_FORMED_START;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.WELL_FORMED_STAY;

import java.util.HashMap;
import java.util.Map;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.network.Vectors;

/**
 * What the language model and the document expect next, for one recognition. A formula is either usual mathematics or
 * symbols without sense, and each token shifts the belief in which. After a few odd symbols only the syntax counts,
 * and the ink decides the rest. The document falls silent in a formula that does not keep to its notation.
 */
final class Expectation {
    /** The least probability of a taught symbol. The corpora know nothing of it, but its user needs it. */
    private static final double TAUGHT = 2e-3;

    private final LanguageModel model;
    private final DocumentModel notation;
    private final Mixture mixture;

    /** The chance, at each token, that sense turns to nonsense or back. */
    private final double turning;

    /** The chance, at each token, that the formula leaves the document's notation or returns to it. */
    private final double straying;

    /** The chance that a token among odd symbols does not even keep to the syntax. */
    private final double formless;

    /** The n-grams' share beside the neural model. */
    private final double forgetful;

    /** Rival readings ask the same questions again and again. */
    private final Map<Question, Answer> answers = new HashMap<>();

    private record Question(long text, long tree, int token) {}

    /** The token's probability in mathematics at large, in the document's notation, and among odd symbols. */
    private record Answer(double general, double own, double odd) {}

    /** The chances that the formula makes sense so far, and that it is in the document's notation. */
    record Belief(double sense, double relevance) {}

    /** A token's score, and the belief after it. */
    record Step(double score, Belief belief) {}

    Expectation(LanguageModel model, DocumentModel notation, Mixture mixture) {
        this.model = model;
        this.notation = notation;
        this.mixture = mixture;
        turning = chanceAgainst(mixture.of(WELL_FORMED_STAY));
        formless = chanceAgainst(mixture.of(SYNTAX));
        forgetful = chanceAgainst(mixture.of(NEURAL));
        straying = chanceAgainst(mixture.of(IN_NOTATION_STAY));
    }

    /** The belief before the first token. */
    Belief start() {
        return new Belief(
                1 - chanceAgainst(mixture.of(WELL_FORMED_START)), 1 - chanceAgainst(mixture.of(IN_NOTATION_START)));
    }

    Step of(Cursor cursor, Belief belief, int token) {
        return step(answer(cursor, token), belief);
    }

    /** The same, when the neural model gives the token this probability. */
    Step of(Cursor cursor, Belief belief, int token, double neural) {
        Answer plain = answer(cursor, token);
        // Training showed the neural model no taught symbol, so its doubt about one means nothing.
        double informed = token == TokenIds.UNKNOWN ? Math.max(neural, plain.general) : neural;
        double general = informed + forgetful * (plain.general - informed);
        return step(new Answer(general, own(cursor, token, general), plain.odd), belief);
    }

    private Step step(Answer answer, Belief belief) {
        double expected = answer.general + belief.relevance * (answer.own - answer.general);
        double usual = belief.sense * expected;
        double probability = usual + (1 - belief.sense) * answer.odd;
        double score = mixture.of(LANGUAGE) * Vectors.log(probability)
                + (notation.isEmpty() ? 0 : mixture.of(DOCUMENT) * Vectors.log(expected / answer.general))
                + mixture.of(TOKEN);
        double sense = drifted(usual / probability, turning);
        return new Step(score, new Belief(sense, drifted(belief.relevance * answer.own / expected, straying)));
    }

    private Answer answer(Cursor cursor, int token) {
        return answers.computeIfAbsent(new Question(cursor.text(), cursor.tree(), token), key -> {
            double general =
                    Math.max(Vectors.exp((float) model.logProb(cursor, token)), token == TokenIds.UNKNOWN ? TAUGHT : 0);
            double odd = formless * model.senselessProbability(token)
                    + (1 - formless) * model.wellFormedProbability(cursor, token);
            return new Answer(general, own(cursor, token, general), odd);
        });
    }

    private double own(Cursor cursor, int token, double general) {
        return notation.isEmpty() ? general : notation.probability(cursor, token, general, model, mixture);
    }

    private static double drifted(double chance, double change) {
        return change + (1 - 2 * change) * chance;
    }

    private static double chanceAgainst(double logOdds) {
        return 1 / (1 + StrictMath.exp(logOdds));
    }
}
