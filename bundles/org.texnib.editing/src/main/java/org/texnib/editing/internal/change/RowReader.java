package org.texnib.editing.internal.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Reads the new ink of one row among the typeset symbols beside it. */
final class RowReader {
    /** Typeset terms on either side of the ink that are shown to the recogniser. */
    private static final int NEIGHBOURS = 3;

    private static final int READINGS = 12;

    /**
     * A reading.
     *
     * @param row the whole row with it
     * @param written its new symbols, with the neighbours that they touch
     */
    record Reading(List<Layout> row, Layout written) {}

    private final Typeset typeset;
    private final Ink ink;
    private final List<Layout> row;
    private final int from;
    private final int to;

    /** The ink that is read, and for each stroke of a typeset term, that term. */
    private final List<Stroke> strokes = new ArrayList<>();

    private final Map<Integer, Layout> terms = new HashMap<>();
    private final List<Correction> corrections = new ArrayList<>();

    RowReader(Typeset typeset, List<Layout> row, Ink ink) {
        this.typeset = typeset;
        this.ink = ink;
        this.row = row;
        Box box = ink.box();
        int before = (int) row.stream()
                .takeWhile(term -> typeset.extent(List.of(term)).map(Box::right).orElse(0.0) < box.left())
                .count();
        int after = (int) row.stream()
                .takeWhile(term -> typeset.extent(List.of(term)).map(Box::left).orElse(0.0) < box.right())
                .count();
        from = Math.max(0, before - NEIGHBOURS);
        to = Math.min(row.size(), after + NEIGHBOURS);
    }

    /** The best first; at least one. The base is the symbol whose script the row is. */
    List<Reading> read(Recognizer recognizer, Hints hints, Optional<Layout> base, Relation relation) {
        List<Reading> readings = base.isPresent() && from == 0 ? among(recognizer, hints, base, relation) : List.of();
        readings = readings.isEmpty() ? among(recognizer, hints, Optional.empty(), relation) : readings;
        return readings.isEmpty() ? alone(recognizer, hints) : readings;
    }

    private List<Reading> among(Recognizer recognizer, Hints hints, Optional<Layout> base, Relation relation) {
        strokes.clear();
        terms.clear();
        corrections.clear();
        base.ifPresent(this::add);
        List<Layout> standing = row.subList(from, to).stream()
                .filter(term -> !isHole(term) && typeset.extent(List.of(term)).isPresent())
                .toList();
        int left = (int) standing.stream()
                .takeWhile(term -> centreX(term) < ink.box().right())
                .count();
        standing.subList(0, left).forEach(this::add);
        corrections.add(Correction.keep(
                IntStream.range(strokes.size(), strokes.size() + ink.strokes().size())
                        .boxed()
                        .toList()));
        strokes.addAll(ink.strokes());
        standing.subList(left, standing.size()).forEach(this::add);
        return recognizer
                .recognize(new Ink(strokes), hints.withReadings(READINGS).withCorrections(corrections))
                .readings()
                .stream()
                .flatMap(reading -> base.isEmpty()
                        ? Stream.of(reading.layout())
                        : reading
                                .layout()
                                .child(relation)
                                .filter(any -> reading.layout().children().size() == 1 && isTypeset(reading.layout()))
                                .stream())
                .filter(layout -> keeps(layout, standing))
                .map(layout -> new Reading(completed(Trees.terms(restored(layout))), excerpt(layout)))
                .toList();
    }

    private List<Reading> alone(Recognizer recognizer, Hints hints) {
        terms.clear();
        strokes.clear();
        strokes.addAll(ink.strokes());
        Hints own = hints.withCorrections(List.of(
                Correction.keep(IntStream.range(0, strokes.size()).boxed().toList())));
        return recognizer.recognize(ink, own).readings().stream()
                .map(reading -> {
                    List<Layout> all = new ArrayList<>(row.subList(from, to).stream()
                            .filter(term -> !isHole(term)
                                    && typeset.extent(List.of(term)).isPresent())
                            .toList());
                    all.addAll(
                            (int) all.stream()
                                    .takeWhile(term -> centreX(term) < ink.box().centreX())
                                    .count(),
                            Trees.asTerms(restored(reading.layout())));
                    return new Reading(completed(all), reading.layout());
                })
                .toList();
    }

    /** A term with parts of its own is written as the letter under its accent, or else as an x on its axis. */
    private void add(Layout term) {
        Layout shown = term;
        while (Vocabulary.OVER.contains(shown.symbol())
                && shown.child(Relation.BELOW)
                        .filter(part -> part.baseline().size() == 1)
                        .isPresent()) {
            shown = shown.children().get(Relation.BELOW);
        }
        Symbols symbols = Symbols.standard();
        Optional<Symbol> symbol = symbols.find(Handwritten.symbol(shown.symbol()))
                .filter(found -> !Vocabulary.hasArguments(found.latex()));
        Box all = typeset.extent(List.of(term.without(Relation.SUB).without(Relation.SUP)))
                .or(() -> typeset.extent(List.of(term)))
                .orElse(ink.box());
        double half = 0.22 * typeset.em();
        double x = Math.max(
                all.left() + half, Math.min(all.right() - half, ink.box().centreX()));
        Box box = typeset.box(shown)
                .filter(any -> symbol.isPresent())
                .orElse(new Box(x - half, all.centreY() - half, x + half, all.centreY() + half));
        Symbol named = symbol.or(() -> symbols.find("x")).orElseThrow();
        List<Integer> indices = new ArrayList<>();
        for (Stroke stroke : TidyHand.write(named, box)) {
            indices.add(strokes.size());
            terms.put(strokes.size(), term);
            strokes.add(stroke);
        }
        corrections.add(new Correction.Label(indices, named.latex()));
    }

    /** Whether the typeset terms are in their order and on their level. New accents, roots and bars may take them in. */
    private boolean keeps(Layout reading, List<Layout> standing) {
        List<Layout> nodes = reading.nodes();
        return nodes.stream()
                        .filter(this::isTypeset)
                        .map(node -> terms.get(Typeset.id(node)))
                        .toList()
                        .equals(standing)
                && !Trees.isTable(reading)
                && nodes.stream()
                        .allMatch(node -> Trees.parts(node).entrySet().stream()
                                .allMatch(part -> !isTypeset(node)
                                                && Vocabulary.arguments(node.symbol())
                                                        .contains(part.getKey())
                                        || part.getValue().nodes().stream().noneMatch(this::isTypeset)));
    }

    private boolean isTypeset(Layout node) {
        return terms.containsKey(Typeset.id(node));
    }

    /** With the typeset terms in place of their strokes. A new node keeps a stroke that tells where it was written. */
    private Layout restored(Layout reading) {
        return Trees.mapRows(reading, (read, place) -> {
            List<Layout> restored = new ArrayList<>();
            for (int i = 0; i < read.size(); i++) {
                Layout node = read.get(i);
                // Room that was opened for the ink, or left by a script that is not shown, is no gap.
                boolean besideTypeset =
                        i > 0 && isTypeset(read.get(i - 1)) || i + 1 < read.size() && isTypeset(read.get(i + 1));
                if (isTypeset(node)) {
                    restored.add(withScripts(terms.get(Typeset.id(node)), node.children()));
                } else if (!Vocabulary.isGap(node.symbol()) || !besideTypeset) {
                    List<Integer> where = node.strokes().stream()
                            .map(stroke -> Revision.FIRST_STROKE + stroke)
                            .toList();
                    restored.add(withScriptsOutside(new Layout(node.symbol(), where, node.children())));
                }
            }
            return restored;
        });
    }

    /** A new script goes after one that is there. */
    private static Layout withScripts(Layout term, Map<Relation, Layout> scripts) {
        Layout result = term;
        for (Map.Entry<Relation, Layout> script : scripts.entrySet()) {
            List<Layout> all = new ArrayList<>(
                    term.child(script.getKey()).map(Trees::asTerms).orElse(List.of()));
            all.addAll(Trees.asTerms(script.getValue()));
            result = result.with(script.getKey(), Trees.part(all));
        }
        return result;
    }

    /** A new accent on a typeset letter does not take in that letter's scripts. */
    private static Layout withScriptsOutside(Layout accent) {
        Relation covers = Vocabulary.OVER.contains(accent.symbol()) ? Relation.BELOW : Relation.ABOVE;
        return accent.child(covers)
                .filter(letter -> Vocabulary.arguments(accent.symbol()).equals(List.of(covers))
                        && letter.baseline().size() == 1
                        && Typeset.id(letter) < Revision.FIRST_NEW)
                .map(letter -> withScripts(
                        accent.with(covers, letter.without(Relation.SUB).without(Relation.SUP)), Trees.scripts(letter)))
                .orElse(accent);
    }

    /** The whole row. What the recogniser was not shown goes back, and a new symbol inherits the scripts of one that it replaces. */
    private List<Layout> completed(List<Layout> read) {
        List<Layout> all = new ArrayList<>(read);
        for (int i = from; i < to; i++) {
            Layout term = row.get(i);
            Optional<Box> box = typeset.box(term);
            if (isHole(term) || typeset.extent(List.of(term)).isEmpty()) {
                double x = box.or(() -> typeset.extent(row.subList(0, row.indexOf(term))))
                        .map(Box::right)
                        .orElse(0.0);
                int place = (int) all.stream()
                        .takeWhile(other -> centreX(other) < x + (box.isPresent() ? 0.15 * typeset.em() : 0))
                        .count();
                if (isHole(term)
                        && box.isPresent()
                        && place > 0
                        && Typeset.id(all.get(place - 1)) >= Revision.FIRST_STROKE
                        && term.child(Relation.INSIDE).isEmpty()) {
                    Layout heir = all.get(place - 1);
                    all.set(
                            place - 1,
                            withScripts(new Layout(heir.symbol(), heir.strokes(), term.children()), heir.children()));
                } else {
                    all.add(place, term);
                }
            }
        }
        all.addAll(0, row.subList(0, from));
        all.addAll(row.subList(to, row.size()));
        return all;
    }

    private Layout excerpt(Layout reading) {
        List<Layout> touched = Trees.terms(reading).stream()
                .filter(term -> !isTypeset(term) || !term.children().isEmpty())
                .toList();
        return restored(Layout.row(touched));
    }

    private double centreX(Layout term) {
        int id = Typeset.id(term);
        return id >= Revision.FIRST_STROKE
                ? strokes.get(id - Revision.FIRST_STROKE).box().centreX()
                : typeset.box(term)
                        .or(() -> typeset.extent(List.of(term)))
                        .map(Box::centreX)
                        .orElse(0.0);
    }

    private static boolean isHole(Layout term) {
        return term.symbol().equals(Vocabulary.NOTHING);
    }
}
