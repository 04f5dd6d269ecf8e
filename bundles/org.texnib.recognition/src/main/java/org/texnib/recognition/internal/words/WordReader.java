package org.texnib.recognition.internal.words;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.Hints;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.resources.ModelFiles;
import org.texnib.recognition.layout.Layout;

/** Reads one handwritten word, printed or joined up. Any number of threads may share it. */
public final class WordReader {
    private static final String WEIGHTS = "words.weights";
    private static final String LIST = "words.list";

    private static final int REMEMBERED = 128;

    /** Features are rounded to so many steps a unit, so that a word is the same again when its line has grown. */
    private static final float STEPS = 16;

    private record Paper(List<Layout> formulae, PaperNames names) {}

    private record Prose(List<String> words, PaperProse prose) {}

    private final WordNetwork network;
    private final WordList list;
    private final LetterTrigrams trigrams;

    /** Kept by the network's exact input, so no answer depends on what was read before. */
    private final Map<ByteBuffer, LetterScores> recent = new LinkedHashMap<>(2 * REMEMBERED, 1, true);

    /** The paper is the same from one stroke to the next. */
    private volatile Paper lastPaper = new Paper(List.of(), PaperNames.in(List.of()));

    private volatile Prose lastProse = new Prose(List.of(), PaperProse.NONE);

    public WordReader(WordNetwork network, WordList list) {
        this.network = network;
        this.list = list;
        trigrams = new LetterTrigrams(list);
    }

    public static WordReader load(ModelFiles files) {
        return new WordReader(
                files.read(WEIGHTS, bytes -> new WordNetwork(Weights.parse(bytes))), files.read(LIST, WordList::parse));
    }

    /** The best first. There may be none, if the ink is nothing like a word. */
    public List<Spelling> spellings(LetterScores scores, Hints hints) {
        return new PrefixSearch(
                        new WordPrior(list, trigrams, names(hints.document()).words(), prose(hints.words())))
                .spellings(scores);
    }

    private PaperProse prose(List<String> words) {
        Prose known = lastProse;
        if (known.words != words) {
            known = new Prose(words, PaperProse.of(words));
            lastProse = known;
        }
        return known.prose;
    }

    public PaperNames names(List<Layout> paper) {
        Paper known = lastPaper;
        if (known.formulae != paper) {
            known = new Paper(paper, PaperNames.in(paper));
            lastPaper = known;
        }
        return known.names;
    }

    /** For ink of one stroke or more. */
    public LetterScores look(Ink word) {
        float[][] frames = WordFeatures.of(word.strokes());
        ByteBuffer key = ByteBuffer.allocate(frames.length * WordFeatures.COUNT);
        for (float[] frame : frames) {
            for (int i = 0; i < frame.length; i++) {
                int steps = Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, Math.round(frame[i] * STEPS)));
                key.put((byte) steps);
                frame[i] = steps / STEPS;
            }
        }
        key.flip();
        synchronized (recent) {
            LetterScores known = recent.get(key);
            if (known != null) {
                return known;
            }
        }
        Cancellation.check();
        LetterScores scores = new LetterScores(network.probabilities(frames));
        synchronized (recent) {
            recent.put(key, scores);
            if (recent.size() > REMEMBERED) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return scores;
    }
}
