package org.texnib.training.corpus;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/**
 * Real formulae without ink.
 *
 * @param heldBack what neither the synthesiser nor the language model trains on
 */
public record Formulae(List<Layout> training, List<Layout> heldBack) {
    private static final int HELD_BACK_ONE_IN = 25;

    public static Formulae load(Path data) throws IOException {
        Formulae formulae = new Formulae(new ArrayList<>(), new ArrayList<>());
        for (List<Layout> source : List.of(read(data, "mathwriting.txt.gz"), book(data))) {
            source.forEach(formula -> (isHeldBack(formula) ? formulae.heldBack : formulae.training).add(formula));
        }
        return formulae;
    }

    /** The training formulae, and those of CROHME's training ink. */
    public List<Layout> trainingWith(Corpus corpus) {
        return Stream.concat(training.stream(), corpus.formulae().stream()).toList();
    }

    /** All formulae of The Book of Statistical Proofs that may be trained on. */
    public static List<Layout> book(Path data) throws IOException {
        return read(data, "statproofbook.txt.gz");
    }

    public static boolean isHeldBack(Layout formula) {
        return Trees.isOneIn(HELD_BACK_ONE_IN, Trees.key(formula));
    }

    private static List<Layout> read(Path data, String file) throws IOException {
        return lines(data.resolve("formulae").resolve(file)).stream()
                .map(latex -> Handwritten.letters(Latex.read(latex)))
                .toList();
    }

    /** The lines of a gzipped file that are not blank. */
    public static List<String> lines(Path file) throws IOException {
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            return in.lines().filter(line -> !line.isBlank()).toList();
        }
    }
}
