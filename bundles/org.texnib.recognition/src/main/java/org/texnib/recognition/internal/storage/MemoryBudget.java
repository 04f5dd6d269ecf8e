package org.texnib.recognition.internal.storage;

import java.io.IOException;

/**
 * Tells from a stored file's text whether its value fits in half of the heap, which leaves the rest to the models and
 * to Eclipse. The limit follows the heap, so that what a large one saved opens there again.
 *
 * @param heap the most memory that Java may use, in bytes
 */
record MemoryBudget(long heap) {
    /** The bytes, their decoded characters and the string of those exist at once. */
    private static final int PER_BYTE = 4;

    private static final int PER_POINT = 36;
    private static final int PER_STROKE = 100;

    /** A taught sample is also kept as the classifier's features. */
    private static final int PER_ROW = 4000;

    /** Refuses a file that need not even be read. */
    void checkSize(long bytes) throws IOException {
        checkCost(PER_BYTE * bytes);
    }

    void check(byte[] text) throws IOException {
        long cost = (long) PER_BYTE * text.length;
        for (byte character : text) {
            cost += switch (character) {
                case ',' -> PER_POINT;
                case ';' -> PER_STROKE;
                case '\n' -> PER_ROW;
                default -> 0;
            };
        }
        checkCost(cost);
    }

    private void checkCost(long cost) throws IOException {
        if (cost > heap / 2) {
            throw new IOException("it is too large for the " + (heap >> 20)
                    + " MB of memory that Java has here. Give Java more with -Xmx, or use a smaller one");
        }
    }
}
