package org.texnib.recognition.internal.decoder;

import java.util.HashMap;
import java.util.Map;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.network.SlantAveraging;
import org.texnib.recognition.internal.network.SparseInk;
import org.texnib.recognition.internal.network.StrokeScores;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.placement.Fit;
import org.texnib.recognition.layout.Layout;

/** What the models see in some ink. It depends on no hint and no mixture, so tuning computes it once. */
public final class Evidence {
    private final Ink ink;
    private final StrokeScores strokes;
    private final SymbolClassifier classifier;
    private final Fit fit;
    private final Map<StrokeSet, Appearance> appearances = new HashMap<>();

    /** For ink of 1 to {@link StrokeSet#CAPACITY} strokes. */
    public Evidence(Ink ink, Models models) {
        this.ink = SparseInk.rounded(ink);
        strokes = SlantAveraging.of(ink, models.network());
        classifier = models.classifier();
        fit = new Fit(models.placement(), this.ink);
    }

    Ink ink() {
        return ink;
    }

    StrokeScores strokes() {
        return strokes;
    }

    double placementLogDensity(Layout reading) {
        return fit.logDensity(reading);
    }

    double likeness(StrokeSet one, StrokeSet other) {
        return appearance(one).likeness(appearance(other));
    }

    Appearance appearance(StrokeSet group) {
        return appearances.computeIfAbsent(group, key -> classifier.look(ink.select(key.toList())));
    }
}
