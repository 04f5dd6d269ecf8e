package org.texnib.recognition.internal.latex;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * The strokeless form of a tree in which two spellings of one formula are equal. Function names become letters,
 * {@code \|} two bars, {@code \iint} two integrals, any three dots {@code \ldots}, and a table of one cell its content.
 */
public final class Canonical {
    /** Symbols that mean the same and that a hand writes alike. */
    private static final Map<String, String> SAME = Vocabulary.pairs("\\mid | \\parallel \\| \\varepsilon \\epsilon"
            + " \\varnothing \\emptyset \\backslash \\setminus \\smallsetminus \\setminus \\ast * \\bot \\perp"
            + " \\longrightarrow \\rightarrow \\longleftarrow \\leftarrow \\longleftrightarrow \\leftrightarrow"
            + " \\Longrightarrow \\Rightarrow \\implies \\Rightarrow \\Longleftarrow \\Leftarrow \\impliedby \\Leftarrow"
            + " \\Longleftrightarrow \\Leftrightarrow \\iff \\Leftrightarrow \\longmapsto \\mapsto \\hslash \\hbar"
            + " \\cdots \\ldots ' \\prime");

    private static final Map<String, List<String>> COMPOUNDS = Map.of(
            "\\|", List.of("|", "|"),
            "\\ldots", List.of(".", ".", "."),
            "\\iint", List.of("\\int", "\\int"),
            "\\iiint", List.of("\\int", "\\int", "\\int"),
            "\\coloneqq", List.of(":", "="));

    private Canonical() {}

    /** The canonical form of the tree. */
    public static Layout of(Layout layout) {
        List<Layout> terms = new ArrayList<>();
        Trees.addTable(terms, table(Regular.of(layout, LatexReader.DEEPEST)));
        return Trees.part(terms);
    }

    /** The name that a symbol shares with those that a hand writes alike. */
    public static String name(String spelling) {
        String name = Names.of(spelling);
        return SAME.getOrDefault(name, name);
    }

    private static Layout table(Layout part) {
        List<List<List<Layout>>> rows = new ArrayList<>();
        for (List<Layout> row : part.table()) {
            rows.add(row.stream().map(Canonical::terms).toList());
        }
        return Trees.table(rows).orElse(Layout.of(Vocabulary.NOTHING));
    }

    private static List<Layout> terms(Layout cell) {
        List<Layout> terms = new ArrayList<>();
        for (Layout node : cell.baseline()) {
            String name = name(node.symbol());
            Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
            Layout held = null;
            for (Map.Entry<Relation, Layout> child : node.children().entrySet()) {
                Relation relation = child.getKey();
                if (relation == Relation.INSIDE && holdsTables(name)) {
                    held = table(child.getValue());
                } else if (relation.compareTo(Relation.RIGHT) < 0) {
                    List<Layout> part = new ArrayList<>();
                    Trees.addTable(part, table(child.getValue()));
                    parts.put(relation, Trees.part(part));
                }
            }
            add(name, parts, held, terms);
        }
        return withEllipses(terms);
    }

    private static boolean holdsTables(String name) {
        return name.equals(Vocabulary.NOTHING) || Vocabulary.OPENING.contains(name);
    }

    /** Adds the pieces of a symbol and the table that it holds, if any. Its other parts go to what comes last. */
    private static void add(String name, Map<Relation, Layout> parts, Layout held, List<Layout> terms) {
        if (!name.equals(Vocabulary.NOTHING)) {
            pieces(name).forEach(piece -> terms.add(Layout.of(piece)));
        } else if (held == null && !parts.isEmpty()) {
            terms.add(Layout.of(name));
        }
        if (held != null) {
            Trees.addTable(terms, held);
        }
        if (!parts.isEmpty()) {
            Layout last = terms.get(terms.size() - 1);
            if (parts.keySet().stream().anyMatch(last.children()::containsKey)) {
                terms.add(new Layout(Vocabulary.NOTHING, List.of(), parts));
            } else {
                parts.putAll(last.children());
                terms.set(terms.size() - 1, new Layout(last.symbol(), List.of(), parts));
            }
        }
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
                result.add(new Layout(size == 3 ? "\\ldots" : ".", List.of(), terms.get(start - 1).children()));
            }
        }
        return result;
    }

    private static boolean isDot(Layout term) {
        return term.symbol().equals(".") || term.symbol().equals("\\cdot");
    }
}
