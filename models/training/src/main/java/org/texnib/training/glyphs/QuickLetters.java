package org.texnib.training.glyphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.training.corpus.Word;

/**
 * Letters from real words.
 *
 * @param letters single ones
 * @param pairs two small letters that share a stroke; a glyph's symbol is both
 */
public record QuickLetters(List<Glyph> letters, List<Glyph> pairs) {
    private static final String SOURCE = "words";

    /** Cutting takes time, so a word is passed over when its writer has already given so many of each of its letters. */
    private static final int ENOUGH = 2;

    /** Fewer words are no hand to imitate. */
    private static final int FEWEST_WORDS = 12;

    /** The longer side of a glyph, as in the glyph files. */
    private static final double SIDE = 255;

    /** A log probability. A bad cut leaves a glyph that the symbol classifier does not take for its letter at all. */
    private static final double UNRECOGNISABLE = -4.5;

    public static QuickLetters of(List<Word> words) {
        LetterCutter cutter = new LetterCutter();
        List<Glyph> letters = new ArrayList<>();
        List<Glyph> pairs = new ArrayList<>();
        Map<String, List<Word>> byWriter = words.stream()
                .filter(word -> word.label().matches("[A-Za-z]+"))
                .collect(Collectors.groupingBy(Word::writer, TreeMap::new, Collectors.toList()));
        byWriter.values().removeIf(own -> own.size() < FEWEST_WORDS);
        for (List<Word> own : byWriter.values()) {
            for (Word word : varied(own)) {
                for (LetterCutter.Piece piece : cutter.pieces(word)) {
                    Glyph glyph = new Glyph(piece.letters(), tidy(piece.ink()), SOURCE, word.writer());
                    if (piece.letters().matches("[a-z]{2}") && !piece.joined()) {
                        pairs.add(glyph);
                    } else if (piece.letters().length() == 1 && Unipen.isPlausible(glyph) && standsAlone(piece)) {
                        letters.add(glyph);
                    }
                }
            }
        }
        letters.removeIf(QuickLetters::isUnrecognisable);
        return new QuickLetters(letters, pairs);
    }

    private static boolean isUnrecognisable(Glyph letter) {
        String shape = Symbols.standard().find(letter.symbol()).orElseThrow().shape();
        return SymbolClassifier.standard().look(letter.ink()).logProb(shape) < UNRECOGNISABLE;
    }

    private static List<Word> varied(List<Word> words) {
        Map<Integer, Integer> counts = new HashMap<>();
        List<Word> chosen = new ArrayList<>();
        for (Word word : words) {
            if (word.label().chars().anyMatch(letter -> counts.getOrDefault(letter, 0) < ENOUGH)) {
                word.label().chars().forEach(letter -> counts.merge(letter, 1, Integer::sum));
                chosen.add(word);
            }
        }
        return chosen;
    }

    /** These letters are only a wave or a loop in the middle of a word, which no one would write by itself. */
    private static boolean standsAlone(LetterCutter.Piece piece) {
        return !piece.joined() || !piece.letters().matches("[A-Zceiorstv]");
    }

    private static Ink tidy(Ink ink) {
        Box box = ink.box();
        double scale = SIDE / Math.max(box.side(), 1e-9);
        return Tidying.tidy(ink.map(p -> new Point((p.x() - box.left()) * scale, (p.y() - box.top()) * scale)));
    }
}
