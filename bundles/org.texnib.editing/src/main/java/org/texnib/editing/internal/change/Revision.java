package org.texnib.editing.internal.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** What a pen's marks make of a typeset formula. */
public final class Revision {
    /** The names of nodes that the marks add start here. */
    static final int FIRST_NEW = 1_000_000;

    /** Those of the symbols that are read from ink start here. */
    static final int FIRST_STROKE = 2_000_000;

    private static final int MOST_OUTCOMES = 5;

    /**
     * One way to read the marks.
     *
     * @param wanted the formula, in which only the nodes that were there have their strokes
     * @param lines what is written under it
     * @param latest the reading of the latest ink, which tells this outcome from the others
     */
    public record Outcome(Layout wanted, Optional<Layout> lines, Optional<Layout> latest) {}

    private final Ink ink;
    private final Lassos lassos;
    private final List<Patch> patches;
    private final Set<Integer> gone;
    private final Typeset typeset;

    /** Finds what goes. It reads no ink, and is quick. */
    public Revision(Typeset shown, Marks marks) {
        ink = marks.on(shown);
        lassos = new Lassos(shown, marks);
        Typeset divided = lassos.typeset();
        List<Layout> standing = shown.layout().nodes().stream()
                .filter(node -> shown.box(node).isPresent() && !marks.removed().contains(Typeset.id(node)))
                .toList();
        List<Box> boxes =
                standing.stream().flatMap(node -> shown.box(node).stream()).toList();
        patches = Patch.of(
                ink,
                IntStream.range(0, ink.strokes().size())
                        .filter(i -> !lassos.strokes().contains(i))
                        .boxed()
                        .toList(),
                boxes,
                shown.em());
        gone = new HashSet<>(marks.removed());
        standing.stream()
                .filter(node -> !Vocabulary.hasArguments(node.symbol()) || Vocabulary.OVER.contains(node.symbol()))
                .filter(node -> patches.stream()
                        .anyMatch(patch -> patch.covers(shown.box(node).orElseThrow(), boxes, ink, shown.em())))
                .forEach(node -> gone.add(Typeset.id(node)));
        typeset = new Typeset(Trees.flatMap(divided.layout(), this::withHoles), divided.boxes(), shown.em());
    }

    /** The nodes that are scratched out or written over. */
    public Set<Integer> gone() {
        return Set.copyOf(gone);
    }

    /** The nodes in a loop that waits for its bar. */
    public Set<Integer> selected() {
        return Set.copyOf(lassos.selected());
    }

    /** Whether that stroke is a loop or its bar. */
    public boolean isLasso(int stroke) {
        return lassos.strokes().contains(stroke);
    }

    /** The best first; at least one. They differ in how the latest ink is read. */
    public List<Outcome> outcomes(Recognizer recognizer, Hints hints, PaperModel paper) {
        RowFinder finder = new RowFinder(typeset);
        Map<Integer, List<Integer>> byRow = new HashMap<>();
        List<Integer> under = new ArrayList<>();
        for (Patch patch : patches) {
            (finder.isNewLine(patch.box())
                            ? under
                            : byRow.computeIfAbsent(finder.rowOf(patch.box()), id -> new ArrayList<>()))
                    .addAll(patch.strokes());
        }
        int latest = patches.stream()
                .flatMap(patch -> patch.strokes().stream())
                .max(Integer::compare)
                .orElse(-1);
        List<Layout> lines = under.isEmpty()
                ? List.of()
                : recognizer.recognize(ink.select(under.stream().sorted().toList()), hints).readings().stream()
                        .map(reading -> paper.styled(reading.layout()))
                        .toList();
        List<Outcome> outcomes = new ArrayList<>();
        Map<List<Layout>, List<RowReader.Reading>> read = new HashMap<>();
        for (int rank = 0;
                rank < MOST_OUTCOMES && outcomes.size() < MOST_OUTCOMES && (rank == 0 || latest >= 0);
                rank++) {
            int choice = rank;
            List<Layout> excerpts = new ArrayList<>();
            Layout wanted = Trees.mapRows(typeset.layout(), (row, place) -> {
                List<Integer> strokes = row.stream()
                        .flatMap(term -> byRow.getOrDefault(Typeset.id(term), List.of()).stream())
                        .distinct()
                        .sorted()
                        .toList();
                if (strokes.isEmpty()) {
                    return row;
                }
                List<RowReader.Reading> readings = read.computeIfAbsent(
                        row,
                        terms -> new RowReader(typeset, terms, ink.select(strokes))
                                .read(recognizer, hints, baseOf(terms, place), place.relation()));
                RowReader.Reading reading =
                        readings.get(strokes.contains(latest) ? Math.min(choice, readings.size() - 1) : 0);
                excerpts.addAll(strokes.contains(latest) ? List.of(reading.written()) : List.of());
                return reading.row();
            });
            Optional<Layout> line = lines.stream()
                    .skip(under.contains(latest) ? Math.min(choice, lines.size() - 1) : 0)
                    .findFirst();
            Layout tidy = withoutHoles(wanted);
            for (Layout styled : List.of(styled(tidy, paper), anonymous(tidy))) {
                if (outcomes.stream().noneMatch(other -> other.wanted.equals(styled) && other.lines.equals(line))) {
                    outcomes.add(new Outcome(
                            styled,
                            line,
                            excerpts.stream()
                                    .findFirst()
                                    .map(excerpt -> excerpt(excerpt, tidy, styled))
                                    .or(() -> line)));
                }
            }
        }
        return outcomes.stream().limit(MOST_OUTCOMES).toList();
    }

    private Optional<Layout> baseOf(List<Layout> script, Trees.Place place) {
        return typeset.layout().nodes().stream()
                .filter(node -> place.isScript()
                        && typeset.box(node).isPresent()
                        && !node.symbol().equals(Vocabulary.NOTHING))
                .filter(node -> node.child(place.relation())
                        .filter(first -> first.strokes().equals(script.get(0).strokes()))
                        .isPresent())
                .map(node -> new Layout(node.symbol(), node.strokes(), Map.of()))
                .findFirst();
    }

    /** A symbol that has gone leaves its place and its scripts. A bar, a root or an accent leaves what it held. */
    private List<Layout> withHoles(Layout term) {
        if (!gone.contains(Typeset.id(term))) {
            return List.of(term);
        } else if (!Vocabulary.hasArguments(term.symbol())) {
            return List.of(Trees.renamed(term, Vocabulary.NOTHING));
        }
        List<Layout> held = new ArrayList<>();
        Vocabulary.arguments(term.symbol())
                .forEach(relation -> term.child(relation).ifPresent(part -> held.addAll(Trees.asTerms(part))));
        Map<Relation, Layout> scripts = Trees.scripts(term);
        if (!held.isEmpty() && held.get(held.size() - 1).children().isEmpty()) {
            Layout last = held.remove(held.size() - 1);
            held.add(new Layout(last.symbol(), last.strokes(), scripts));
        } else if (held.isEmpty() || !scripts.isEmpty()) {
            held.add(new Layout(Vocabulary.NOTHING, term.strokes(), scripts));
        }
        return held;
    }

    /** Only a cell or a line keeps its place when it is empty. An accent goes with its letter. */
    private Layout withoutHoles(Layout layout) {
        return Trees.mapRows(layout, (row, place) -> {
            List<Layout> terms = row.stream()
                    .filter(term -> !Trees.isEmptyCell(term)
                            && !(Vocabulary.OVER.contains(term.symbol())
                                    && term.children().isEmpty()
                                    && typeset.box(term).isPresent()))
                    .map(term -> term.symbol().equals(Vocabulary.NOTHING) && gone.contains(Typeset.id(term))
                            ? new Layout(term.symbol(), List.of(), term.children())
                            : term)
                    .toList();
            boolean cell = place.parent().isEmpty()
                    || place.relation() == Relation.INSIDE && !Vocabulary.hasArguments(place.parent());
            return terms.isEmpty() && cell ? List.of(Layout.of(Vocabulary.NOTHING)) : terms;
        });
    }

    /** The new symbols in the paper's fonts. What was typed keeps its own. */
    private Layout styled(Layout layout, PaperModel paper) {
        Map<Integer, String> typed = new HashMap<>();
        layout.nodes().stream()
                .filter(node -> isTyped(node))
                .forEach(node -> typed.put(Typeset.id(node), node.symbol()));
        Layout styled = Trees.flatMap(
                paper.styled(layout),
                node -> List.of(isTyped(node) ? Trees.renamed(node, typed.get(Typeset.id(node))) : node));
        // A word that the paper made of new and typed letters together would change the typed ones.
        boolean apart = styled.nodes().stream()
                        .noneMatch(node -> isTyped(node) && node.strokes().size() > 1)
                && styled.nodes().stream().filter(Revision::isTyped).count() == typed.size()
                && styled.table().size() == layout.table().size();
        return anonymous(apart ? styled : layout);
    }

    /** The excerpt with the fonts that its symbols have in the formula. */
    private static Layout excerpt(Layout excerpt, Layout named, Layout styled) {
        List<Layout> names = named.nodes();
        List<Layout> symbols = styled.nodes();
        return Trees.flatMap(
                excerpt,
                node -> List.of(IntStream.range(0, names.size() == symbols.size() ? names.size() : 0)
                        .filter(i -> !node.strokes().isEmpty()
                                && names.get(i).strokes().equals(node.strokes()))
                        .mapToObj(i -> Trees.renamed(node, symbols.get(i).symbol()))
                        .findFirst()
                        .orElse(node)));
    }

    private static Layout anonymous(Layout layout) {
        return Trees.flatMap(
                layout, node -> List.of(isTyped(node) ? node : new Layout(node.symbol(), List.of(), node.children())));
    }

    private static boolean isTyped(Layout node) {
        return Typeset.id(node) >= 0 && Typeset.id(node) < FIRST_NEW;
    }
}
