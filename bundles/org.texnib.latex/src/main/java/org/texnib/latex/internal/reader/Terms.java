package org.texnib.latex.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.source.Token;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Makes the nodes of one formula, and keeps their origins. */
final class Terms {
    /** What an argument shows, and where it stands. */
    record Argument(List<Layout> terms, Span span) {}

    private final List<Origin> origins = new ArrayList<>();

    List<Origin> origins() {
        return List.copyOf(origins);
    }

    Layout node(String symbol, Origin origin) {
        origins.add(origin);
        return new Layout(symbol, List.of(origins.size() - 1), Map.of());
    }

    /** A symbol that the token prints. */
    Layout node(String symbol, Token token) {
        return node(symbol, Origin.of(token.span(), token.text(), token.macro(), false));
    }

    Layout with(Layout node, Relation relation, Argument part) {
        change(node, origin -> origin.withPart(relation, part.span()));
        List<Layout> terms = withoutEndGaps(part.terms());
        return terms.isEmpty() ? node : node.with(relation, Trees.part(terms));
    }

    /** Lets a lone term take in the braces or the command around it. */
    void wrap(List<Layout> terms, Span wrapper) {
        if (terms.size() == 1) {
            change(terms.get(0), origin -> origin.wrappedIn(wrapper));
        }
    }

    /** Hangs a script on the last term: after its primes, or on nothing if it has another script there. */
    void addScript(List<Layout> terms, Relation relation, Token sign, Argument script) {
        if (script.terms().isEmpty()) {
            terms.removeIf(Trees::isEmptyCell);
            return;
        }
        List<Layout> whole = new ArrayList<>();
        Optional<Layout> last = terms.isEmpty() ? Optional.empty() : Optional.of(terms.get(terms.size() - 1));
        List<Layout> present =
                last.flatMap(term -> term.child(relation)).map(Layout::baseline).orElse(List.of());
        Layout base;
        if (last.isPresent()
                && !Vocabulary.isGap(last.get().symbol())
                && present.stream().allMatch(Trees::isBarePrime)) {
            present.forEach(prime -> whole.add(prime.without(Relation.RIGHT)));
            base = terms.remove(terms.size() - 1);
        } else {
            base = node(Vocabulary.NOTHING, sign);
        }
        whole.addAll(script.terms());
        terms.add(with(base, relation, new Argument(whole, script.span())));
    }

    /** A gap at either end of a row only aligns it. */
    static List<Layout> withoutEndGaps(List<Layout> terms) {
        int from = 0;
        int to = terms.size();
        while (from < to && Vocabulary.isGap(terms.get(from).symbol())) {
            from++;
        }
        while (from < to && Vocabulary.isGap(terms.get(to - 1).symbol())) {
            to--;
        }
        return terms.subList(from, to);
    }

    private void change(Layout node, UnaryOperator<Origin> change) {
        node.strokes().forEach(index -> origins.set(index, change.apply(origins.get(index))));
    }
}
