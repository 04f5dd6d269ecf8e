package org.texnib.latex.internal.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** One random change to a layout. */
public final class SeededEdits {
    /**
     * A change, and what it is made to.
     *
     * @param term the term that goes, is replaced, gets a script or gets a neighbour
     */
    public record Change(Kind kind, Layout term, Layout wanted) {}

    public enum Kind {
        DELETE,
        REPLACE,
        INSERT,
        SCRIPT
    }

    private static final List<String> SYMBOLS = List.of("q", "7", "\\zeta", "\\Xi");

    private SeededEdits() {}

    public static Optional<Change> of(ParsedFormula formula, Random random) {
        List<Layout> nodes = formula.layout().nodes();
        Layout chosen = nodes.get(random.nextInt(nodes.size()));
        Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
        Layout fresh = Layout.of(SYMBOLS.get(random.nextInt(SYMBOLS.size())));
        Relation script = random.nextBoolean() ? Relation.SUB : Relation.SUP;
        boolean simple = Trees.parts(chosen).equals(Trees.scripts(chosen)) && !Vocabulary.isGap(chosen.symbol());
        if (chosen.strokes().isEmpty()
                || !simple && kind == Kind.REPLACE
                || kind == Kind.INSERT && !simple && !Vocabulary.hasArguments(chosen.symbol())
                || kind == Kind.SCRIPT && (chosen.child(script).isPresent() || !simple)) {
            return Optional.empty();
        }
        Layout wanted = Trees.mapRows(formula.layout(), (row, place) -> {
            List<Layout> terms = new ArrayList<>();
            for (Layout term : row) {
                terms.addAll(
                        !term.strokes().equals(chosen.strokes())
                                ? List.of(term)
                                : switch (kind) {
                                    case DELETE -> List.<Layout>of();
                                    case REPLACE -> List.of(new Layout(fresh.symbol(), List.of(), term.children()));
                                    case INSERT -> List.of(term, fresh);
                                    case SCRIPT -> List.of(term.with(script, fresh));
                                });
            }
            boolean cell = place.parent().isEmpty()
                    || place.relation() == Relation.INSIDE && !Vocabulary.hasArguments(place.parent());
            return terms.isEmpty() && cell ? List.of(Layout.of(Vocabulary.NOTHING)) : terms;
        });
        return Optional.of(new Change(kind, new Layout(chosen.symbol(), chosen.strokes(), Trees.parts(chosen)), wanted))
                .filter(any ->
                        wanted.nodes().stream().anyMatch(node -> !node.symbol().equals(Vocabulary.NOTHING)));
    }
}
