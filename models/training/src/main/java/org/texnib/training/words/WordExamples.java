package org.texnib.training.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.words.Letters;
import org.texnib.recognition.internal.words.WordFeatures;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Word;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import org.texnib.training.words.WordBatch.Example;

/**
 * An endless supply of distorted ink for the word network. Beside single words there are pairs of words and pieces of
 * formulae, so that it can say when it is shown more than a word, or no word at all; and names printed letter by letter.
 */
final class WordExamples {
    private static final double MATHEMATICS = 0.16;
    private static final double PAIRS = 0.07;
    private static final double NAMES = 0.22;
    private static final double ACCENTED = 0.06;
    private static final String CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static final int FRAMES_IN_BATCH = 640;
    private static final int MOST_FRAMES = 100;
    private static final Set<String> FUNCTIONS = Set.of("\\sin", "\\cos", "\\tan", "\\log", "\\lim");

    private final List<Word> words;
    private final Map<String, List<Word>> shortWordsByWriter;
    private final List<Sample> formulae;
    private final List<String> spellings;
    private final Synthesiser synthesiser;
    private final Dice dice;
    private final Map<Integer, List<Example>> waiting = new HashMap<>();

    private record Written(Ink ink, String text) {}

    WordExamples(List<Word> words, List<Sample> formulae, Synthesiser synthesiser, Dice dice) {
        this.words = words.stream()
                .filter(word -> Letters.spell(word.label()) && word.label().matches(".*\\p{Alnum}.*"))
                .toList();
        if (this.words.isEmpty() || formulae.isEmpty()) {
            throw new IllegalArgumentException("The word network needs both words and formulae to learn from");
        }
        shortWordsByWriter = this.words.stream()
                .filter(word -> word.label().length() <= 5)
                .collect(Collectors.groupingBy(Word::writer));
        spellings = this.words.stream()
                .map(Word::label)
                .filter(label -> label.matches("[a-z]{2,9}"))
                .distinct()
                .toList();
        this.formulae = formulae;
        this.synthesiser = synthesiser;
        this.dice = dice;
    }

    WordBatch next() {
        while (true) {
            Written written = dice.chance(MATHEMATICS) ? mathematics() : dice.chance(NAMES) ? name() : text();
            float[][] frames = WordFeatures.of(distorted(written.ink()));
            if (frames.length >= CtcLoss.framesFor(written.text()) && frames.length <= MOST_FRAMES) {
                List<Example> batch = waiting.computeIfAbsent(frames.length, length -> new ArrayList<>());
                batch.add(new Example(frames, written.text()));
                if (batch.size() * frames.length >= FRAMES_IN_BATCH) {
                    return new WordBatch(waiting.remove(frames.length));
                }
            }
        }
    }

    private Written text() {
        Word word = dice.among(words);
        List<Word> others = shortWordsByWriter.getOrDefault(word.writer(), List.of());
        if (others.isEmpty() || !dice.chance(PAIRS)) {
            return new Written(dice.chance(ACCENTED) ? Diacritics.onAVowel(word, dice) : word.ink(), word.label());
        }
        Word other = dice.among(others);
        return dice.chance(0.5) ? pair(word, other) : pair(other, word);
    }

    /** Names are often no words, and have capitals and digits anywhere. */
    private Written name() {
        String word = dice.among(spellings);
        String brief = word.substring(0, Math.min(word.length(), dice.from(2, 5)));
        String name =
                switch (dice.from(0, 9)) {
                    case 0 -> brief.toUpperCase(Locale.ROOT);
                    case 1 -> capitalised(word);
                    case 2 -> (dice.chance(0.5) ? capitalised(brief) : brief) + capitalised(dice.among(spellings));
                    case 3 ->
                        Stream.generate(() ->
                                        Character.toString(CHARACTERS.charAt(dice.from(0, CHARACTERS.length() - 1))))
                                .limit(dice.from(2, 5))
                                .collect(Collectors.joining());
                    case 4, 5, 6 -> brief;
                    default -> word;
                };
        return new Written(synthesiser.printed(name, dice), name);
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    private Written pair(Word first, Word second) {
        Ink left = first.ink();
        Ink right = second.ink();
        double dx = left.box().right() - right.box().left() + dice.between(18, 70);
        double dy = middle(left) - middle(right) + dice.normal(3);
        List<Stroke> strokes = new ArrayList<>(left.strokes());
        strokes.addAll(right.map(p -> new Point(p.x() + dx, p.y() + dy)).strokes());
        return new Written(new Ink(strokes), first.label() + " " + second.label());
    }

    /** The median level of the points, which lies near the middle of the small letters. */
    static double middle(Ink ink) {
        double[] levels = ink.strokes().stream()
                .flatMap(stroke -> stroke.points().stream())
                .mapToDouble(Point::y)
                .sorted()
                .toArray();
        return levels[levels.length / 2];
    }

    /** A few neighbours on a baseline, with or without their scripts. */
    private Written mathematics() {
        Sample sample = dice.among(formulae);
        List<Layout> row = dice.among(
                        sample.truth().nodes(), node -> node.symbol().matches("\\\\?[a-zA-Z]+") ? 2 : 1)
                .baseline();
        List<Integer> strokes = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Layout node : row.subList(0, Math.min(row.size(), dice.from(1, 5)))) {
            String symbol = node.symbol();
            text.append(
                    FUNCTIONS.contains(symbol)
                            ? symbol.substring(1)
                            : symbol.matches("[a-zA-Z0-9(),.!-]") ? symbol : "#");
            Layout term = node.without(Relation.RIGHT);
            if (term.children().isEmpty() || dice.chance(0.3)) {
                strokes.addAll(node.strokes());
            } else {
                term.nodes().forEach(part -> strokes.addAll(part.strokes()));
                text.append(Letters.OTHER);
            }
        }
        return new Written(sample.ink().select(strokes), text.toString().replaceAll("#+", "#"));
    }

    private List<Stroke> distorted(Ink ink) {
        Box box = ink.box();
        double stretch = dice.factor(0.2);
        double slant = dice.normal(0.25);
        double slope = dice.normal(0.05);
        double size = box.height() + 1e-9;
        // Slow waves along the word change the level, the height and the pace of its letters.
        double pace = dice.between(1, 4) / size;
        double phase = dice.between(0, 2 * Math.PI);
        double rise = dice.normal(0.04) * size;
        double swell = dice.normal(0.1);
        double hurry = dice.normal(0.2) / pace;
        List<Stroke> strokes = new ArrayList<>();
        for (Stroke stroke : ink.strokes()) {
            if (strokes.size() > 0
                    && stroke.box().side() < 0.08 * size
                    && stroke.box().bottom() < box.centreY()
                    && dice.chance(0.1)) {
                // A quick hand leaves out the dot of an i.
                continue;
            }
            double dx = dice.normal(0.015) * size;
            double dy = dice.normal(0.015) * size;
            List<Point> points = new ArrayList<>();
            for (Point point : stroke.points()) {
                double x = point.x() - box.centreX();
                double y = point.y() - box.centreY();
                double wave = Math.sin(pace * x + phase);
                double other = Math.sin(0.7 * pace * x + 3 * phase);
                points.add(new Point(
                        stretch * (x + hurry * other) + slant * y + dx,
                        y * (1 + swell * other) + slope * x + rise * wave + dy));
            }
            if (dice.chance(0.03)) {
                Collections.reverse(points);
            }
            join(strokes, points, size);
        }
        return strokes;
    }

    /** Now and then the pen stays down between strokes that nearly meet. */
    private void join(List<Stroke> strokes, List<Point> points, double size) {
        if (!strokes.isEmpty() && dice.chance(0.12)) {
            List<Point> before = strokes.get(strokes.size() - 1).points();
            if (before.get(before.size() - 1).distanceTo(points.get(0)) < 0.45 * size) {
                points.addAll(0, strokes.remove(strokes.size() - 1).points());
            }
        }
        strokes.add(new Stroke(points));
    }
}
