package org.texnib.recognition.internal.language;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.SortedMap;

/**
 * A back-off n-gram model. The key of an n-gram is its history and then its token; with the token 0 it is the key of
 * that history's back-off weight. Values are log probabilities in steps of {@link #STEP} below 0.
 */
public final class NGrams {
    private static final double STEP = 0.08;
    private static final int LOWEST = 255;
    private static final int ABSENT = -1;
    private static final int MOST_ENTRIES = 1 << 22;

    /** Open addressing. A slot holds a key and, in its lowest byte, the value; an empty one is 0. */
    private final long[] slots;

    private NGrams(int entries) {
        slots = new long[Integer.highestOneBit(3 * entries + 1)];
    }

    public static NGrams of(SortedMap<Long, Double> logProbs) {
        NGrams grams = new NGrams(logProbs.size());
        logProbs.forEach((key, logProb) ->
                grams.put(key << Byte.SIZE | Math.max(0, Math.min(LOWEST, Math.round(-logProb / STEP)))));
        return grams;
    }

    static NGrams read(DataInput in) throws IOException {
        int entries = in.readInt();
        if (entries < 0 || entries > MOST_ENTRIES) {
            throw new IOException("it claims " + entries + " n-grams");
        }
        NGrams grams = new NGrams(entries);
        long entry = 0;
        for (int i = 0; i < entries; i++) {
            int part;
            int shift = 0;
            do {
                part = in.readUnsignedByte();
                entry += (long) (part & 0x7f) << shift;
                shift += 7;
            } while (part >= 0x80);
            grams.put(entry);
        }
        return grams;
    }

    /** The sorted entries as differences, seven bits a byte. */
    void write(DataOutput out) throws IOException {
        long[] entries = Arrays.stream(slots).filter(slot -> slot != 0).sorted().toArray();
        out.writeInt(entries.length);
        long previous = 0;
        for (long entry : entries) {
            long difference = entry - previous;
            for (; difference >= 0x80; difference >>>= 7) {
                out.writeByte((int) difference | 0x80);
            }
            out.writeByte((int) difference);
            previous = entry;
        }
    }

    public double logProb(long history, int token) {
        int cost = 0;
        for (int length = TokenIds.length(history); length >= 0; length--) {
            long context = TokenIds.latest(history, length);
            int known = get(context << TokenIds.BITS | token);
            if (known != ABSENT) {
                return -STEP * (cost + known);
            }
            cost += Math.max(0, get(context << TokenIds.BITS));
        }
        return -STEP * LOWEST;
    }

    private void put(long entry) {
        int slot = slot(entry >>> Byte.SIZE);
        while (slots[slot] != 0) {
            slot = slot + 1 & slots.length - 1;
        }
        slots[slot] = entry;
    }

    private int get(long key) {
        for (int slot = slot(key); slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
            if (slots[slot] >>> Byte.SIZE == key) {
                return (int) slots[slot] & LOWEST;
            }
        }
        return ABSENT;
    }

    private int slot(long key) {
        return (int) (key * 0x9E3779B97F4A7C15L >>> Integer.SIZE) & slots.length - 1;
    }
}
