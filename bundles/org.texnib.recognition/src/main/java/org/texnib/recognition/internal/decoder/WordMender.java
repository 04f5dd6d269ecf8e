package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.structure.Extents;
import org.texnib.recognition.internal.words.Spelling;
import org.texnib.recognition.internal.words.WordSymbols;
import org.texnib.recognition.layout.Layout;

/**
 * Joins the pieces of a word that was read as two, or as a word and a letter. The stroke network sees only the blank
 * between them; the spelling of the whole knows better.
 */
record WordMender(WordScorer words, Extents extents, Constraints constraints) {
    // Gaps are in the units of Extents.
    private static final double WIDEST_GAP = 0.7;
    private static final double EVEN_GAP = 0.3;
    private static final double COST_OF_GAP = 8;

    /** What a lone letter scores, on the scale of spellings. */
    private static final double LETTER = -1.5;

    Layout mended(Layout parsed) {
        return parsed.nodes().stream().anyMatch(WordMender::isWord)
                ? Trees.mapRows(parsed, (row, place) -> mended(row))
                : parsed;
    }

    private List<Layout> mended(List<Layout> row) {
        List<Layout> terms = new ArrayList<>();
        for (Layout term : row) {
            Optional<Layout> whole = terms.isEmpty() ? Optional.empty() : joined(terms.get(terms.size() - 1), term);
            whole.ifPresentOrElse(word -> terms.set(terms.size() - 1, word), () -> terms.add(term));
        }
        return terms;
    }

    private Optional<Layout> joined(Layout first, Layout second) {
        if (!(isWord(first) || isWord(second)) || !isPiece(first) || !isPiece(second)) {
            return Optional.empty();
        }
        double gap = extents.gaps(List.of(first, second))[0];
        StrokeSet both = StrokeSet.of(first.strokes()).union(StrokeSet.of(second.strokes()));
        if (gap > WIDEST_GAP || !constraints.admits(both)) {
            return Optional.empty();
        }
        double apart = score(first) + score(second) + COST_OF_GAP * Math.max(0, gap - EVEN_GAP);
        return words.spellings(both).stream()
                .findFirst()
                .filter(whole -> whole.score() > apart
                        && (whole.source() != Spelling.Source.INK || isWord(first) && isWord(second)))
                .map(whole -> Trees.joined(List.of(first, second), WordSymbols.of(whole.text())));
    }

    private double score(Layout piece) {
        return isWord(piece)
                ? words.spellings(StrokeSet.of(piece.strokes())).stream()
                        .findFirst()
                        .map(Spelling::score)
                        .orElse(LETTER)
                : LETTER;
    }

    private static boolean isPiece(Layout term) {
        return term.children().isEmpty() && (isWord(term) || term.symbol().matches("[A-Za-z0-9|]"));
    }

    private static boolean isWord(Layout term) {
        return WordSymbols.word(term.symbol()).isPresent();
    }
}
