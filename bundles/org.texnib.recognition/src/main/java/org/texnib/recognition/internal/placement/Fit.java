package org.texnib.recognition.internal.placement;

import java.util.HashMap;
import java.util.Map;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;

/** How well readings fit the sizes and levels of one ink. For one thread. */
public final class Fit {
    private final PlacementModel model;
    private final Ruler ruler;

    /** Rival readings share most of their situations. */
    private final Map<Situation, Double> known = new HashMap<>();

    public Fit(PlacementModel model, Ink ink) {
        this.model = model;
        ruler = new Ruler(ink);
    }

    /** Of the heights, widths and levels of all its symbols. */
    public double logDensity(Layout reading) {
        double sum = 0;
        for (Situation situation : Situations.of(reading, ruler)) {
            sum += known.computeIfAbsent(situation, model::logDensity);
        }
        return sum;
    }
}
