package org.texnib.engines.alvaro;

/**
 * The factors of equation 10 for one symbol on some strokes.
 *
 * @param reach the least threshold of closeness that admits the strokes
 * @param segmentation log p(b)
 * @param online p(s | b) by one network
 * @param offline p(s | b) by the other
 * @param duration log p(l | s)
 * @param terminal log p(s | A)
 */
public record SymbolFactors(
        double reach, double segmentation, double online, double offline, double duration, double terminal) {
    /** A softmax of floats can come to exactly 0. */
    private static final double LEAST = 1e-12;

    /** Equation 10, with the exponents and the insertion penalty of section 7.4. */
    public double logProb(Parameters parameters) {
        return StrictMath.log(LEAST + parameters.interpolate(online, offline))
                + parameters.weigh(Parameter.SEGMENTATION, segmentation)
                + parameters.weigh(Parameter.DURATION, duration)
                + parameters.weigh(Parameter.TERMINAL, terminal)
                + parameters.get(Parameter.INSERTION);
    }
}
