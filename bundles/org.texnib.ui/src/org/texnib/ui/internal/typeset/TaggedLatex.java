package org.texnib.ui.internal.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texnib.editing.internal.correction.Transcript;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.latex.internal.writer.Marker;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/**
 * LaTeX with each term in a colour of its own, so that its {@link Picture} knows which symbol each pixel shows.
 *
 * @param terms by tag, the symbols of each term from left to right: one, the letters of a name, or two brackets
 */
public record TaggedLatex(String latex, List<List<Layout>> terms) {
    /** Nothing to show. */
    public static final TaggedLatex NONE = untagged("");

    /** Copies the terms. */
    public TaggedLatex {
        terms = List.copyOf(terms);
    }

    public static TaggedLatex of(Layout layout) {
        return of(marker -> Latex.write(layout, marker::mark));
    }

    /** A part of the transcript, as the paper's macros will print it. */
    public static TaggedLatex of(Layout part, Transcript transcript) {
        return of(marker -> transcript.preview(part, marker));
    }

    private static TaggedLatex of(Function<Marker, String> writer) {
        List<List<Layout>> terms = new ArrayList<>();
        String latex = writer.apply((symbols, term) -> {
            terms.add(symbols);
            // No #, which JLaTeXMath takes for a parameter inside an environment.
            return String.format("\\fgcolor{%06x}{%s}", Picture.colourOf(terms.size() - 1), term);
        });
        return new TaggedLatex(latex, terms);
    }

    public static TaggedLatex untagged(String latex) {
        return new TaggedLatex(latex, List.of());
    }

    /** One symbol by itself. An accent, a root or a fraction is given empty boxes to work on. */
    public static TaggedLatex ofSymbol(String symbol) {
        int arguments =
                switch (Symbols.standard().role(symbol)) {
                    case FRACTION -> 2;
                    case ROOT, OVER, UNDER, BOX -> 1;
                    default -> 0;
                };
        return untagged("\\textstyle " + symbol + "{\\square}".repeat(arguments));
    }

    /** The tags of the terms that hold such a symbol. */
    public Set<Integer> tagsOf(Predicate<Layout> test) {
        return IntStream.range(0, terms.size())
                .filter(tag -> terms.get(tag).stream().anyMatch(test))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** The symbol nearest to a pixel of this LaTeX's picture. */
    public Optional<Layout> symbolAt(Picture picture, int x, int y) {
        int tag = picture.tagNear(x, y);
        if (tag < 0 || tag >= terms.size() || terms.get(tag).isEmpty()) {
            return Optional.empty();
        }
        List<Layout> symbols = terms.get(tag);
        Picture.Span span = picture.spanOf(Set.of(tag));
        int index = (x - span.left()) * symbols.size() / (span.right() - span.left());
        return Optional.of(symbols.get(Math.max(0, Math.min(symbols.size() - 1, index))));
    }
}
