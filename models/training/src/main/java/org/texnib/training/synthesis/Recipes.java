package org.texnib.training.synthesis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Puts symbols together from others, as {@code recipes.txt} says. */
final class Recipes {
    /** How far a part's edges stray, where the whole symbol is about 10 high. */
    private static final double PLAY = 0.55;

    /** The edges are left, top, right and bottom; none if the part is the whole symbol. */
    private record Part(String symbol, double[] edges) {}

    private record Recipe(double share, List<Part> parts) {
        /** Whether not even size and place tell the result from another symbol. */
        boolean isDoubleOf(String symbol) {
            Part first = parts.get(0);
            return parts.size() == 1
                    && first.edges.length == 0
                    && Vocabulary.kind(first.symbol) == Vocabulary.kind(symbol);
        }
    }

    private final Map<String, List<Recipe>> bySymbol = new HashMap<>();

    Recipes() {
        try (InputStream in = Recipes.class.getResourceAsStream("recipes.txt")) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(this::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Now and then, the symbol made from the glyphs of its parts. With care, seldom as its very double. */
    Optional<Ink> attempt(String symbol, Function<String, Ink> glyphs, double care, Dice dice) {
        double left = dice.between(0, 1);
        for (Recipe recipe : bySymbol.getOrDefault(symbol, List.of())) {
            left -= recipe.share * (recipe.isDoubleOf(symbol) ? 1 - care : 1);
            if (left < 0) {
                List<Stroke> strokes = new ArrayList<>();
                recipe.parts.forEach(part -> strokes.addAll(
                        placed(glyphs.apply(part.symbol), part.edges, dice).strokes()));
                return Optional.of(new Ink(strokes));
            }
        }
        return Optional.empty();
    }

    private void add(String line) {
        String[] words = line.split(" ", 3);
        List<Part> parts = new ArrayList<>();
        for (String part : words[2].split(" & ")) {
            String[] fields = part.split(" ");
            parts.add(new Part(
                    fields[0],
                    Arrays.stream(fields)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray()));
        }
        bySymbol.computeIfAbsent(words[0], symbol -> new ArrayList<>())
                .add(new Recipe(Double.parseDouble(words[1]), parts));
    }

    private static Ink placed(Ink glyph, double[] edges, Dice dice) {
        if (edges.length == 0) {
            return glyph;
        }
        Box box = glyph.box();
        double width = (edges[2] - edges[0]) * dice.factor(0.1);
        double height = (edges[3] - edges[1]) * dice.factor(0.1);
        double across = width / Math.max(box.width(), 1e-9);
        double down = height / Math.max(box.height(), 1e-9);
        double thin = 1.5 / Math.max(Math.min(box.width(), box.height()), 1e-9);
        double scaleX = width == 0 ? Math.min(Math.abs(down), thin) : across;
        double scaleY = height == 0 ? Math.min(Math.abs(across), thin) : down;
        double x = (edges[0] + edges[2]) / 2 + dice.normal(PLAY);
        double y = (edges[1] + edges[3]) / 2 + dice.normal(PLAY);
        return glyph.map(p -> new Point(x + (p.x() - box.centreX()) * scaleX, y + (p.y() - box.centreY()) * scaleY));
    }
}
