package org.texnib.evaluation.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.layout.Layout;

/**
 * One sample, and what a recogniser made of it.
 *
 * @param readings the best first
 * @param rank the index of the first reading that is right; -1 if none is
 */
public record Trial(Sample sample, List<Layout> readings, int rank, double millis) {
    /** Copies the readings. */
    public Trial {
        readings = List.copyOf(readings);
    }

    /** Recognises the ink, and nothing else of the sample. */
    public static Trial run(Recognizer recognizer, Hints hints, Sample sample) {
        long start = System.nanoTime();
        List<Reading> found = recognizer.recognize(sample.ink(), hints).readings();
        double millis = (System.nanoTime() - start) / 1e6;
        return of(sample, found.stream().map(Reading::layout).toList(), millis);
    }

    /** Scores readings that are already there. */
    public static Trial of(Sample sample, List<Layout> readings, double millis) {
        int rank = IntStream.range(0, readings.size())
                .filter(i -> Match.same(sample, readings.get(i)))
                .findFirst()
                .orElse(-1);
        return new Trial(sample, readings, rank, millis);
    }

    public Optional<Layout> answer() {
        return readings.stream().findFirst();
    }

    public boolean isRight() {
        return rank == 0;
    }

    public List<String> truthTokens() {
        return Match.tokens(sample.truth(), sample.alphabet());
    }

    public List<String> answerTokens() {
        return answer().map(answer -> Match.tokens(answer, sample.alphabet())).orElse(List.of());
    }

    public int tokenErrors() {
        return answer().map(answer -> Match.tokenErrors(sample, answer))
                .orElseGet(() -> truthTokens().size());
    }
}
