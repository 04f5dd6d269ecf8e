package org.texnib.recognition.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.texnib.recognition.ink.Ink;

/** The symbols that a user has taught. Immutable. */
public final class Profile {
    private static final Profile EMPTY = new Profile(new TreeMap<>());

    private final SortedMap<String, List<Ink>> samples;

    private Profile(SortedMap<String, List<Ink>> samples) {
        this.samples = samples;
    }

    public static Profile empty() {
        return EMPTY;
    }

    public boolean isEmpty() {
        return samples.isEmpty();
    }

    public List<String> symbols() {
        return List.copyOf(samples.keySet());
    }

    public List<Ink> samples(String symbol) {
        return samples.getOrDefault(symbol, List.of());
    }

    public Profile with(String symbol, Ink sample) {
        List<Ink> longer = new ArrayList<>(samples(symbol));
        longer.add(sample);
        SortedMap<String, List<Ink>> changed = new TreeMap<>(samples);
        changed.put(symbol, List.copyOf(longer));
        return new Profile(changed);
    }
}
