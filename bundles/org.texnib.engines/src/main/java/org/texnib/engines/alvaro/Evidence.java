package org.texnib.engines.alvaro;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.parser.StrokeSet;

/**
 * What the segmentation model and the networks say of one ink's groups of strokes, worked out when first asked for. No
 * parameter enters, so tuning keeps it. For one thread.
 */
public final class Evidence {
    /** Equation 4 from each network, by class. */
    record Posteriors(float[] online, float[] offline) {}

    private final Ink ink;
    private final Models models;
    private final Geometry geometry;
    private final Map<StrokeSet, Double> groups;
    private final Map<StrokeSet, Double> segmentations = new HashMap<>();
    private final Map<StrokeSet, Posteriors> posteriors = new HashMap<>();

    /** The ink has from one stroke to as many as a {@link StrokeSet} holds. */
    public Evidence(Ink ink, Models models) {
        this.ink = ink;
        this.models = models;
        geometry = new Geometry(ink);
        groups = geometry.graph().groups(Geometry.WIDEST_CLOSENESS);
    }

    int strokes() {
        return ink.strokes().size();
    }

    Geometry geometry() {
        return geometry;
    }

    /** See {@link StrokeGraph#groups}. */
    Map<StrokeSet, Double> groups() {
        return groups;
    }

    /** Equation 3. A lone stroke has no pairs to measure, and may always be a symbol. */
    double segmentationLogProb(StrokeSet group) {
        MixtureClassifier model = models.statistics().segmentation();
        return group.size() == 1
                ? 0
                : segmentations.computeIfAbsent(group, g -> model.logPosterior(Statistics.YES, geometry.grouping(g)));
    }

    Posteriors posteriors(StrokeSet group) {
        return posteriors.computeIfAbsent(group, this::classify);
    }

    private Posteriors classify(StrokeSet group) {
        Cancellation.check();
        // A user may join any number of strokes, and each needs a frame.
        List<Integer> strokes = group.toList().subList(0, Math.min(group.size(), OnlineFeatures.FRAMES));
        Ink symbol = ink.select(strokes);
        return new Posteriors(
                models.online().probabilities(View.ONLINE.frames(symbol, geometry.size())),
                models.offline().probabilities(View.OFFLINE.frames(symbol, geometry.size())));
    }
}
