package org.texnib.engines.garain;

/**
 * The direction codes of 32 equal parts of a stroke. Equal parts give any two strokes the same partition, so the merging
 * of equation 4 is done once and for all. Each code is four bits of a Johnson counter, in which two codes differ by as
 * many bits as they are steps apart on the compass. Equation 5 is then a count of bits.
 */
public record ChainCode(long first, long second) {
    static final int LENGTH = 32;

    private static final long[] JOHNSON = {0b0000, 0b0001, 0b0011, 0b0111, 0b1111, 0b1110, 0b1100, 0b1000};

    static ChainCode of(int[] directions) {
        long first = 0;
        long second = 0;
        for (int i = 0; i < LENGTH / 2; i++) {
            first = first << 4 | JOHNSON[directions[i]];
            second = second << 4 | JOHNSON[directions[i + LENGTH / 2]];
        }
        return new ChainCode(first, second);
    }

    /** J of equation 5, from 0 to 4, to the chain code with these two words. */
    double distance(long otherFirst, long otherSecond) {
        return (double) (Long.bitCount(first ^ otherFirst) + Long.bitCount(second ^ otherSecond)) / LENGTH;
    }
}
