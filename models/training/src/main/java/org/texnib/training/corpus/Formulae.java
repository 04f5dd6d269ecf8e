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
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.internal.structure.Unfinished;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;

/**
 * Real formulae without ink.
 *
 * @param heldBack what neither the synthesiser nor the language model trains on
 */
public record Formulae(List<Layout> training, List<Layout> heldBack) {
    private static final int HELD_BACK_ONE_IN = 25;

    /** So few that one author's notation does not drown all others. */
    private static final int STACKS_ONE_IN = 20;

    private static final int OPEN_LOGIC_ONE_IN = 3;

    public static Formulae load(Path data) throws IOException {
        Formulae formulae = withoutBooks(data);
        formulae.add(known(Books.formulae(data.resolve(Books.STACKS), STACKS_ONE_IN)));
        formulae.add(known(Books.formulae(data.resolve(Books.OPEN_LOGIC), OPEN_LOGIC_ONE_IN)));
        return formulae;
    }

    /** Without the two large books. */
    public static Formulae withoutBooks(Path data) throws IOException {
        Formulae formulae = new Formulae(new ArrayList<>(), new ArrayList<>());
        formulae.add(read(data, "mathwriting.txt.gz"));
        formulae.add(book(data));
        formulae.add(known(lines(data.resolve("formulae/arxiv.txt.gz"))));
        return formulae;
    }

    /** From each of the two large books, so many runs of consecutive formulae, none longer than {@code length}. */
    public static List<List<Layout>> passages(Path data, int count, int length) throws IOException {
        List<List<Layout>> passages = new ArrayList<>();
        for (String book : List.of(Books.STACKS, Books.OPEN_LOGIC)) {
            Books.passages(data.resolve(book), count, length).forEach(passage -> passages.add(known(passage)));
        }
        return passages;
    }

    private void add(List<Layout> source) {
        source.forEach(formula -> (isHeldBack(formula) ? heldBack : training).add(formula));
    }

    /** The training formulae, and those of CROHME's training ink. */
    public List<Layout> trainingWith(Corpus corpus) {
        return Stream.concat(training.stream(), corpus.formulae().stream()).toList();
    }

    /** All formulae of The Book of Statistical Proofs that may be trained on. */
    private static List<Layout> book(Path data) throws IOException {
        return read(data, "statproofbook.txt.gz");
    }

    public static boolean isHeldBack(Layout formula) {
        return Trees.isOneIn(HELD_BACK_ONE_IN, Trees.key(Handwritten.letters(formula)));
    }

    private static List<Layout> read(Path data, String file) throws IOException {
        return lines(data.resolve("formulae").resolve(file)).stream()
                .map(latex -> Handwritten.of(Latex.read(latex)))
                .toList();
    }

    /** Those that are well formed and have only symbols of the table. */
    private static List<Layout> known(List<String> formulae) {
        List<Layout> trees = new ArrayList<>();
        for (String latex : formulae) {
            try {
                trees.add(Handwritten.of(Latex.read(latex)));
            } catch (LatexException malformed) {
                continue;
            }
        }
        trees.removeIf(tree -> Unfinished.of(tree).nodes().stream()
                .anyMatch(node -> !node.symbol().equals(Runs.WORD)
                        && Symbols.standard().find(node.symbol()).isEmpty()));
        return trees;
    }

    /** The lines of a gzipped file that are not blank. */
    public static List<String> lines(Path file) throws IOException {
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            return in.lines().filter(line -> !line.isBlank()).toList();
        }
    }
}
