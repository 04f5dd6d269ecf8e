package org.texnib.engines.alvaro;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;

/** How often each symbol was written with each number of strokes. Both models of this are smoothed by adding one. */
public final class Counts {
    private final Map<String, double[]> byStrokes;
    private final Map<String, Double> terminals = new TreeMap<>();
    private final boolean estimated;

    /** For each symbol, the counts for one stroke up to {@link Classes#MOST_STROKES}. */
    public Counts(Map<String, double[]> byStrokes) {
        this(byStrokes, true);
    }

    private Counts(Map<String, double[]> byStrokes, boolean estimated) {
        this.byStrokes = new TreeMap<>(byStrokes);
        this.estimated = estimated;
        Symbols table = Symbols.standard();
        Map<Role, Double> byRole = new EnumMap<>(Role.class);
        this.byStrokes.keySet().forEach(symbol -> byRole.merge(table.role(symbol), uses(symbol), Double::sum));
        this.byStrokes
                .keySet()
                .forEach(
                        symbol -> terminals.put(symbol, StrictMath.log(uses(symbol) / byRole.get(table.role(symbol)))));
    }

    /** The same durations, with every symbol of a role as likely as the others. */
    public Counts withEquiprobableTerminals() {
        return new Counts(byStrokes, false);
    }

    Map<String, double[]> byStrokes() {
        return byStrokes;
    }

    /** Equation 6: log p(l | s). */
    double durationLogProb(String symbol, int strokes) {
        double count = strokes <= Classes.MOST_STROKES ? byStrokes.get(symbol)[strokes - 1] : 0;
        return StrictMath.log((count + 1) / (total(symbol) + Classes.MOST_STROKES));
    }

    /** Equation 7: log p(s | A), where A is the symbol's role, the grammar's preterminal. */
    double terminalLogProb(String symbol) {
        return terminals.get(symbol);
    }

    boolean knows(String symbol) {
        return byStrokes.containsKey(symbol);
    }

    private double uses(String symbol) {
        return estimated ? total(symbol) + 1 : 1;
    }

    private double total(String symbol) {
        return Arrays.stream(byStrokes.get(symbol)).sum();
    }
}
