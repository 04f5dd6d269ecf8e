package org.texnib.latex.internal.reader;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.macros.Macros;
import org.texnib.latex.internal.source.Source;
import org.texnib.latex.internal.source.Span;
import org.texnib.recognition.layout.Layout;

/**
 * A formula's source and its layout, with the way from one to the other. Parsing never fails.
 *
 * @param layout a lone {@code {}} if the source shows nothing. Each node's only stroke is its index in the origins;
 *     a {@code {}} may have none
 * @param problem why TeX would refuse the source, which is then one opaque atom
 */
public record ParsedFormula(Source source, Layout layout, List<Origin> origins, Optional<String> problem) {
    public static ParsedFormula of(String latex, Macros macros) {
        Source source = new Source(latex);
        try {
            Terms terms = new Terms();
            Layout layout = new LatexReader(new Input(macros.expand(source)), terms).formula();
            return new ParsedFormula(source, layout, terms.origins(), Optional.empty());
        } catch (Malformed malformed) {
            Origin all = Origin.of(new Span(0, latex.length()), latex, "", true);
            return new ParsedFormula(
                    source, new Layout(latex, List.of(0), Map.of()), List.of(all), Optional.of(malformed.getMessage()));
        }
    }

    public Optional<Origin> origin(Layout node) {
        return node.strokes().stream()
                .findFirst()
                .filter(index -> index < origins.size())
                .map(origins::get);
    }

    public boolean isEmpty() {
        return layout.children().isEmpty() && layout.symbol().equals(Vocabulary.NOTHING);
    }

    /** Whether some of it is not understood. */
    public boolean hasOpaquePart() {
        return layout.nodes().stream()
                .anyMatch(node -> origin(node).filter(Origin::opaque).isPresent());
    }
}
