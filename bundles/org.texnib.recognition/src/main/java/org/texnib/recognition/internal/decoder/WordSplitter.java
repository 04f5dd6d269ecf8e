package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.words.Spelling;
import org.texnib.recognition.internal.words.WordSymbols;
import org.texnib.recognition.layout.Layout;

/**
 * Parts two words that were read as one, or a variable and its word. In a crowded line the blank between them is no
 * wider than some within a word, so the spellings must decide.
 *
 * @param symbols what some strokes may be, the best first
 */
record WordSplitter(WordScorer words, Function<StrokeSet, List<Candidate>> symbols, Ink ink, Constraints constraints) {
    // Blanks are in the widths of the word's letters.
    private static final double NARROWEST = 0.15;
    private static final double EVEN = 0.6;
    private static final double GAIN_OF_BLANK = 8;

    private static final int CUTS = 2;

    /** A word that scores more is not worth the time of spelling its pieces. */
    private static final double DOUBTFUL = -4;

    /** What a lone letter scores, on the scale of spellings. */
    private static final double LETTER = -3;

    private record Cut(List<Integer> before, List<Integer> after, double blank) {}

    private record Piece(Layout term, double score) {}

    /** Scripts are left alone, since a name there is often made of several words. */
    Layout split(Layout parsed) {
        return parsed.nodes().stream()
                        .noneMatch(node -> WordSymbols.word(node.symbol()).isPresent())
                ? parsed
                : Trees.mapRows(
                        parsed,
                        (row, place) -> place.isScript() && !place.isLabel()
                                ? row
                                : row.stream()
                                        .flatMap(term -> parts(term).stream())
                                        .toList());
    }

    private List<Layout> parts(Layout term) {
        Optional<String> word = WordSymbols.word(term.symbol());
        StrokeSet strokes = StrokeSet.of(term.strokes());
        if (word.isEmpty() || !term.children().isEmpty() || !constraints.leavesFree(strokes)) {
            return List.of(term);
        }
        // A reading with another spelling than the best is there to offer that spelling.
        return words.spellings(strokes).stream()
                .findFirst()
                .filter(whole -> whole.text().equals(word.get())
                        && whole.source() != Spelling.Source.PAPER
                        && whole.score() < DOUBTFUL)
                .map(whole -> parts(term, whole))
                .orElse(List.of(term));
    }

    private List<Layout> parts(Layout term, Spelling whole) {
        List<Layout> best = List.of(term);
        double most = whole.score();
        for (Cut cut : cuts(term.strokes(), whole.text().length())) {
            Optional<Piece> first = piece(cut.before, true);
            Optional<Piece> second = first.flatMap(present -> piece(cut.after, isWord(present.term)));
            if (second.isPresent()) {
                double score = first.get().score + second.get().score + GAIN_OF_BLANK * (Math.min(1, cut.blank) - EVEN);
                if (score > most) {
                    most = score;
                    best = List.of(first.get().term, second.get().term);
                }
            }
        }
        return best.size() == 1
                ? best
                : best.stream().flatMap(part -> parts(part).stream()).toList();
    }

    /** At the widest blanks. */
    private List<Cut> cuts(List<Integer> strokes, int letters) {
        List<Integer> sorted = strokes.stream()
                .sorted(Comparator.comparingDouble(stroke -> box(stroke).left()))
                .toList();
        double letter = ink.select(strokes).box().width() / letters;
        List<Cut> cuts = new ArrayList<>();
        double right = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < sorted.size(); i++) {
            right = Math.max(right, box(sorted.get(i - 1)).right());
            double blank = (box(sorted.get(i)).left() - right) / letter;
            if (blank > NARROWEST) {
                cuts.add(new Cut(sorted.subList(0, i), sorted.subList(i, sorted.size()), blank));
            }
        }
        cuts.sort(Comparator.comparingDouble(cut -> -cut.blank));
        return cuts.subList(0, Math.min(CUTS, cuts.size()));
    }

    /** A known word, or else a letter. */
    private Optional<Piece> piece(List<Integer> strokes, boolean mayBeALetter) {
        StrokeSet group = StrokeSet.of(strokes);
        if (words.isOneLetter(group)) {
            return symbols.apply(group).stream()
                    .filter(candidate -> mayBeALetter && candidate.symbol().matches("[A-Za-z]"))
                    .findFirst()
                    .map(letter -> new Piece(new Layout(letter.symbol(), group.toList(), Map.of()), LETTER));
        }
        return words.spellings(group).stream()
                .findFirst()
                .filter(spelling -> spelling.source() != Spelling.Source.INK)
                .map(spelling -> new Piece(
                        new Layout(WordSymbols.of(spelling.text()), group.toList(), Map.of()), spelling.score()));
    }

    private Box box(int stroke) {
        return ink.strokes().get(stroke).box();
    }

    private static boolean isWord(Layout term) {
        return term.symbol().length() > 1;
    }
}
