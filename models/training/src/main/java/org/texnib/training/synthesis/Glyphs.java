package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.texnib.recognition.ink.Ink;
import org.texnib.training.glyphs.Glyph;
import org.texnib.training.glyphs.GlyphBank;

/** Draws real glyphs from the bank, by one writer where that writer has the symbol. */
final class Glyphs {
    /** Fewer symbols than this are no hand to imitate. */
    private static final int SYMBOLS_OF_A_HAND = 24;

    /** How often a careful hand starts again. Few, or no one would write a 1 as a plain stroke. */
    private static final int ATTEMPTS = 3;

    private final GlyphBank bank;
    private final Legibility legibility = new Legibility();
    private final Recipes recipes = new Recipes();
    private final List<Map<String, List<Ink>>> hands;

    Glyphs(GlyphBank bank) {
        this.bank = bank;
        Map<String, Map<String, List<Ink>>> byWriter = new TreeMap<>();
        for (String symbol : Vocabulary.where(s -> Line.isWitness(s.latex()))) {
            for (Glyph glyph : bank.own(symbol)) {
                if (!glyph.writer().isEmpty()) {
                    byWriter.computeIfAbsent(glyph.writer(), writer -> new HashMap<>())
                            .computeIfAbsent(symbol, name -> new ArrayList<>())
                            .add(glyph.ink());
                }
            }
        }
        hands = byWriter.values().stream()
                .filter(hand -> hand.size() >= SYMBOLS_OF_A_HAND)
                .toList();
    }

    boolean has(String symbol) {
        return !bank.sources(symbol).isEmpty();
    }

    /** The glyphs of one writer, by symbol. */
    Map<String, List<Ink>> anyHand(Dice dice) {
        return hands.isEmpty() ? Map.of() : dice.among(hands);
    }

    Ink any(String symbol, double care, Dice dice) {
        return recipes.attempt(symbol, part -> legible(part, care, dice), care, dice)
                .orElseGet(() -> legible(symbol, care, dice));
    }

    /** Now and then, the symbol from its parts. It asks no classifier, since one is to learn from it. */
    Optional<Ink> composed(String symbol, Dice dice) {
        return recipes.attempt(symbol, part -> real(part, dice), 1, dice);
    }

    private Ink legible(String symbol, double care, Dice dice) {
        Ink glyph = real(symbol, dice);
        for (int i = 1; i < ATTEMPTS && dice.chance(care) && !legibility.holds(symbol, glyph); i++) {
            glyph = real(symbol, dice);
        }
        return glyph;
    }

    /** The source is drawn first, by the root of its size, so that the largest does not drown the others. */
    private Ink real(String symbol, Dice dice) {
        return dice.among(dice.among(bank.sources(symbol), source -> Math.sqrt(Math.min(source.size(), 1000))))
                .ink();
    }

    static Optional<Ink> of(Map<String, List<Ink>> hand, String symbol, Dice dice) {
        return Optional.ofNullable(hand.get(symbol)).map(dice::among);
    }
}
