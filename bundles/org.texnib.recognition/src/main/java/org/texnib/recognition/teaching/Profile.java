package org.texnib.recognition.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;

/**
 * The symbols that a user has taught, each with samples of it in the user's hand. The samples are ink, so they outlive
 * a change of model. Immutable.
 */
public final class Profile {
    /** With this many samples a new symbol is read reliably. Fewer work, less well. */
    public static final int RECOMMENDED_SAMPLES = 3;

    /** Beyond this many samples of one symbol the oldest is forgotten, so the profile follows a changing hand. */
    public static final int MOST_SAMPLES = 20;

    private static final int MOST_STROKES = 12;
    private static final Profile EMPTY = new Profile(new TreeMap<>());

    private final SortedMap<String, List<Ink>> samples;

    private Profile(SortedMap<String, List<Ink>> samples) {
        this.samples = samples;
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

    public boolean isEmpty() {
        return samples.isEmpty();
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
        return new Profile(changed);
    }

    /** This profile with every sample of the other, as the newer ones. */
    public Profile withAll(Profile other) {
        SortedMap<String, List<Ink>> changed = new TreeMap<>(samples);
        other.samples.forEach((symbol, inks) -> inks.forEach(sample -> move(changed, symbol, sample)));
        return new Profile(changed);
    }

    /** This profile without any sample of the symbol. */
    public Profile without(String symbol) {
        SortedMap<String, List<Ink>> changed = new TreeMap<>(samples);
        changed.remove(SymbolLatex.name(symbol));
        return new Profile(changed);
    }

    /** This profile without that sample of the symbol. */
    public Profile without(String symbol, Ink sample) {
        SortedMap<String, List<Ink>> changed = new TreeMap<>(samples);
        remove(changed, SymbolLatex.name(symbol), sample);
        return new Profile(changed);
    }

    /** A profile of samples that a file lists, oldest first, each added by {@link #append}. */
    static Profile of(Map<String, List<Ink>> samples) {
        return new Profile(new TreeMap<>(samples));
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
        return other instanceof Profile profile && samples.equals(profile.samples);
    }

    @Override
    public int hashCode() {
        return samples.keySet().hashCode();
    }

    @Override
    public String toString() {
        return "Profile" + samples.keySet();
    }
}
