package org.texnib.recognition.teaching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;

/**
 * What is known of a user's hand: symbols that were taught, each with samples, and the latest formulae that were
 * accepted. All of it is ink, so it outlives a change of model. Immutable.
 */
public final class Profile {
    /** With this many samples a new symbol is read reliably. Fewer work, less well. */
    public static final int RECOMMENDED_SAMPLES = 3;

    /** Beyond this many samples of one symbol the oldest is forgotten, so the profile follows a changing hand. */
    public static final int MOST_SAMPLES = 20;

    private static final int MOST_STROKES = 12;

    // Beyond either limit the oldest formula is forgotten.
    private static final int MOST_FORMULAE = 200;
    private static final int MOST_FORMULA_STROKES = 5000;

    private static final Profile EMPTY = new Profile(new TreeMap<>(), List.of());

    private final SortedMap<String, List<Ink>> samples;
    private final List<Formula> formulae;

    /**
     * A formula that the user wrote and accepted.
     *
     * @param ink scaled, and with only the points that its shapes need
     * @param layout its symbols name their strokes in the ink, where those are known
     */
    public record Formula(Ink ink, Layout layout) {}

    private Profile(SortedMap<String, List<Ink>> samples, List<Formula> formulae) {
        this.samples = samples;
        this.formulae = formulae;
    }

    public static Profile empty() {
        return EMPTY;
    }

    /**
     * The name under which this LaTeX is taught: {@code \leq} for {@code $\le$}, and a macro as it is.
     *
     * @throws IllegalArgumentException with a sentence for the user, if inserting it could break a document
     */
    public static String symbolFor(String latex) {
        return SymbolLatex.checked(latex);
    }

    /** Whether the recogniser reads this symbol without being taught. */
    public static boolean isBuiltIn(String symbol) {
        return Symbols.standard().find(symbol).isPresent();
    }

    /** Whether it has neither a sample nor a formula. */
    public boolean isEmpty() {
        return samples.isEmpty() && formulae.isEmpty();
    }

    /** The symbols that have samples, sorted. */
    public List<String> symbols() {
        return List.copyOf(samples.keySet());
    }

    /** The samples of a symbol, oldest first; none if it was not taught. */
    public List<Ink> samples(String symbol) {
        return samples.getOrDefault(SymbolLatex.name(symbol), List.of());
    }

    /**
     * This profile with one more sample. The same ink teaches only one symbol, the one it was last given for.
     *
     * @throws IllegalArgumentException with a sentence for the user, if {@link #symbolFor} refuses the LaTeX or the
     *     ink cannot be one symbol
     */
    public Profile with(String latex, Ink sample) {
        SortedMap<String, List<Ink>> changed = new TreeMap<>(samples);
        move(changed, symbolFor(latex), sample);
        return new Profile(changed, formulae);
    }

    /** This profile with every sample and formula of the other, as the newer ones. */
    public Profile withAll(Profile other) {
        SortedMap<String, List<Ink>> changed = new TreeMap<>(samples);
        other.samples.forEach((symbol, inks) -> inks.forEach(sample -> move(changed, symbol, sample)));
        return new Profile(changed, latest(formulae, other.formulae));
    }

    /** This profile without any sample of the symbol. */
    public Profile without(String symbol) {
        SortedMap<String, List<Ink>> changed = new TreeMap<>(samples);
        changed.remove(SymbolLatex.name(symbol));
        return new Profile(changed, formulae);
    }

    /** This profile without that sample of the symbol. */
    public Profile without(String symbol, Ink sample) {
        SortedMap<String, List<Ink>> changed = new TreeMap<>(samples);
        remove(changed, SymbolLatex.name(symbol), sample);
        return new Profile(changed, formulae);
    }

    /** The formulae that it learns from, oldest first. */
    public List<Formula> formulae() {
        return formulae;
    }

    public int formulaCount() {
        return formulae.size();
    }

    /**
     * This profile with one more formula, which replaces an earlier one of the same ink. It keeps the latest 200, with
     * 5,000 strokes in all. Nothing is learnt from a layout that names no stroke, or one that the ink lacks.
     *
     * @param accepted the reading of the ink that the user accepted
     */
    public Profile withFormula(Ink ink, Layout accepted) {
        return canTeach(ink, accepted)
                ? new Profile(samples, latest(formulae, List.of(new Formula(CompactInk.of(ink), accepted))))
                : this;
    }

    /** This profile without the formula that {@link #withFormula} learnt from this ink. */
    public Profile withoutFormula(Ink ink) {
        Ink compact = CompactInk.of(ink);
        return new Profile(
                samples,
                formulae.stream().filter(old -> !old.ink.equals(compact)).toList());
    }

    /** This profile with its taught symbols only. */
    public Profile withoutFormulae() {
        return formulae.isEmpty() ? this : new Profile(samples, List.of());
    }

    /** A profile of what a file lists, oldest first; each sample was added by {@link #append}. */
    static Profile of(Map<String, List<Ink>> samples, List<Formula> formulae) {
        return new Profile(new TreeMap<>(samples), latest(List.of(), formulae));
    }

    static boolean canTeach(Ink ink, Layout layout) {
        List<Layout> nodes = layout.nodes();
        IntSummaryStatistics named = nodes.stream()
                .flatMap(node -> node.strokes().stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        return named.getCount() > 0
                && named.getMin() >= 0
                && named.getMax() < ink.strokes().size()
                && Math.max(nodes.size(), ink.strokes().size()) <= MOST_FORMULA_STROKES;
    }

    private static List<Formula> latest(List<Formula> older, List<Formula> newer) {
        List<Formula> all = new ArrayList<>(older);
        all.addAll(newer);
        Deque<Formula> kept = new ArrayDeque<>();
        int strokes = 0;
        for (int i = all.size() - 1; i >= 0 && kept.size() < MOST_FORMULAE; i--) {
            Formula formula = all.get(i);
            if (kept.stream().noneMatch(later -> later.ink.equals(formula.ink))) {
                strokes += formula.ink.strokes().size();
                if (strokes > MOST_FORMULA_STROKES) {
                    break;
                }
                kept.push(formula);
            }
        }
        return List.copyOf(kept);
    }

    static void append(Map<String, List<Ink>> samples, String symbol, Ink sample) {
        if (sample.isEmpty()) {
            throw new IllegalArgumentException("The sample of " + symbol + " has no ink.");
        }
        if (sample.strokes().size() > MOST_STROKES) {
            throw new IllegalArgumentException("The sample of " + symbol + " has "
                    + sample.strokes().size() + " strokes, but one symbol has at most " + MOST_STROKES + ".");
        }
        List<Ink> inks = new ArrayList<>(samples.getOrDefault(symbol, List.of()));
        inks.add(sample);
        samples.put(symbol, List.copyOf(inks.subList(Math.max(0, inks.size() - MOST_SAMPLES), inks.size())));
    }

    private static void move(Map<String, List<Ink>> samples, String symbol, Ink sample) {
        List.copyOf(samples.keySet()).forEach(other -> remove(samples, other, sample));
        append(samples, symbol, sample);
    }

    private static void remove(Map<String, List<Ink>> samples, String symbol, Ink sample) {
        if (samples.getOrDefault(symbol, List.of()).contains(sample)) {
            List<Ink> rest = samples.get(symbol).stream()
                    .filter(ink -> !ink.equals(sample))
                    .toList();
            samples.compute(symbol, (key, old) -> rest.isEmpty() ? null : rest);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Profile profile && samples.equals(profile.samples) && formulae.equals(profile.formulae);
    }

    @Override
    public int hashCode() {
        return samples.keySet().hashCode();
    }

    @Override
    public String toString() {
        return "Profile" + samples.keySet() + (formulae.isEmpty() ? "" : " and " + formulae.size() + " formulae");
    }
}
