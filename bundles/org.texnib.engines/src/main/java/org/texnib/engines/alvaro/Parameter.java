package org.texnib.engines.alvaro;

/** What section 7.4 tunes. Up to {@link #INSERTION}, each is the exponent of one factor of a reading's probability. */
public enum Parameter {
    /** Of p(b), equation 3. */
    SEGMENTATION,
    /** Of p(l | s), equation 6. */
    DURATION,
    /** Of p(s | A), equation 7. */
    TERMINAL,
    /** Of p(BC | A), equation 8. */
    RULE,
    /** Of p_GMM(r | h(B, C)), equation 9. */
    RELATION,
    /** Of the clustering penalty, equation 9. */
    PENALTY,
    /** Of the probability that the regions' first symbols are linked, by which the shared parser searches. */
    LINK,
    /** The log of the insertion penalty, which every symbol pays. */
    INSERTION,
    /** The on-line network's share in equation 5. That equation's own exponent is 1, which fixes the scale. */
    ALPHA,
    /** The threshold of definition 4.5, in diagonals of the normalised symbol. */
    CLOSENESS
}
