package org.texnib.latex.internal.rewrite;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Writes terms in the paper's spelling. Those that are unchanged, such as a new fraction's numerator, keep their source. */
final class TermPrinter {
    /** Stands for kept source while the writer is at work. */
    private static final Pattern KEPT = Pattern.compile("\\\\texnibKept([A-Z]+) ?");

    private final Extents extents;
    private final PaperModel paper;
    private final List<String> kept = new ArrayList<>();

    TermPrinter(Extents extents, PaperModel paper) {
        this.extents = extents;
        this.paper = paper;
    }

    String print(List<Layout> terms) {
        if (terms.isEmpty()) {
            return "";
        } else if (terms.size() == 1 && Trees.isEmptyCell(terms.get(0))) {
            return Vocabulary.NOTHING;
        }
        String latex = paper.write(Layout.row(withKeptSource(terms, true)));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Matcher mark = KEPT.matcher(latex); mark.find(); copied = mark.end()) {
            Tokens.append(result, latex.substring(copied, mark.start()));
            Tokens.append(result, kept.get(mark.group(1).length() - 1));
        }
        Tokens.append(result, latex.substring(copied));
        return result.toString();
    }

    /** With its sign. */
    String script(Relation relation, Layout script) {
        return print(List.of(Layout.of("x").with(relation, script))).replaceFirst("^[^_^']*", "");
    }

    /** On the outermost row only single terms are kept: the writer needs its relations and brackets as they are. */
    private List<Layout> withKeptSource(List<Layout> terms, boolean outermost) {
        if (!outermost && isKept(terms)) {
            return List.of(mark(terms));
        }
        List<Layout> result = new ArrayList<>();
        for (Layout term : terms) {
            boolean operand = Set.of(
                            Symbol.Role.LETTER,
                            Symbol.Role.ORDINARY,
                            Symbol.Role.FRACTION,
                            Symbol.Role.ROOT,
                            Symbol.Role.OVER)
                    .contains(Vocabulary.role(term.symbol()));
            if (operand && !term.children().isEmpty() && isKept(List.of(term))) {
                result.add(mark(List.of(term)));
                continue;
            }
            if (isTypedOtherwise(term) && isKept(List.of(term))) {
                result.add(mark(List.of(term)));
                kept.set(kept.size() - 1, " " + kept.get(kept.size() - 1) + " ");
                continue;
            }
            Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
            term.children()
                    .forEach((relation, part) -> parts.put(
                            relation,
                            Trees.isTable(part)
                                            || part.children().isEmpty()
                                                    && part.symbol().length() == 1
                                    ? part
                                    : Layout.row(withKeptSource(Trees.terms(part), false))));
            result.add(new Layout(term.symbol(), term.strokes(), parts));
        }
        return result;
    }

    /** An operator such as a long arrow, which the writer would spell in its own way. */
    private boolean isTypedOtherwise(Layout term) {
        return extents.origin(term)
                        .filter(origin -> origin.spelling().length() > 1
                                && !origin.spelling().equals(term.symbol()))
                        .isPresent()
                && Vocabulary.role(term.symbol()) == Symbol.Role.RELATION;
    }

    /** Whether some source shows just these terms, by itself. */
    private boolean isKept(List<Layout> terms) {
        Layout row = Layout.row(terms);
        return row.nodes().stream()
                        .allMatch(node ->
                                !node.strokes().isEmpty() && !node.symbol().equals(Vocabulary.PRIME))
                && extents.span(terms)
                        .filter(span -> extents.holdsOnly(span, terms))
                        .map(span -> span.of(extents.text()))
                        .filter(source -> !source.contains("&")
                                && Trees.withoutStrokes(paper.parse(source).layout())
                                        .equals(Trees.withoutStrokes(row)))
                        .isPresent();
    }

    private Layout mark(List<Layout> terms) {
        kept.add(extents.span(terms).orElseThrow().of(extents.text()));
        return Layout.of("\\texnibKept" + "A".repeat(kept.size()));
    }
}
