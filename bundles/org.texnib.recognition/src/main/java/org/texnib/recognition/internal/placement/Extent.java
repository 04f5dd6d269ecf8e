package org.texnib.recognition.internal.placement;

/** The size and level of a symbol, in typical strokes from the middle of the ink. */
record Extent(float top, float bottom, float logHeight, float logWidth) {
    /** What the first symbol is measured against. */
    static final Extent MIDDLE = new Extent(-0.5f, 0.5f, 0, 0);

    float centre() {
        return (top + bottom) / 2;
    }

    /** Midway between the two. */
    Extent blended(Extent other) {
        return new Extent(
                (top + other.top) / 2,
                (bottom + other.bottom) / 2,
                (logHeight + other.logHeight) / 2,
                (logWidth + other.logWidth) / 2);
    }
}
