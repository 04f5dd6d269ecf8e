package org.texnib.training.alvaro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.engines.alvaro.Derivation;
import org.texnib.engines.alvaro.Derivation.Structure;
import org.texnib.engines.alvaro.Parameter;
import org.texnib.engines.alvaro.Parameters;
import org.texnib.engines.alvaro.SymbolFactors;
import org.texnib.recognition.internal.network.Vectors;

/** The readings of one expression that tuning has met, each with its ΔE. */
final class Rivals {
    private static final int TAKEN_PER_ROUND = 24;

    /** Near ties share the blame by a softmax this sharp, which gives the simplex slopes instead of steps. */
    private static final double SHARPNESS = 3;

    /** What a symbol costs whose strokes are not close enough. */
    private static final double INADMISSIBLE = -30;

    /** The symbols are indices, since most are common to all readings. */
    private record Rival(int[] symbols, Structure structure, double deltaE) {}

    private final Trial trial;
    private final Set<Derivation> met = new HashSet<>();
    private final Map<SymbolFactors, Integer> symbols = new HashMap<>();
    private final List<Rival> rivals = new ArrayList<>();

    Rivals(Trial trial) {
        this.trial = trial;
    }

    /** The best first. */
    void addAll(List<Derivation> derivations) {
        for (Derivation derivation : derivations.subList(0, Math.min(derivations.size(), TAKEN_PER_ROUND))) {
            if (met.add(derivation)) {
                int[] indices = derivation.symbols().stream()
                        .mapToInt(symbol -> symbols.computeIfAbsent(symbol, unused -> symbols.size()))
                        .toArray();
                double deltaE = trial.score(derivation.layout()).inherited().deltaE();
                rivals.add(new Rival(indices, derivation.structure(), deltaE));
            }
        }
    }

    /** The ΔE of the reading that these parameters choose. */
    double error(Parameters parameters) {
        double[] bySymbol = new double[symbols.size()];
        double closeness = parameters.get(Parameter.CLOSENESS);
        symbols.forEach(
                (symbol, i) -> bySymbol[i] = symbol.reach() < closeness ? symbol.logProb(parameters) : INADMISSIBLE);
        float[] shares = new float[rivals.size()];
        for (int r = 0; r < shares.length; r++) {
            double logProb = rivals.get(r).structure.logProb(parameters);
            for (int symbol : rivals.get(r).symbols) {
                logProb += bySymbol[symbol];
            }
            shares[r] = (float) (SHARPNESS * logProb);
        }
        Vectors.softmax(shares);
        double error = 0;
        for (int r = 0; r < shares.length; r++) {
            error += shares[r] * rivals.get(r).deltaE;
        }
        return error;
    }
}
