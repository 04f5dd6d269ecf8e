package org.texnib.latex.internal.formula;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * The strokeless form of a tree in which two spellings of one formula are equal. Fonts and gaps go, words become letters,
 * {@code \|} two bars, {@code \iint} two integrals, any three dots {@code \ldots}, and a table of one cell its content.
 */
public final class Canonical {
    /** Symbols that mean the same although the symbol table does not list them as aliases. */
    private static final Map<String, String> SAME = Vocabulary.pairs("\\cdots \\ldots \\smallsetminus \\backslash");

    private static final Map<String, List<String>> COMPOUNDS = Map.of(
            "\\|", List.of("|", "|"),
            "\\ldots", List.of(".", ".", "."),
            "\\iint", List.of("\\int", "\\int"),
            "\\iiint", List.of("\\int", "\\int", "\\int"),
            "\\coloneqq", List.of(":", "="));

    private Canonical() {}

    /** The canonical form of the tree. */
    public static Layout of(Layout layout) {
        Layout letters = Handwritten.letters(Normaliser.of(layout, Normaliser.DEEPEST));
        return table(Handwritten.letters(Normaliser.of(letters, Normaliser.DEEPEST)));
    }

    /** The name that a symbol shares with those that mean the same. */
    public static String name(String spelling) {
        String name = Names.of(Atom.of(spelling).style() == Style.FRAKTUR ? spelling : Handwritten.symbol(spelling));
        return SAME.getOrDefault(name, name);
    }

    private static Layout table(Layout part) {
        List<List<List<Layout>>> rows = new ArrayList<>();
        for (List<Layout> row : part.table()) {
            rows.add(row.stream().map(Canonical::terms).toList());
        }
        return Trees.table(rows).orElseThrow();
    }

    private static List<Layout> terms(Layout cell) {
        List<Layout> terms = new ArrayList<>();
        for (Layout node : cell.baseline()) {
            Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
            Trees.parts(node).forEach((relation, part) -> parts.put(relation, table(part)));
            List<String> pieces = pieces(name(node.symbol()));
            for (int i = 0; i < pieces.size(); i++) {
                terms.add(new Layout(pieces.get(i), List.of(), i == pieces.size() - 1 ? parts : Map.of()));
            }
        }
        return withEllipses(terms);
    }

    private static List<String> pieces(String name) {
        if (Vocabulary.isFunction(name)) {
            return List.of(name.substring(1).split(""));
        }
        return COMPOUNDS.getOrDefault(name, List.of(name));
    }

    /** In a run of three or more dots their height says nothing: it becomes ellipses, and full stops for the rest. */
    private static List<Layout> withEllipses(List<Layout> terms) {
        List<Layout> result = new ArrayList<>();
        int start = 0;
        while (start < terms.size()) {
            int end = start;
            while (end < terms.size()
                    && isDot(terms.get(end))
                    && (end == start || terms.get(end - 1).children().isEmpty())) {
                end++;
            }
            if (end - start < 3) {
                result.add(terms.get(start++));
                continue;
            }
            while (start < end) {
                int size = end - start >= 3 ? 3 : 1;
                start += size;
                result.add(new Layout(
                        size == 3 ? "\\ldots" : ".",
                        List.of(),
                        terms.get(start - 1).children()));
            }
        }
        return result;
    }

    private static boolean isDot(Layout term) {
        return term.symbol().equals(".") || term.symbol().equals("\\cdot");
    }
}
