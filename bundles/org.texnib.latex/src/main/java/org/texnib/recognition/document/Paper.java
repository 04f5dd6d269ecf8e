package org.texnib.recognition.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.document.Habits;
import org.texnib.latex.internal.document.Macros;
import org.texnib.latex.internal.document.MainFiles;
import org.texnib.latex.internal.document.Preamble;
import org.texnib.latex.internal.document.Sources;
import org.texnib.latex.internal.document.Survey;
import org.texnib.latex.internal.document.Switches;
import org.texnib.latex.internal.formula.LatexWriter;
import org.texnib.latex.internal.formula.Notation;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;

/**
 * What a LaTeX document says about its notation. It is immutable. Making one reads files, within fixed bounds;
 * included files that are missing, unreadable or circular are passed over.
 */
public final class Paper {
    /** Trees are walked by recursion, which a longer one could overflow. */
    private static final int MOST_SYMBOLS = 1_000;

    private static final Paper EMPTY = of("");

    private final Optional<Path> mainFile;
    private final Macros macros;
    private final Switches switches;
    private final Preamble preamble;
    private final List<Layout> formulae;
    private final Notation notation;
    private final Delimiters delimiters;

    private Paper(Survey survey) {
        mainFile = survey.mainFile();
        macros = new Macros(survey.macros());
        switches = survey.switches();
        formulae = trees(survey.formulae(), macros);
        Habits habits = new Habits(survey.formulae(), formulae);
        preamble = new Preamble(survey.hasClass(), survey.packages(), habits.commands());
        notation = habits.notation(survey.usableMacros(habits.commands()), macros);
        delimiters = Habits.delimiters(survey.openings());
    }

    /** A paper that says nothing: its notation is plain LaTeX. */
    public static Paper empty() {
        return EMPTY;
    }

    /** The paper of a text that has no file, and so includes none. */
    public static Paper of(String text) {
        return new Paper(Survey.of(text));
    }

    /**
     * The paper that a file belongs to, for a formula that will be added at the file's end.
     *
     * @throws IOException naming the cause, if this file cannot be read as text
     */
    public static Paper read(Path file) throws IOException {
        return new Paper(MainFiles.survey(file, Sources.read(file), Project.UNKNOWN, true));
    }

    /** The paper that a file belongs to, with the editor's text in place of what is saved. */
    public static Paper open(Path file, String editorText, Project project) {
        return new Paper(MainFiles.survey(file, editorText, project, false));
    }

    /** The formulae in the order of the text, with the author's macros expanded. Malformed and huge ones are left out. */
    public List<Layout> formulae() {
        return formulae;
    }

    /** The formula's LaTeX in the author's macros and spellings. */
    public String write(Layout layout) {
        return LatexWriter.write(layout, notation);
    }

    /** The LaTeX with the author's macros replaced by what they stand for. An endless macro is left as it is. */
    public String expand(String latex) {
        return macros.expand(latex);
    }

    /** The delimiters that the paper uses most. */
    public Delimiters delimiters() {
        return delimiters;
    }

    /** The packages that the LaTeX needs and the preamble lacks, in alphabetical order. None if no preamble is known. */
    public List<String> missingPackages(String latex) {
        return preamble.missingFor(expand(latex));
    }

    /** The file that has the preamble, if that is not the text that was given. */
    public Optional<Path> mainFile() {
        return mainFile;
    }

    Switches switches() {
        return switches;
    }

    private static List<Layout> trees(List<String> formulae, Macros macros) {
        List<Layout> trees = new ArrayList<>();
        Map<String, Optional<Layout>> seen = new HashMap<>();
        long budget = Survey.MOST_FORMULA_TEXT * 2L;
        for (String formula : formulae) {
            if (!seen.containsKey(formula) && budget > 0) {
                String latex = macros.expand(formula);
                budget -= latex.length();
                seen.put(formula, tree(latex));
            }
            seen.getOrDefault(formula, Optional.empty()).ifPresent(trees::add);
        }
        return List.copyOf(trees);
    }

    private static Optional<Layout> tree(String latex) {
        try {
            return Optional.of(Latex.read(latex)).filter(tree -> tree.nodes().size() <= MOST_SYMBOLS);
        } catch (LatexException unfinished) {
            return Optional.empty();
        }
    }
}
