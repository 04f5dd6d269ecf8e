package org.texnib.recognition.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.texnib.latex.internal.document.MainFiles;
import org.texnib.latex.internal.document.Preamble;
import org.texnib.latex.internal.document.Sources;
import org.texnib.latex.internal.document.Survey;
import org.texnib.latex.internal.document.Switches;
import org.texnib.latex.internal.macros.Macros;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.recognition.layout.Layout;

/**
 * What a LaTeX document says about its notation. It is immutable. Making one reads files, within fixed bounds;
 * included files that are missing, unreadable or circular are passed over.
 */
public final class Paper {
    private static final Paper EMPTY = of("");

    private final Optional<Path> mainFile;
    private final Switches switches;
    private final Macros macros;
    private final Preamble preamble;
    private final Delimiters delimiters;
    private final PaperModel model;
    private final List<String> words;

    private Paper(Survey survey) {
        mainFile = survey.mainFile();
        switches = survey.switches();
        model = new PaperModel(survey);
        words = survey.words();
        macros = model.macros().authorsOwn();
        preamble = new Preamble(
                survey.hasClass(), survey.packages(), model.corpus().commands());
        Map<String, Long> openings =
                survey.formulae().stream().collect(Collectors.groupingBy(Survey.Found::opening, Collectors.counting()));
        delimiters = new Delimiters(
                Collections.max(
                        List.of(Delimiters.Inline.values()),
                        Comparator.comparing(kind -> openings.getOrDefault(kind.opening(), 0L))),
                Collections.max(
                        List.of(Delimiters.Display.values()),
                        Comparator.comparing(kind -> openings.getOrDefault(kind.opening(), 0L))));
    }

    private Paper(Paper paper, PaperModel model) {
        mainFile = paper.mainFile;
        switches = paper.switches;
        macros = paper.macros;
        preamble = paper.preamble;
        delimiters = paper.delimiters;
        words = paper.words;
        this.model = model;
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
        return new Paper(MainFiles.survey(file, Sources.read(file), known(Project.UNKNOWN), true));
    }

    /** The paper that a file belongs to, with the editor's text in place of what is saved. */
    public static Paper open(Path file, String editorText, Project project) {
        return new Paper(MainFiles.survey(file, editorText, known(project), false));
    }

    /**
     * The same paper, for a formula at that offset of the text that was given. Only the macros that are defined there
     * are written, and the formulae near it count most. No file is read again.
     */
    public Paper at(int caret) {
        return new Paper(this, model.at(caret));
    }

    /**
     * For TeXnib's own bundles; it may change in any release.
     *
     * @hidden
     */
    public PaperModel model() {
        return model;
    }

    /** The formulae in the order of the text, with the author's macros expanded. Malformed and huge ones are left out. */
    public List<Layout> formulae() {
        return model.corpus().formulae();
    }

    /** The different words of the running text, the commonest first. */
    public List<String> words() {
        return words;
    }

    /** The formula's LaTeX in the author's fonts, macros and spellings. A symbol that has a font keeps it. */
    public String write(Layout layout) {
        return model.write(model.styled(layout));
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

    private static MainFiles.Known known(Project project) {
        return new MainFiles.Known(project.mainFile(), project.definitions(), project.unsaved());
    }
}
