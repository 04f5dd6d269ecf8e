package org.texnib.latex.internal.rewrite;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.source.Source;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.writer.LatexWriter;
import org.texnib.latex.internal.writer.Notation;
import org.texnib.recognition.layout.Layout;

/**
 * Changes a formula's source so that it has another layout. Each way to do so is tried from the smallest up, and the
 * first whose result reads back as that layout is taken. So a change can be larger than need be, but never wrong.
 */
public final class Rewriter {
    private static final Pattern PARAGRAPH = Pattern.compile("\\R[ \\t]*\\R");
    private static final Pattern LOOSE_LIMITS = Pattern.compile("(?:^|[^A-Za-z}\\s])\\s*\\\\(?:no)?limits");

    private Rewriter() {}

    /**
     * The replacements, in order; none for the formula's own layout, and nothing if no source gives the wanted one.
     *
     * @param wanted in which a node that is kept has its stroke from the formula's layout, and a new one has none
     */
    public static Optional<List<Replacement>> replacements(ParsedFormula formula, Layout wanted, PaperModel paper) {
        Extents extents = new Extents(formula);
        Set<List<Replacement>> tried = new HashSet<>();
        for (int widening = 0; widening <= Difference.WIDEST; widening++) {
            for (Difference.Side side : Difference.Side.values()) {
                Optional<List<Replacement>> found = new Difference(extents, paper, side, widening)
                        .to(wanted)
                        .map(raw -> Seams.mended(formula.source().text(), raw))
                        .filter(tried::add)
                        .filter(replacements ->
                                replacements.stream().noneMatch(each -> extents.hasRowMark(each.span())))
                        .filter(replacements -> replacements.isEmpty() || gives(formula, replacements, wanted, paper));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static boolean gives(
            ParsedFormula formula, List<Replacement> replacements, Layout wanted, PaperModel paper) {
        ParsedFormula result = paper.parse(Replacement.applied(formula.source().text(), replacements));
        return result.problem().isEmpty()
                && faults(result) <= faults(formula)
                && shown(result.layout())
                        .equals(shown(paper.parse(paper.writePlain(wanted)).layout()));
    }

    private static String shown(Layout layout) {
        return LatexWriter.write(Handwritten.withPlainStacks(layout), Notation.PLAIN)
                .replaceAll("\\s|\\\\var", "")
                .replace("\\cdots", "\\ldots");
    }

    /** What TeX refuses and the reader passes over. */
    private static long faults(ParsedFormula formula) {
        Source source = formula.source();
        List<Span> groups = source.groups();
        long sizes = source.tokens().stream()
                .filter(token -> token.is("\\left") || token.is("\\right"))
                .count();
        long paired = source.pairs("\\left", "\\right").stream()
                .filter(pair -> groups.stream().noneMatch(group -> Extents.cross(group, pair)))
                .count();
        long doubleScripts = formula.layout().nodes().stream()
                .filter(node -> node.symbol().equals(Vocabulary.NOTHING))
                .filter(node -> formula.origin(node)
                        .filter(origin -> !origin.spelling().isEmpty())
                        .isPresent())
                .count();
        return sizes
                - 2 * paired
                + doubleScripts
                + PARAGRAPH.matcher(source.text()).results().count()
                + LOOSE_LIMITS.matcher(source.text()).results().count();
    }
}
