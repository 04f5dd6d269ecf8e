package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.internal.parser.Candidate;

/** The few symbols that are worth a thought for one group of strokes. */
final class Shortlist {
    private static final int LEADERS = 12;
    private static final int ROLES = Symbol.Role.values().length;

    private Shortlist() {}

    /** The leaders, and the best of each role, since a place in the grammar may admit only that role. The best first. */
    static List<Candidate> of(List<Symbol> symbols, double[] scores) {
        double least = leastLeader(scores);
        int[] bestOfRole = new int[ROLES];
        Arrays.fill(bestOfRole, -1);
        for (int i = 0; i < scores.length; i++) {
            int role = symbols.get(i).role().ordinal();
            if (bestOfRole[role] < 0 || scores[i] > scores[bestOfRole[role]]) {
                bestOfRole[role] = i;
            }
        }
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < scores.length; i++) {
            Symbol symbol = symbols.get(i);
            if (scores[i] >= least || bestOfRole[symbol.role().ordinal()] == i) {
                candidates.add(new Candidate(symbol.latex(), symbol.role(), scores[i]));
            }
        }
        candidates.sort(Candidate.BEST_FIRST);
        return candidates;
    }

    private static double leastLeader(double[] scores) {
        double[] leaders = new double[LEADERS];
        Arrays.fill(leaders, Double.NEGATIVE_INFINITY);
        for (double score : scores) {
            if (score > leaders[LEADERS - 1]) {
                int place = LEADERS - 1;
                for (; place > 0 && leaders[place - 1] < score; place--) {
                    leaders[place] = leaders[place - 1];
                }
                leaders[place] = score;
            }
        }
        return leaders[LEADERS - 1];
    }
}
