package org.texnib.recognition.internal.classifier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.teaching.Profile;

/** A profile as the classifier sees it: every sample embedded, ready to be compared with new ink. Immutable. */
public final class Taught {
    /** The profile is the same from one stroke to the next, and after a lesson all but one of its samples are. */
    private static final AtomicReference<Optional<Taught>> LATEST = new AtomicReference<>(Optional.empty());

    private final Profile profile;
    private final SymbolClassifier classifier;
    private final Map<Ink, Appearance> appearances = new IdentityHashMap<>();
    private final List<Lesson> lessons = new ArrayList<>();
    private final List<ScatteredSample> scattered = new ArrayList<>();
    private final int mostStrokesOfNewSymbols;
    private final AcceptedGlyphs accepted;

    /** One array for each dimension, over all samples, so that one vectorised pass compares them all. */
    private final float[][] byDimension;

    /** The same for the features, each scaled to length 1. Only symbols of the table need them, and those come first. */
    private final float[][] byFeature;

    private Taught(Profile profile, SymbolClassifier classifier, Optional<Taught> latest) {
        Map<Ink, Appearance> earlier = latest.map(old -> old.appearances).orElse(Map.of());
        accepted = new AcceptedGlyphs(
                profile.formulae(), classifier, latest.map(old -> old.accepted).orElse(AcceptedGlyphs.NONE));
        this.profile = profile;
        this.classifier = classifier;
        List<float[]> embeddings = new ArrayList<>();
        List<float[]> features = new ArrayList<>();
        int mostStrokes = 0;
        for (String symbol : newOnesLast(profile)) {
            List<float[]> own = new ArrayList<>();
            for (Ink sample : profile.samples(symbol)) {
                Appearance appearance = earlier.containsKey(sample) ? earlier.get(sample) : classifier.look(sample);
                appearances.put(sample, appearance);
                boolean isScattered = ScatteredSample.isScattered(appearance);
                if (isScattered) {
                    scattered.add(new ScatteredSample(symbol, appearance));
                } else {
                    own.add(appearance.embedding());
                }
                if (!isScattered && !isNew(symbol)) {
                    features.add(Embeddings.unit(appearance.features().clone()));
                }
                if (isScattered || !Profile.isBuiltIn(symbol)) {
                    mostStrokes = Math.max(mostStrokes, sample.strokes().size());
                }
            }
            if (!own.isEmpty()) {
                lessons.add(Lesson.of(symbol, embeddings.size(), own));
                embeddings.addAll(own);
            }
        }
        mostStrokesOfNewSymbols = mostStrokes;
        byDimension = transposed(embeddings);
        byFeature = transposed(features);
    }

    /** Embeds only the samples that the previous call did not have. */
    public static Taught of(Profile profile, SymbolClassifier classifier) {
        Optional<Taught> latest = LATEST.get().filter(taught -> taught.classifier == classifier);
        if (latest.isPresent() && latest.get().profile == profile) {
            return latest.get();
        }
        Taught taught = new Taught(profile, classifier, latest);
        if (!profile.isEmpty()) {
            LATEST.set(Optional.of(taught));
        }
        return taught;
    }

    /** The most strokes in any sample that is scattered, or of a symbol outside the table; zero if there is none. */
    public int mostStrokesOfNewSymbols() {
        return mostStrokesOfNewSymbols;
    }

    /** What the accepted formulae show. */
    public Hand hand() {
        return accepted.hand();
    }

    /** Compares the strokes of one hypothesis with every sample. */
    public Resemblance compare(Appearance appearance) {
        float[] cosines = cosines(appearance.embedding(), byDimension);
        float[] details = cosines(Embeddings.unit(appearance.features().clone()), byFeature);
        return new Resemblance(appearance, lessons, cosines, details, scattered);
    }

    private static List<String> newOnesLast(Profile profile) {
        return profile.symbols().stream()
                .sorted(Comparator.comparing(Taught::isNew))
                .toList();
    }

    private static boolean isNew(String symbol) {
        return Symbols.standard().find(symbol).isEmpty();
    }

    private static float[][] transposed(List<float[]> vectors) {
        return vectors.isEmpty() ? new float[0][] : Vectors.transpose(vectors.toArray(float[][]::new));
    }

    private static float[] cosines(float[] unit, float[][] samples) {
        float[] cosines = new float[samples.length == 0 ? 0 : samples[0].length];
        Vectors.addCombination(cosines, unit, samples);
        return cosines;
    }
}
