package org.texnib.evaluation.measure;

import java.util.ArrayList;
import java.util.List;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Spells a canonical tree as MathWriting's normalised labels do: every argument in braces, subscript before
 * superscript, an ellipsis as three dots, and every table a {@code matrix}.
 */
final class NormalTokens {
    private final List<String> tokens = new ArrayList<>();

    private NormalTokens() {}

    static List<String> of(Layout canonical) {
        NormalTokens writer = new NormalTokens();
        writer.part(canonical);
        return List.copyOf(writer.tokens);
    }

    private void part(Layout part) {
        List<List<Layout>> rows = part.table();
        if (rows.size() == 1 && rows.get(0).size() == 1) {
            part.baseline().forEach(this::term);
            return;
        }
        tokens.add("\\begin{matrix}");
        for (List<Layout> row : rows) {
            for (Layout cell : row) {
                cell.baseline().forEach(this::term);
                tokens.add("&");
            }
            tokens.set(tokens.size() - 1, "\\\\");
        }
        tokens.set(tokens.size() - 1, "\\end{matrix}");
    }

    private void term(Layout node) {
        switch (node.symbol()) {
            case "\\ldots" -> tokens.addAll(List.of(".", ".", "."));
            case Vocabulary.NOTHING ->
                tokens.addAll(node.child(Relation.INSIDE).isPresent() ? List.of() : List.of("{", "}"));
            default -> tokens.add(node.symbol());
        }
        if ("\\sqrt".equals(node.symbol())) {
            enclose(node, Relation.ABOVE, "[", "]");
            enclose(node, Relation.INSIDE, "{", "}");
        } else {
            enclose(node, Relation.ABOVE, "{", "}");
            node.child(Relation.INSIDE).ifPresent(this::part);
        }
        enclose(node, Relation.BELOW, "{", "}");
        script(node, Relation.SUB, "_");
        script(node, Relation.SUP, "^");
    }

    private void script(Layout node, Relation relation, String sign) {
        if (node.child(relation).isPresent()) {
            tokens.add(sign);
            enclose(node, relation, "{", "}");
        }
    }

    private void enclose(Layout node, Relation relation, String open, String close) {
        node.child(relation).ifPresent(child -> {
            tokens.add(open);
            part(child);
            tokens.add(close);
        });
    }
}
