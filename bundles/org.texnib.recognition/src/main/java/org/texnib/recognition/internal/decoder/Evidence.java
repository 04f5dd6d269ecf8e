package org.texnib.recognition.internal.decoder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.Hints;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.network.SlantAveraging;
import org.texnib.recognition.internal.network.SparseInk;
import org.texnib.recognition.internal.network.StrokeScores;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.placement.Fit;
import org.texnib.recognition.internal.words.LetterScores;
import org.texnib.recognition.internal.words.Spelling;
import org.texnib.recognition.internal.words.WordReader;
import org.texnib.recognition.layout.Layout;

/** What the models see in some ink. It depends on no hint and no mixture, so tuning computes it once. */
public final class Evidence {
    private final Ink ink;
    private final StrokeScores strokes;
    private final SymbolClassifier classifier;
    private final WordReader words;
    private final Fit fit;
    private final Map<StrokeSet, Appearance> appearances = new HashMap<>();
    private final Map<StrokeSet, List<Candidate>> pairs = new HashMap<>();
    private final Map<StrokeSet, LetterScores> letters = new HashMap<>();
    private final Map<StrokeSet, Spelt> spelt = new HashMap<>();

    private record Spelt(Hints hints, List<Spelling> spellings) {}

    /** For ink of 1 to {@link StrokeSet#CAPACITY} strokes. */
    public Evidence(Ink ink, Models models) {
        this.ink = SparseInk.rounded(ink);
        strokes = SlantAveraging.of(ink, models.network());
        classifier = models.classifier();
        words = models.words();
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

    List<Spelling> spellings(StrokeSet group, Hints hints) {
        return spelt.compute(
                        group,
                        (key, known) -> known != null && known.hints == hints
                                ? known
                                : new Spelt(hints, words.spellings(letters(key), hints)))
                .spellings;
    }

    LetterScores letters(StrokeSet group) {
        return letters.computeIfAbsent(group, key -> words.look(ink.select(key.toList())));
    }

    List<Candidate> pairs(StrokeSet group) {
        return pairs.computeIfAbsent(
                group, key -> JoinedScorer.candidates(ink.select(key.toList()), classifier, letters(key)));
    }

    Appearance appearance(StrokeSet group) {
        return appearances.computeIfAbsent(group, key -> classifier.look(ink.select(key.toList())));
    }
}
