package org.texnib.recognition.internal.classifier;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.symbols.Symbol;
import org.texnib.recognition.internal.symbols.Symbols;
import org.texnib.recognition.teaching.Profile;

/** A profile as the classifier sees it: every sample embedded, ready to be compared with new ink. Immutable. */
public final class Taught {
    /** The profile is the same from one stroke to the next, and after a lesson all but one of its samples are. */
    private static final AtomicReference<Optional<Taught>> LATEST = new AtomicReference<>(Optional.empty());

    private final Profile profile;
    private final SymbolClassifier classifier;
    private final Map<Ink, Appearance> appearances = new IdentityHashMap<>();
    private final List<Lesson> lessons = new ArrayList<>();

    /** One array for each dimension, over all samples, so that one vectorised pass compares them all. */
    private final float[][] byDimension;

    private Taught(Profile profile, SymbolClassifier classifier, Map<Ink, Appearance> earlier) {
        this.profile = profile;
        this.classifier = classifier;
        List<float[]> embeddings = new ArrayList<>();
        for (String symbol : profile.symbols()) {
            List<Ink> samples = profile.samples(symbol);
            for (Ink sample : samples) {
                appearances.computeIfAbsent(
                        sample, ink -> earlier.containsKey(ink) ? earlier.get(ink) : classifier.look(ink));
            }
            String shape = Symbols.standard().find(symbol).map(Symbol::shape).orElse("");
            add(symbol, shape, samples, embeddings);
            // A known symbol in a form that falls apart into several needs the same help as a new one.
            List<Ink> scattered = samples.stream().filter(this::isScattered).toList();
            if (!shape.isEmpty() && !scattered.isEmpty()) {
                add(symbol, "", scattered, embeddings);
            }
        }
        byDimension = embeddings.isEmpty() ? new float[0][] : Vectors.transpose(embeddings.toArray(float[][]::new));
    }

    private void add(String symbol, String shape, List<Ink> samples, List<float[]> embeddings) {
        List<Appearance> looks = samples.stream().map(appearances::get).toList();
        lessons.add(Lesson.of(symbol, shape, embeddings.size(), samples, looks));
        looks.forEach(look -> embeddings.add(look.embedding()));
    }

    private boolean isScattered(Ink sample) {
        return sample.strokes().size() > 1 && appearances.get(sample).oneSymbolLogProb() < StrictMath.log(0.5);
    }

    /** Embeds only the samples that the previous call did not have. */
    public static Taught of(Profile profile, SymbolClassifier classifier) {
        Optional<Taught> latest = LATEST.get().filter(taught -> taught.classifier == classifier);
        if (latest.isPresent() && latest.get().profile == profile) {
            return latest.get();
        }
        Taught taught = new Taught(
                profile, classifier, latest.map(old -> old.appearances).orElse(Map.of()));
        if (!profile.isEmpty()) {
            LATEST.set(Optional.of(taught));
        }
        return taught;
    }

    /** The most strokes in any sample of a symbol that is new to the networks; zero if there is none. */
    public int mostStrokesOfNewSymbols() {
        return lessons.stream()
                .filter(Lesson::isNew)
                .mapToInt(Lesson::mostStrokes)
                .max()
                .orElse(0);
    }

    /** Compares the strokes of one hypothesis with every sample. */
    public Resemblance compare(Appearance appearance) {
        float[] cosines = new float[lessons.isEmpty() ? 0 : byDimension[0].length];
        Vectors.addCombination(cosines, appearance.embedding(), byDimension);
        return new Resemblance(appearance, lessons, cosines);
    }
}
