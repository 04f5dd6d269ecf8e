package org.texnib.training.teaching;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.teaching.Profile;
import org.texnib.training.glyphs.Glyph;
import org.texnib.training.glyphs.GlyphBank;
import org.texnib.training.glyphs.GlyphFile;

/** Writers who teach their own hand, each with expressions in that hand. */
public final class Hands {
    private static final int SAMPLES = 5;

    /** A Unipen writer with fewer symbols to both teach and test would hardly show in an expression. */
    private static final int FEWEST_SYMBOLS = 10;

    private static final int EXPRESSIONS_EACH = 40;
    private static final Map<String, String> ONE_WRITER_NAMES = Map.of("dot", "\\cdot", "slash", "/");

    private Hands() {}

    /** What one writer taught, and then wrote. */
    record Hand(Profile profile, List<Sample> expressions) {}

    /** The one-writer set, once for each random choice of five glyphs of each symbol. */
    static List<Hand> oneWriter(Path data, int draws, Random random) throws IOException {
        List<Glyph> all = GlyphFile.read(data.resolve("one-writer/glyphs.jsonl.gz"), "one-writer");
        List<Sample> expressions = Samples.readAll(data.resolve("one-writer/expressions.zip"));
        return Stream.generate(() -> new Hand(drawn(all, random), expressions))
                .limit(draws)
                .toList();
    }

    private static Profile drawn(List<Glyph> all, Random random) {
        Profile profile = Profile.empty();
        for (List<Glyph> glyphs : shuffledBy(all, Glyph::symbol, random).values()) {
            for (Glyph glyph : glyphs.subList(0, Math.min(SAMPLES, glyphs.size()))) {
                profile = profile.with(latexOf(glyph.symbol()), glyph.ink());
            }
        }
        return profile;
    }

    /** Unipen's held-back writers, in the places of these expressions' symbols. */
    static List<Hand> heldBack(Path data, List<Sample> expressions, Random random) throws IOException {
        GlyphBank bank = GlyphBank.load(data, List.of(), true);
        List<Glyph> unipen = bank.labels().stream()
                .flatMap(label -> bank.own(label).stream())
                .filter(glyph -> "unipen".equals(glyph.source()))
                .toList();
        return substituted(unipen, expressions, random);
    }

    /** Only what those writers wrote: real layouts and real glyphs, in hands that no model has met. */
    public static List<Sample> ofStrangers(Path data, List<Sample> expressions, Random random) throws IOException {
        return heldBack(data, expressions, random).stream()
                .flatMap(hand -> hand.expressions().stream())
                .toList();
    }

    /**
     * Each writer teaches up to five glyphs of a symbol, and the others replace that symbol in real expressions. In every
     * second expression they replace other letters too, so that the language model cannot help.
     */
    static List<Hand> substituted(List<Glyph> all, List<Sample> expressions, Random random) {
        List<Hand> hands = new ArrayList<>();
        for (List<Glyph> own : shuffledBy(all, Glyph::writer, random).values()) {
            Profile profile = Profile.empty();
            Map<String, List<Glyph>> rest = new TreeMap<>();
            for (List<Glyph> glyphs : shuffledBy(own, Glyph::symbol, random).values()) {
                String symbol = glyphs.get(0).symbol();
                int taught = Profile.isBuiltIn(symbol) ? Math.min(SAMPLES, glyphs.size() - 1) : 0;
                for (Glyph glyph : glyphs.subList(0, taught)) {
                    profile = profile.with(symbol, glyph.ink());
                    rest.put(symbol, glyphs.subList(taught, glyphs.size()));
                }
            }
            if (rest.size() >= FEWEST_SYMBOLS) {
                hands.add(new Hand(profile, rewritten(expressions, rest, random)));
            }
        }
        return hands;
    }

    /** The glyphs by a key, each list in a random order. */
    static Map<String, List<Glyph>> shuffledBy(List<Glyph> glyphs, Function<Glyph, String> key, Random random) {
        Map<String, List<Glyph>> groups = glyphs.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        groups.values().forEach(group -> Collections.shuffle(group, random));
        return groups;
    }

    /** The one-writer set says {@code A_cap}, {@code Sigma_up} and {@code alpha}. */
    static String latexOf(String label) {
        String name = label.replaceFirst("_(cap|up)$", "");
        return ONE_WRITER_NAMES.getOrDefault(name, name.length() == 1 ? name : "\\" + name);
    }

    private static List<Sample> rewritten(List<Sample> expressions, Map<String, List<Glyph>> glyphs, Random random) {
        List<Sample> rewritten = new ArrayList<>();
        for (int i = 0; i < EXPRESSIONS_EACH; i++) {
            boolean anyLetter = i % 2 == 1;
            rewritten.add(Substitution.in(any(expressions, random), node -> {
                List<String> fitting = glyphs.keySet().stream()
                        .filter(symbol -> symbol.equals(node.symbol()) || anyLetter && fits(symbol, node.symbol()))
                        .toList();
                return fitting.isEmpty()
                        ? Optional.empty()
                        : Optional.of(any(glyphs.get(any(fitting, random)), random));
            }));
        }
        return rewritten;
    }

    /** Whether a letter could stand in the place of a letter or digit: if it lies alike on the line. */
    private static boolean fits(String letter, String place) {
        Symbols symbols = Symbols.standard();
        return symbols.role(letter) == Role.LETTER
                && (symbols.role(place) == Role.LETTER || symbols.role(place) == Role.DIGIT)
                && symbols.find(letter)
                        .map(Symbol::kind)
                        .equals(symbols.find(place).map(Symbol::kind));
    }

    private static <T> T any(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }
}
