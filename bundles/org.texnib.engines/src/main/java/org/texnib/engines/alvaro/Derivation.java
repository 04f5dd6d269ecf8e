package org.texnib.engines.alvaro;

import java.util.List;
import org.texnib.recognition.layout.Layout;

/**
 * A reading with its factors kept apart, so that tuning can weigh it anew without parsing.
 *
 * @param symbols in the order of {@link Layout#nodes}
 */
public record Derivation(Layout layout, List<SymbolFactors> symbols, Structure structure) {
    /** The factors of equations 8 and 9, each as the sum of its logs over the tree. */
    public record Structure(double rules, double relations, double penalties, double links) {
        Structure plus(Structure other) {
            return new Structure(
                    rules + other.rules, relations + other.relations, penalties + other.penalties, links + other.links);
        }

        public double logProb(Parameters parameters) {
            return parameters.weigh(Parameter.RULE, rules)
                    + parameters.weigh(Parameter.RELATION, relations)
                    + parameters.weigh(Parameter.PENALTY, penalties)
                    + parameters.weigh(Parameter.LINK, links);
        }
    }

    /** Equation 1. */
    public double logProb(Parameters parameters) {
        double logProb = structure.logProb(parameters);
        for (SymbolFactors symbol : symbols) {
            logProb += symbol.logProb(parameters);
        }
        return logProb;
    }
}
