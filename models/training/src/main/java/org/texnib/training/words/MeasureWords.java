package org.texnib.training.words;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.recognition.Recognizer;
import org.texnib.training.corpus.WordCorpus;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures how words are read, alone and between formulae. */
@Command(name = "sentences", description = "Scores real words between two real formulae.", showDefaultValues = true)
public final class MeasureWords implements Callable<Integer> {
    @Mixin
    private CommonOptions options;

    @Option(names = "--count", defaultValue = "500", description = "How many to read.")
    private int count;

    @Override
    public Integer call() throws IOException {
        List<Sample> sentences = Sentences.between(
                WordCorpus.read(options.data().resolve("words/unipen-test.jsonl.gz")),
                Samples.readAll(options.data().resolve("crohme/test-2014.zip")),
                count,
                new Dice(options.seed()));
        int found = 0;
        int right = 0;
        for (Sample sentence : sentences) {
            List<String> words =
                    Recognizer.standard().recognize(sentence.ink()).readings().get(0).layout().nodes().stream()
                            .map(node -> Atom.of(node.symbol()))
                            .filter(atom -> atom.style().isText())
                            .map(atom -> atom.letters().strip())
                            .toList();
            found += words.size() == 1 ? 1 : 0;
            right += words.equals(List.of(sentence.name())) ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "Of %d words, %.1f%% are set as one word of text, and %.1f%% are spelt right too%n",
                count,
                100.0 * found / count,
                100.0 * right / count);
        return 0;
    }
}
