package org.texnib.recognition.internal.placement;

import java.util.Arrays;

/**
 * One symbol of a reading, as the {@link PlacementModel} sees it. The arrays are shared, so leave them unchanged.
 *
 * @param parent the symbol that it hangs from; empty for the first
 * @param context its relation, and where the symbols before it lie
 * @param measures what is to be explained: its log height, its log width, and how far its centre is below its parent's
 */
public record Situation(String symbol, String parent, float[] context, float[] measures) {
    public static final int MEASURES = 3;

    @Override
    public boolean equals(Object other) {
        return other instanceof Situation situation
                && symbol.equals(situation.symbol)
                && parent.equals(situation.parent)
                && Arrays.equals(measures, situation.measures)
                && Arrays.equals(context, situation.context);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * symbol.hashCode() + Arrays.hashCode(measures)) + Arrays.hashCode(context);
    }
}
