package org.texnib.evaluation.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.editing.internal.correction.Alignment;
import org.texnib.editing.internal.correction.Cut;
import org.texnib.editing.internal.correction.Sheet;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * A writer knows which strokes are which symbol, but a label in LaTeX does not say. So the label is aligned with the
 * reading, and where their numbers of symbols differ, the strokes are shared out by their looks.
 *
 * @param layout the truth, with strokes on those symbols for which some were found
 * @param faults strokes that are no part of it, and those that are parts of two symbols
 */
record InkedTruth(Layout layout, List<Fault> faults) {
    // Costs, as natural logarithms.
    private static final double STRAY = 7;
    private static final double CUT = 4;
    private static final double WITHOUT_INK = 25;

    private static final int MOST_STROKES = 5;
    private static final Set<Relation> STACKING = Set.of(Relation.ABOVE, Relation.BELOW, Relation.NEXT_ROW);

    /** The strokes of each symbol, as places in a list of strokes; and those of none. */
    private record Share(double cost, List<List<Integer>> groups, List<Integer> strays) {
        Share and(double more, Optional<List<Integer>> group, List<Integer> stray) {
            return new Share(
                    cost + more,
                    Stream.concat(groups.stream(), group.stream()).toList(),
                    Stream.concat(strays.stream(), stray.stream()).toList());
        }
    }

    static InkedTruth of(Layout truth, Sheet sheet, UnaryOperator<String> name) {
        Alignment alignment = Alignment.of(sheet.layout().orElseThrow(), truth, name);
        Ink ink = sheet.draft().ink();
        Map<Layout, Layout> inked = new IdentityHashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (Alignment.Span span : widened(alignment.spans(), name)) {
            List<Integer> strokes = inOrder(span, sheet);
            List<Layout> meant = span.meant();
            if (span.isClear() && span.read().size() == 1) {
                inked.put(
                        meant.get(0),
                        new Layout(meant.get(0).symbol(), span.read().get(0).strokes(), Map.of()));
                continue;
            }
            List<Stroke> drawn = strokes.stream().map(ink.strokes()::get).toList();
            Share share = share(drawn, meant);
            Optional<Fault> joined = joined(ink, strokes, meant, share.cost());
            joined.ifPresent(faults::add);
            if (joined.isEmpty()) {
                for (int i = 0; i < meant.size(); i++) {
                    List<Integer> own =
                            share.groups().get(i).stream().map(strokes::get).toList();
                    inked.put(meant.get(i), new Layout(meant.get(i).symbol(), own, Map.of()));
                }
                share.strays().stream()
                        .map(strokes::get)
                        .filter(stroke -> !sheet.page().leftOut().contains(stroke))
                        .forEach(stroke -> faults.add(new Fault.Stray(List.of(stroke))));
            }
        }
        return new InkedTruth(alignment.replaced(inked), faults);
    }

    /** A symbol too many may be part of its neighbour, and one that is missing may be hidden in it. */
    private static List<Alignment.Span> widened(List<Alignment.Span> spans, UnaryOperator<String> name) {
        List<Alignment.Span> widened = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Alignment.Span span = spans.get(i);
            if (i > 0 && (isOpen(span, name) || isOpen(spans.get(i - 1), name))) {
                Alignment.Span before = widened.remove(widened.size() - 1);
                span = new Alignment.Span(
                        Stream.concat(before.read().stream(), span.read().stream())
                                .toList(),
                        Stream.concat(before.meant().stream(), span.meant().stream())
                                .toList());
            }
            widened.add(span);
        }
        return widened;
    }

    /** A word's letters match by chance those of the symbols beside it, so its ends are open too. */
    private static boolean isOpen(Alignment.Span span, UnaryOperator<String> name) {
        if (span.isClear() && Layouts.strokesOf(span.read()).isEmpty()) {
            return !name.apply(span.read().get(0).symbol())
                    .equals(name.apply(span.meant().get(0).symbol()));
        }
        return span.read().isEmpty()
                || span.meant().isEmpty()
                || span.read().size() > 1 && span.meant().stream().anyMatch(InkedTruth::isWord);
    }

    private static boolean isWord(Layout symbol) {
        return Atom.of(symbol.symbol()).isWord() || Vocabulary.isFunction(symbol.symbol());
    }

    /** In the order of the reading, with what is left out between them; but words are read from left to right. */
    private static List<Integer> inOrder(Alignment.Span span, Sheet sheet) {
        Ink ink = sheet.draft().ink();
        Comparator<Integer> leftFirst = Comparator.comparingDouble(
                stroke -> ink.strokes().get(stroke).box().centreX());
        List<Integer> strokes = new ArrayList<>();
        span.read()
                .forEach(symbol -> symbol.strokes().stream().sorted(leftFirst).forEach(strokes::add));
        if (!strokes.isEmpty()) {
            Box around = ink.select(strokes).box();
            for (int stroke : sheet.page().leftOut()) {
                if (Geometry.contains(
                        Geometry.grown(around, around.height()),
                        ink.strokes().get(stroke).points().get(0))) {
                    strokes.add(
                            (int) strokes.stream()
                                    .filter(other -> leftFirst.compare(other, stroke) < 0)
                                    .count(),
                            stroke);
                }
            }
        }
        boolean oneRow = span.read().stream()
                        .noneMatch(it -> it.child(Relation.NEXT_ROW).isPresent())
                && span.meant().stream()
                        .allMatch(it -> Collections.disjoint(it.children().keySet(), STACKING));
        if (oneRow && span.meant().stream().anyMatch(InkedTruth::isWord) && isLow(ink.select(strokes))) {
            strokes.sort(leftFirst);
        }
        return strokes;
    }

    private static boolean isLow(Ink ink) {
        return ink.isEmpty()
                || ink.strokes().stream()
                        .anyMatch(
                                stroke -> 2 * stroke.box().height() > ink.box().height());
    }

    /** The cut that makes the strokes look much more like the symbols, if there is one. */
    private static Optional<Fault> joined(Ink ink, List<Integer> strokes, List<Layout> meant, double uncut) {
        Optional<Fault> best = Optional.empty();
        double least = uncut - CUT;
        for (int i = 0;
                i < strokes.size()
                        && meant.size() > 1
                        && strokes.size() <= 2 * MOST_STROKES
                        && meant.stream().noneMatch(InkedTruth::isWord);
                i++) {
            for (Cut cut : Cut.all(ink, strokes.get(i))) {
                List<Stroke> drawn =
                        new ArrayList<>(strokes.stream().map(ink.strokes()::get).toList());
                drawn.set(i, cut.first());
                drawn.add(i + 1, cut.second());
                Share share = share(drawn, meant);
                int first = i;
                if (share.cost() < least
                        && share.strays().isEmpty()
                        && share.groups().stream().noneMatch(group -> group.containsAll(List.of(first, first + 1)))) {
                    least = share.cost();
                    best = Optional.of(new Fault.Joined(List.of(cut.stroke()), cut.place()));
                }
            }
        }
        return best;
    }

    /** The cheapest way to give each symbol a run of the strokes. */
    private static Share share(List<Stroke> strokes, List<Layout> meant) {
        Share[][] best = new Share[meant.size() + 1][strokes.size() + 1];
        Map<List<Integer>, Appearance> looks = new HashMap<>();
        for (int m = 0; m <= meant.size(); m++) {
            for (int end = 0; end <= strokes.size(); end++) {
                List<Share> ways = new ArrayList<>();
                if (end > 0) {
                    ways.add(best[m][end - 1].and(STRAY, Optional.empty(), List.of(end - 1)));
                }
                for (int start = end;
                        m > 0 && start >= 0 && (isWord(meant.get(m - 1)) || end - start <= MOST_STROKES);
                        start--) {
                    List<Integer> group = IntStream.range(start, end).boxed().toList();
                    ways.add(best[m - 1][start].and(
                            cost(strokes, group, meant.get(m - 1), looks), Optional.of(group), List.of()));
                }
                best[m][end] = ways.stream()
                        .min(Comparator.comparingDouble(Share::cost))
                        .orElse(new Share(0, List.of(), List.of()));
            }
        }
        return best[meant.size()][strokes.size()];
    }

    private static double cost(
            List<Stroke> strokes, List<Integer> group, Layout symbol, Map<List<Integer>, Appearance> looks) {
        if (group.isEmpty()) {
            return WITHOUT_INK;
        }
        Ink ink = new Ink(strokes).select(group);
        if (isWord(symbol)) {
            return wordCost(strokes, group, Faults.spelling(symbol.symbol()).length());
        }
        Appearance appearance =
                looks.computeIfAbsent(group, key -> SymbolClassifier.standard().look(ink));
        String shape =
                Symbols.standard().find(symbol.symbol()).map(Symbol::shape).orElse(symbol.symbol());
        return -appearance.logProb(shape) - appearance.oneSymbolLogProb();
    }

    /** A word is about half as wide for each letter as it is high, and has wider gaps beside it than in it. */
    private static double wordCost(List<Stroke> strokes, List<Integer> group, int letters) {
        double height = Math.max(1, new Ink(strokes).box().height());
        Box box = new Ink(strokes).select(group).box();
        double widest = 0;
        double right = box.left();
        for (Box next : group.stream()
                .map(i -> strokes.get(i).box())
                .sorted(Comparator.comparingDouble(Box::left))
                .toList()) {
            widest = Math.max(widest, next.left() - right);
            right = Math.max(right, next.right());
        }
        int after = group.get(group.size() - 1) + 1;
        double beside = after < strokes.size() ? strokes.get(after).box().left() - box.right() : height;
        double stretch = Math.log(Math.max(1, box.width()) / (0.45 * height * letters));
        return 3 * stretch * stretch + 15 * widest / height - 10 * Math.min(0.3, beside / height);
    }
}
