package org.texnib.latex.internal.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.reader.Origin;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.source.Source;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.source.Token;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.recognition.layout.Layout;

/** Which source belongs to which terms of a formula. */
final class Extents {
    /** These print nothing, and must outlive the terms around them. */
    private static final Set<String> LABELS = Set.of("\\label", "\\tag", "\\nonumber", "\\notag", "\\qedhere");

    private final ParsedFormula formula;
    private final List<Layout> nodes;
    private final List<Span> pairs = new ArrayList<>();

    Extents(ParsedFormula formula) {
        this.formula = formula;
        nodes = formula.layout().nodes();
        Source source = formula.source();
        pairs.addAll(source.groups());
        pairs.addAll(source.pairs("\\left", "\\right"));
        pairs.addAll(source.pairs("\\begin", "\\end"));
    }

    /** Whether each has one end inside the other. */
    static boolean cross(Span one, Span other) {
        return one.overlaps(other) && !one.contains(other) && !other.contains(one);
    }

    ParsedFormula formula() {
        return formula;
    }

    String text() {
        return formula.source().text();
    }

    Optional<Origin> origin(Layout term) {
        return formula.origin(term);
    }

    /** The whole source, but for the blanks at its ends. */
    Span all() {
        return formula.source().tokens().stream()
                .filter(token -> !token.isBlank())
                .map(Token::span)
                .reduce(Span::union)
                .orElse(new Span(0, 0));
    }

    /** Whether the span has a mark that aligns or breaks a row outside it. No layout shows where those are. */
    boolean hasRowMark(Span span) {
        return formula.source().tokensIn(span).stream()
                .filter(token -> token.is("&") || token.is("\\\\"))
                .anyMatch(mark -> pairs.stream().noneMatch(pair -> pair.contains(mark.span()) && span.contains(pair)));
    }

    /** Of the terms and all their parts; nothing if they have no source. */
    Optional<Span> span(List<Layout> terms) {
        return terms.stream()
                .flatMap(term -> term.nodes().stream())
                .flatMap(node -> origin(node).stream())
                .map(Origin::whole)
                .reduce(Span::union);
    }

    /** Whether the span prints nothing but these terms, and can be taken out whole. */
    boolean holdsOnly(Span span, List<Layout> terms) {
        return pairs.stream()
                        .noneMatch(pair ->
                                cross(pair, span) || pair.contains(span) && !pair.equals(span) && isEndOf(pair, span))
                && showsOnly(span, terms);
    }

    boolean showsOnly(Span span, List<Layout> terms) {
        Set<Integer> own = terms.stream()
                .flatMap(term -> term.nodes().stream())
                .flatMap(node -> node.strokes().stream())
                .collect(Collectors.toSet());
        return nodes.stream()
                .filter(node -> Collections.disjoint(own, node.strokes()))
                .flatMap(node -> origin(node).stream())
                .noneMatch(origin -> span.contains(origin.own()));
    }

    /** The span with every group and pair that it reaches into, and the command of such a group. */
    Span closed(Span span) {
        Span closed = span;
        for (boolean grown = true; grown; ) {
            grown = false;
            for (Span pair : pairs) {
                if (!closed.contains(pair) && (cross(pair, closed) || pair.contains(closed) && isEndOf(pair, closed))) {
                    closed = closed.union(withCommand(pair));
                    grown = true;
                }
            }
        }
        return closed;
    }

    /** The innermost font command, with its argument, that is around the span. */
    Optional<Span> fontAround(Span span) {
        return formula.source().groups().stream()
                .filter(group -> group.contains(span))
                .findFirst()
                .filter(group -> !withCommand(group).equals(group))
                .map(this::withCommand);
    }

    /** The span of a script with its sign. */
    Span withSign(Span script) {
        int start = script.start();
        while (start > 0 && Character.isWhitespace(text().charAt(start - 1))) {
            start--;
        }
        return start > 0 && "^_".indexOf(text().charAt(start - 1)) >= 0 ? new Span(start - 1, script.end()) : script;
    }

    /** The span with the {@code \limits} after it. */
    Span withLimits(Span span) {
        Tokens tokens = new Tokens(text());
        tokens.moveTo(span.end());
        return tokens.accept("\\limits") || tokens.accept("\\nolimits")
                ? new Span(span.start(), tokens.position())
                : span;
    }

    /** The labels, tags and comments in the span that a text for it lacks. */
    String labelsIn(Span span, String replacement) {
        StringBuilder kept = new StringBuilder();
        for (Token token : formula.source().tokensIn(span)) {
            String label = token.isComment() ? token.text() : "";
            if (LABELS.contains(token.text())) {
                Tokens tokens = new Tokens(text());
                tokens.moveTo(token.span().end());
                if (token.is("\\label") || token.is("\\tag")) {
                    tokens.accept("*");
                    tokens.argument();
                }
                label = text().substring(token.span().start(), tokens.position());
            }
            if (!replacement.contains(label)) {
                kept.append(' ').append(label);
            }
        }
        return kept.toString();
    }

    private boolean isEndOf(Span pair, Span span) {
        return pair.start() == span.start() || pair.end() <= span.end();
    }

    private Span withCommand(Span group) {
        int start = group.start();
        if (text().charAt(start) != '{' || !Tokens.endsInControlWord(text(), start)) {
            return group;
        }
        start = text().lastIndexOf('\\', start);
        String command = text().substring(start, group.start());
        boolean givesFont = Style.of(command).isPresent()
                || formula.origins().stream()
                        .anyMatch(origin -> origin.macro().equals(command) && group.contains(origin.own()));
        return givesFont ? new Span(start, group.end()) : group;
    }
}
