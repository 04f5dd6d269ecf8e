package org.texnib.recognition.internal.inkfiles;

import java.util.Locale;

/** The most that one ink file may hold. Together they keep a reader well inside a heap of 256 MB. */
public enum Limit {
    BYTES(16 << 20, "bytes"),
    STROKES(2_000, "strokes"),
    POINTS(500_000, "points"),
    /** CROHME's MathML nests once for each symbol of a row. */
    NESTING(500, "levels of nesting"),
    XML_NODES(250_000, "XML elements and attributes");

    private final int most;
    private final String unit;

    Limit(int most, String unit) {
        this.most = most;
        this.unit = unit;
    }

    public int most() {
        return most;
    }

    /** Why a file past this limit is refused. */
    public String refusal() {
        return String.format(Locale.ROOT, "more than the limit of %,d %s", most, unit);
    }

    void check(long count) {
        if (count > most) {
            throw new BadInk(refusal());
        }
    }
}
