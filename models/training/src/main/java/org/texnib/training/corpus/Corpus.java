package org.texnib.training.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.layout.Layout;

/**
 * CROHME's training ink, with every stroke in a symbol.
 *
 * @param validation expressions whose formula is in no training expression, since a random split flatters
 */
public record Corpus(List<Sample> training, List<Sample> validation) {
    private static final int VALIDATION_ONE_IN = 12;

    /** A formula that many people wrote would fill the validation set with copies of itself. */
    private static final int MOST_COPIES = 3;

    public static Corpus load(Path data) throws IOException {
        List<Sample> all = new ArrayList<>();
        for (String archive : List.of("train.zip", "train-2012-test.zip")) {
            for (Sample sample : Samples.readAll(data.resolve("crohme").resolve(archive))) {
                if (sample.isSegmented() && Trees.sharesNoStroke(sample.truth())) {
                    all.add(Trees.keepStrokesOf(sample, sample.truth()));
                }
            }
        }
        Set<String> heldBack = all.stream()
                .collect(Collectors.groupingBy(s -> Trees.key(s.truth()), Collectors.counting()))
                .entrySet()
                .stream()
                .filter(e -> e.getValue() <= MOST_COPIES && Trees.isOneIn(VALIDATION_ONE_IN, e.getKey()))
                .map(e -> e.getKey())
                .collect(Collectors.toSet());
        Corpus corpus = new Corpus(new ArrayList<>(), new ArrayList<>());
        for (Sample sample : all) {
            (heldBack.contains(Trees.key(sample.truth())) ? corpus.validation : corpus.training).add(sample);
        }
        return corpus;
    }

    /** Each formula of the training set once. */
    public List<Layout> formulae() {
        Map<String, Layout> distinct = new LinkedHashMap<>();
        training.forEach(sample -> distinct.putIfAbsent(Trees.key(sample.truth()), sample.truth()));
        return List.copyOf(distinct.values());
    }
}
