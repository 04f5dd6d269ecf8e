package org.texnib.evaluation.truth;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Finds the strokes of a truth's symbols, by matching it with the reading that is most like it. */
public final class Alignment {
    private static final int READINGS = 30;

    /** Symbols that differ are paired only in runs this short, with as many on each side. */
    private static final int LONGEST_MISREAD = 2;

    private final List<Layout> truth;
    private final List<Layout> read;

    /** The most symbols that the two have in common, in order, from these on. */
    private final int[][] common;

    private Alignment(List<Layout> truth, List<Layout> read) {
        this.truth = truth;
        this.read = read;
        common = new int[truth.size() + 1][read.size() + 1];
        List<String> ours = truth.stream().map(n -> Canonical.name(n.symbol())).toList();
        List<String> theirs = read.stream().map(n -> Canonical.name(n.symbol())).toList();
        for (int i = truth.size() - 1; i >= 0; i--) {
            for (int j = read.size() - 1; j >= 0; j--) {
                common[i][j] = ours.get(i).equals(theirs.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
    }

    /**
     * The truth, whose symbols name their strokes where those can be found. None does if under half of them are read,
     * since the label is then more likely wrong than the reading.
     */
    public static Layout of(Sample sample, Recognizer recognizer) {
        if (sample.isSegmented() || sample.ink().isEmpty()) {
            return sample.truth();
        }
        Hints hints = Hints.NONE.withReadings(READINGS).withDocument(List.of(sample.truth()));
        List<Layout> truth = sample.truth().nodes();
        Alignment best = new Alignment(truth, List.of());
        for (Reading reading : recognizer.recognize(sample.ink(), hints).readings()) {
            Alignment other =
                    new Alignment(truth, Handwritten.letters(reading.layout()).nodes());
            best = other.differences() < best.differences() ? other : best;
        }
        return 2 * best.common[0][0] < truth.size() ? sample.truth() : best.withStrokes();
    }

    private int differences() {
        return truth.size() + read.size() - 2 * common[0][0];
    }

    private Map<Integer, List<Integer>> strokes() {
        Map<Integer, List<Integer>> strokes = new HashMap<>();
        int i = 0;
        int j = 0;
        while (i < truth.size() || j < read.size()) {
            int firstOurs = i;
            int firstTheirs = j;
            while ((i < truth.size() || j < read.size()) && !matches(i, j)) {
                if (j == read.size() || i < truth.size() && common[i + 1][j] >= common[i][j + 1]) {
                    i++;
                } else {
                    j++;
                }
            }
            int misread = i - firstOurs;
            for (int k = 0; misread == j - firstTheirs && misread <= LONGEST_MISREAD && k < misread; k++) {
                strokes.put(firstOurs + k, read.get(firstTheirs + k).strokes());
            }
            if (matches(i, j)) {
                strokes.put(i++, read.get(j++).strokes());
            }
        }
        // The letters of a word all name the strokes of the whole word.
        List<List<Integer>> named = read.stream().map(Layout::strokes).toList();
        strokes.values().removeIf(own -> Collections.frequency(named, own) > 1);
        return strokes;
    }

    private boolean matches(int i, int j) {
        return i < truth.size()
                && j < read.size()
                && Canonical.name(truth.get(i).symbol())
                        .equals(Canonical.name(read.get(j).symbol()));
    }

    /** Children before parents, and without recursion, since a row is as deep as it is long. */
    private Layout withStrokes() {
        Map<Integer, List<Integer>> strokes = strokes();
        Deque<Layout> finished = new ArrayDeque<>();
        for (int i = truth.size() - 1; i >= 0; i--) {
            Map<Relation, Layout> children = new EnumMap<>(Relation.class);
            truth.get(i).children().keySet().forEach(relation -> children.put(relation, finished.pop()));
            finished.push(new Layout(truth.get(i).symbol(), strokes.getOrDefault(i, List.of()), children));
        }
        return finished.pop();
    }
}
