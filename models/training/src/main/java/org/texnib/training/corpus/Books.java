package org.texnib.training.corpus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
        Paper macros = Paper.of(String.join("\n", texts(book, "preamble\\.tex|.*\\.sty")));
        Set<String> formulae = new LinkedHashSet<>();
        for (String text : texts(book, ".*\\.tex")) {
            String[] pieces = betweenDollars(text);
            for (int i = 1; i < pieces.length; i += 2) {
                String formula = pieces[i].strip();
                if (formula.length() >= SHORTEST && formula.length() <= LONGEST && Trees.isOneIn(oneIn, formula)) {
                    // The Open Logic Project writes !A for a formula's letter.
                    formulae.add(formula.replaceAll("(?<!\\\\)!(?=[A-Z])", ""));
                }
            }
        }
        return formulae.stream().map(macros::expand).toList();
    }
}
