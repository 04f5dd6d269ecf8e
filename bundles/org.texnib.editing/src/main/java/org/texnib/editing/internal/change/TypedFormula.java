package org.texnib.editing.internal.change;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.texnib.editing.internal.insertion.Insertions;
import org.texnib.editing.internal.text.Edits;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.rewrite.Replacement;
import org.texnib.latex.internal.rewrite.Rewriter;
import org.texnib.recognition.document.Edit;
import org.texnib.recognition.document.Formula;
import org.texnib.recognition.document.MathMode;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.layout.Layout;

/** A formula of a document, and the edits that make it another. */
public record TypedFormula(String text, Formula place, Paper paper, ParsedFormula parsed) {
    /** The formula at the caret, if there is one. */
    public static Optional<TypedFormula> at(String text, int caret, Paper paper) {
        return MathMode.formulaAt(text, caret, paper).map(place -> {
            Paper here = paper.at(place.start());
            return new TypedFormula(
                    text, place, here, here.model().parse(text.substring(place.contentStart(), place.contentEnd())));
        });
    }

    public String source() {
        return parsed.source().text();
    }

    /** The node that the caret is in or nearest to. */
    public Optional<Layout> nodeAt(int caret) {
        return parsed.layout().nodes().stream()
                .filter(node -> parsed.origin(node).isPresent())
                .min(Comparator.comparingInt(node -> Math.abs(place.contentStart()
                        + parsed.origin(node).orElseThrow().own().start()
                        - caret)));
    }

    /** In order; nothing if no source would show the outcome. A formula that loses every symbol goes whole. */
    public Optional<List<Edit>> edits(Revision.Outcome outcome) {
        if (outcome.wanted().nodes().stream().allMatch(Trees::isEmptyCell)
                && !parsed.isEmpty()
                && outcome.lines().isEmpty()
                && !source().contains("\\label")) {
            return Optional.of(List.of(new Edit(place.start(), place.end() - place.start(), "")));
        }
        return Rewriter.replacements(parsed, outcome.wanted(), paper.model()).map(replacements -> {
            List<Edit> edits = replacements.stream()
                    .map(each -> new Edit(
                            place.contentStart() + each.span().start(),
                            each.span().end() - each.span().start(),
                            each.text()))
                    .toList();
            return outcome.lines()
                    .map(lines -> List.of(withLines(Replacement.applied(source(), replacements), lines)))
                    .orElse(edits);
        });
    }

    private Edit withLines(String content, Layout lines) {
        String changed = text.substring(0, place.contentStart()) + content + text.substring(place.contentEnd());
        ParsedFormula result = paper.model().parse(content);
        int end = result.origins().stream()
                .mapToInt(origin -> origin.whole().end())
                .max()
                .orElse(0);
        Edit rows = Insertions.of(
                changed, place.contentStart() + end, 0, paper.model().write(lines), true, paper.delimiters(), paper);
        return Edits.between(text, rows.applyTo(changed));
    }
}
