package org.texnib.editing.internal.correction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.editing.internal.draft.Mark;
import org.texnib.editing.internal.draft.Typed;
import org.texnib.latex.internal.formula.Styles;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.writer.Marker;
import org.texnib.recognition.Line;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** What a sheet says in a paper: its reading in the paper's notation, with the user's marks and typing. */
public final class Transcript {
    private final Sheet sheet;
    private final Paper paper;
    private final Optional<Layout> styled;
    private final String untyped;
    private final Merge merged;
    private final boolean usesMacros;
    private final ParsedFormula source;
    private final Map<List<Integer>, List<Card>> cards = new ConcurrentHashMap<>();

    public Transcript(Sheet sheet, Paper paper) {
        this.sheet = sheet;
        this.paper = paper;
        styled = sheet.layout().map(this::styled);
        untyped = styled.map(this::write).orElse("");
        usesMacros = styled.filter(layout -> !paper.model().writePlain(layout).equals(untyped))
                .isPresent();
        source = paper.model().parse(untyped);
        merged = sheet.draft()
                .typed()
                .map(typed -> Merge.of(typed.over().orElse(untyped), typed.latex(), untyped))
                .orElse(new Merge(untyped, true));
    }

    public Sheet sheet() {
        return sheet;
    }

    public Paper paper() {
        return paper;
    }

    /** What would be inserted. */
    public String latex() {
        return merged.latex();
    }

    /** The same without the author's macros. */
    public String plainLatex() {
        return layout().map(Latex::write).orElseGet(() -> paper.expand(latex()));
    }

    /** The tree of what would be inserted; none if something was typed that the ink does not stand for. */
    public Optional<Layout> layout() {
        return styled.filter(any -> sheet.draft().typed().isEmpty() || Merge.same(latex(), untyped));
    }

    /** Whether the paper's notation spells the reading otherwise than plain LaTeX does. */
    public boolean usesMacros() {
        return usesMacros;
    }

    /** The symbols that have any of these strokes, as they would be set. */
    public List<Layout> styledSymbolsWith(List<Integer> strokes) {
        return styled.map(Layout::nodes).orElse(List.of()).stream()
                .filter(node -> !Collections.disjoint(node.strokes(), strokes))
                .toList();
    }

    /** Whether the reading has changed where something was typed, and has taken its place. */
    public boolean lostTyping() {
        return !merged.isWhole();
    }

    /** A reading of some of the ink, as it would be set. */
    public Layout styled(Layout reading) {
        return marked(paper.model().styled(reading));
    }

    /** The readings of one of the sheet's lines, and then its chosen reading in the paper's other fonts. */
    public List<Card> cards(Line line) {
        return cards.computeIfAbsent(line.strokes(), key -> Card.all(this, line));
    }

    /** Standard LaTeX for what some of the formula will print, macros and all, with each term marked. */
    public String preview(Layout part, Marker marker) {
        return PaperModel.preview(part, source, marker);
    }

    private Layout marked(Layout inFonts) {
        Layout marked = inFonts;
        for (Mark mark : sheet.draft().marks()) {
            if (mark instanceof Mark.Space space) {
                marked = spaced(marked, space);
            } else if (mark instanceof Mark.Font font) {
                marked = Styles.restyled(marked, font.strokes(), font.style());
            }
        }
        return marked;
    }

    String write(Layout layout) {
        return sheet.draft().plain()
                ? paper.model().writePlain(layout)
                : paper.model().write(layout);
    }

    /** The draft in a form in which the choice of reading, and what was typed, outlive the next change. */
    public Revision settled() {
        Revision settled = sheet.settled();
        return new Revision(settled.draft().withTyped(typing()), settled.goal());
    }

    /** What is typed beyond the reading, as an edit that can be made to later readings. */
    public Optional<Typed> typing() {
        return sheet.draft()
                .typed()
                .filter(any -> !latex().isBlank() && !Merge.same(latex(), untyped))
                .map(any -> new Typed(latex(), Optional.of(untyped)));
    }

    /** The draft after the user has made the LaTeX this. */
    public Revision typing(String latex) {
        return TypedFix.of(this, latex);
    }

    /** The LaTeX of the reading alone. */
    public String untyped() {
        return untyped;
    }

    private static Layout spaced(Layout tree, Mark.Space space) {
        return Trees.mapRows(tree, (terms, place) -> {
            List<Layout> spaced = new ArrayList<>();
            for (Layout term : terms) {
                if (term.strokes().contains(space.strokes().get(0))) {
                    while (!spaced.isEmpty() && Layouts.isSpace(spaced.get(spaced.size() - 1))) {
                        spaced.remove(spaced.size() - 1);
                    }
                    if (!space.latex().isEmpty()) {
                        spaced.add(Layout.of(space.latex()));
                    }
                }
                spaced.add(term);
            }
            return spaced;
        });
    }
}
