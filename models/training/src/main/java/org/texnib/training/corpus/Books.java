package org.texnib.training.corpus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.texnib.recognition.document.Paper;

/** The LaTeX sources of the two large books that may be trained on. */
public final class Books {
    public static final String STACKS = "documents/stacks.zip";
    public static final String OPEN_LOGIC = "documents/open-logic.zip";

    /** Shorter formulae are mostly one symbol, and longer ones diagrams. */
    private static final int SHORTEST = 8;

    private static final int LONGEST = 200;

    private Books() {}

    /** The text of each file whose name has this form, in the order of the archive. */
    public static List<String> texts(Path book, String names) throws IOException {
        List<String> texts = new ArrayList<>();
        try (ZipFile zip = new ZipFile(book.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches(names)) {
                    texts.add(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        } catch (ZipException e) {
            throw new IOException(book + ": " + e.getMessage(), e);
        }
        return texts;
    }

    /** Prose and formulae in turn, starting with prose. */
    public static String[] betweenDollars(String text) {
        return text.replace("\\$", "").split("\\$+");
    }

    /** A fixed choice of one in so many of the distinct formulae, with the book's macros expanded. */
    static List<String> formulae(Path book, int oneIn) throws IOException {
        Paper macros = macros(book);
        return typed(book).stream()
                .filter(formula -> formula.length() >= SHORTEST && Trees.isOneIn(oneIn, formula))
                .map(Books::withPlainLetters)
                .distinct()
                .map(macros::expand)
                .toList();
    }

    /** Runs of so many formulae as they follow each other, evenly spread over the book, with its macros expanded. */
    static List<List<String>> passages(Path book, int count, int length) throws IOException {
        Paper macros = macros(book);
        List<String> all = typed(book);
        int stride = all.size() / count;
        return IntStream.range(0, count)
                .mapToObj(i -> all.subList(i * stride, i * stride + Math.min(length, stride)).stream()
                        .map(formula -> macros.expand(withPlainLetters(formula)))
                        .toList())
                .toList();
    }

    private static Paper macros(Path book) throws IOException {
        return Paper.of(String.join("\n", texts(book, "preamble\\.tex|.*\\.sty")));
    }

    private static List<String> typed(Path book) throws IOException {
        List<String> formulae = new ArrayList<>();
        for (String text : texts(book, ".*\\.tex")) {
            String[] pieces = betweenDollars(text);
            for (int i = 1; i < pieces.length; i += 2) {
                formulae.add(pieces[i].strip());
            }
        }
        formulae.removeIf(formula -> formula.isEmpty() || formula.length() > LONGEST);
        return formulae;
    }

    /** The Open Logic Project writes !A for a formula's letter. */
    private static String withPlainLetters(String formula) {
        return formula.replaceAll("(?<!\\\\)!(?=[A-Z])", "");
    }
}
