package org.texnib.evaluation.truth;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.texnib.evaluation.sources.InkDocument;
import org.texnib.evaluation.sources.InkSource;
import org.texnib.evaluation.sources.InkSources;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.ink.InkFile;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;

/** Reads labelled ink. The truth is CROHME's MathML with its symbols where that is whole, and otherwise the LaTeX. */
public final class Samples {
    /** MathWriting has both a label and its normalised form, and only the second is what was written. */
    private static final List<String> LATEX_ANNOTATIONS = List.of("normalizedLabel", "truth", "label");

    private Samples() {}

    /**
     * The samples of a zip or folder, by name. Files that cannot be read are left out.
     *
     * @throws IOException if not one can be read
     */
    public static List<Sample> readAll(Path zipOrFolder) throws IOException {
        List<Sample> samples = new ArrayList<>();
        List<InkException> failures = new ArrayList<>();
        try (InkSources sources = InkSources.open(List.of(zipOrFolder))) {
            for (InkSource source : sources.list()) {
                try {
                    samples.add(read(source));
                } catch (InkException e) {
                    failures.add(e);
                }
            }
        }
        if (samples.isEmpty()) {
            throw failures.get(0);
        }
        return samples;
    }

    /** The sample in one file. */
    public static Sample read(InkSource source) throws InkException {
        InkDocument document = source.read();
        Alphabet alphabet = alphabet(document);
        Optional<Layout> segmented = CrohmeTruth.of(document);
        if (segmented.isPresent()) {
            return new Sample(source.name(), document.file().ink(), segmented.get(), alphabet);
        }
        return new Sample(
                source.name(),
                document.file().ink(),
                latexTruth(document.file(), Handwritten::letters),
                alphabet,
                latexTruth(document.file(), Handwritten::of));
    }

    /** The LaTeX that a file is labelled with, without dollar signs around it. */
    public static String label(InkFile file) throws InkException {
        return LATEX_ANNOTATIONS.stream()
                .map(type -> withoutDollars(file.annotations().getOrDefault(type, "")))
                .filter(latex -> !latex.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InkException(file.name(), "no \"truth\" annotation says what the ink means"));
    }

    private static Alphabet alphabet(InkDocument document) {
        if (CrohmeTruth.isCrohme(document)) {
            return Alphabet.CROHME;
        }
        // MathWriting's labels are the prompts that its writers copied.
        return document.file().annotations().containsKey("normalizedLabel") ? Alphabet.FULL : Alphabet.TRANSCRIBED;
    }

    private static String withoutDollars(String latex) {
        int dollars = latex.startsWith("$$") ? 2 : 1;
        return latex.length() >= 2 * dollars && latex.startsWith("$") && latex.endsWith("$".repeat(dollars))
                ? latex.substring(dollars, latex.length() - dollars).strip()
                : latex;
    }

    private static Layout latexTruth(InkFile file, UnaryOperator<Layout> form) throws InkException {
        String label = label(file);
        try {
            // The label of a lone accent or root sign is not LaTeX, since it lacks its argument.
            return Symbols.standard()
                    .find(label)
                    .map(symbol -> Layout.of(symbol.latex()))
                    .orElseGet(() -> form.apply(Latex.read(label)));
        } catch (LatexException e) {
            throw new InkException(file.name(), "its truth cannot be read: " + e.getMessage());
        }
    }
}
