package org.texnib.training.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.structure.Extents;
import org.texnib.recognition.internal.words.WordSymbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Word;
import org.texnib.training.synthesis.Dice;

/**
 * Sets real words between real formulae. Unlike the synthesiser it knows nothing of baselines: a word keeps its writer's
 * size, and all three are centred on one level.
 */
public final class Sentences {
    /** The height of a writer's median word in the corpus, and how many typical strokes that is. */
    private static final double MEDIAN_WORD = 64;

    private static final double IN_UNITS = 1.5;
    private static final int FEWEST_STROKES = 3;
    private static final int MOST_STROKES = 16;

    private Sentences() {}

    /** The word is the only one in the truth, which has no strokes. */
    public static List<Sample> between(List<Word> words, List<Sample> formulae, int count, Dice dice) {
        List<Word> plain = words.stream()
                .filter(word -> word.label().matches("[A-Za-z]{2,}"))
                .toList();
        List<Sample> brief = formulae.stream()
                .filter(formula -> formula.ink().strokes().size() >= FEWEST_STROKES
                        && formula.ink().strokes().size() <= MOST_STROKES)
                .toList();
        if (plain.isEmpty() || brief.isEmpty()) {
            throw new IllegalArgumentException("Sentences need both words and short formulae");
        }
        return Stream.generate(() -> sentence(dice.among(brief), dice.among(plain), dice.among(brief), dice))
                .limit(count)
                .toList();
    }

    private static Sample sentence(Sample before, Word word, Sample after, Dice dice) {
        List<Stroke> strokes = new ArrayList<>();
        append(before.ink(), 1 / new Extents(before.ink()).unit(), strokes, dice);
        append(word.ink(), IN_UNITS / MEDIAN_WORD, strokes, dice);
        append(after.ink(), 1 / new Extents(after.ink()).unit(), strokes, dice);
        List<Layout> terms = new ArrayList<>(Trees.terms(before.truth()));
        terms.add(Layout.of(WordSymbols.text(word.label())));
        terms.addAll(Trees.terms(after.truth()));
        return new Sample(word.label(), new Ink(strokes), Trees.withoutStrokes(Layout.row(terms)), before.alphabet());
    }

    private static void append(Ink ink, double scale, List<Stroke> line, Dice dice) {
        double left = line.isEmpty() ? 0 : new Ink(line).box().right() + dice.between(0.6, 1.6);
        Box box = ink.box();
        line.addAll(ink.map(p -> new Point(left + (p.x() - box.left()) * scale, (p.y() - box.centreY()) * scale))
                .strokes());
    }
}
