package org.texnib.recognition.internal.parser;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Indices of strokes below {@link #CAPACITY}, as bits. */
public record StrokeSet(long low, long high) {
    public static final int CAPACITY = 2 * Long.SIZE;
    public static final StrokeSet EMPTY = new StrokeSet(0, 0);

    public static StrokeSet of(int stroke) {
        if (stroke < 0 || stroke >= CAPACITY) {
            throw new IllegalArgumentException("No set holds the stroke " + stroke);
        }
        return stroke < Long.SIZE ? new StrokeSet(1L << stroke, 0) : new StrokeSet(0, 1L << stroke);
    }

    public static StrokeSet of(Collection<Integer> strokes) {
        return strokes.stream().map(StrokeSet::of).reduce(EMPTY, StrokeSet::union);
    }

    public StrokeSet union(StrokeSet other) {
        return new StrokeSet(low | other.low, high | other.high);
    }

    public StrokeSet minus(StrokeSet other) {
        return new StrokeSet(low & ~other.low, high & ~other.high);
    }

    public boolean meets(StrokeSet other) {
        return (low & other.low | high & other.high) != 0;
    }

    public boolean has(int stroke) {
        return ((stroke < Long.SIZE ? low : high) >>> stroke & 1) != 0;
    }

    public int size() {
        return Long.bitCount(low) + Long.bitCount(high);
    }

    /** Ascending. */
    public List<Integer> toList() {
        List<Integer> strokes = new ArrayList<>(size());
        for (long bits = low; bits != 0; bits &= bits - 1) {
            strokes.add(Long.numberOfTrailingZeros(bits));
        }
        for (long bits = high; bits != 0; bits &= bits - 1) {
            strokes.add(Long.SIZE + Long.numberOfTrailingZeros(bits));
        }
        return strokes;
    }
}
