package org.texnib.engines.zhang;

import org.texnib.recognition.ink.Box;

/** The five directions from a stroke (Definition 2 and Figure 8), in the order in which a tree visits them (Table 1). */
enum Region {
    /** To the right. */
    R1(-1, 1),
    /** Above, and well to the left, where a numerator starts. */
    R3(3, 7),
    /** Below, and well to the left. */
    R4(-7, -3),
    /** Where a superscript stands. */
    R2(1, 3),
    /** Where a subscript stands. */
    R5(-3, -1);

    private final double least;
    private final double most;

    Region(int leastEighthsOfPi, int mostEighthsOfPi) {
        least = leastEighthsOfPi * Math.PI / 8;
        most = mostEighthsOfPi * Math.PI / 8;
    }

    /** The angle from one centre to another, anticlockwise as seen on the page. */
    static double angle(Box from, Box to) {
        return StrictMath.atan2(from.centreY() - to.centreY(), to.centreX() - from.centreX());
    }

    boolean contains(double angle) {
        return least < angle && angle <= most;
    }
}
