package org.texnib.engines.garain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Section III-B, compilation: whether the grammar derives a layout, and if not, by how much it fails. */
final class Syntax {
    private static final Set<String> SIGNS = Set.of("+", "-", "\\pm", "\\mp");
    private static final Map<String, String> PARTNERS = Map.of(
            "(", ")", "[", "]", "\\{", "\\}", "\\langle", "\\rangle", "\\lfloor", "\\rfloor", "\\lceil", "\\rceil");

    private Syntax() {}

    /** None for a valid string. */
    static int faults(Layout formula) {
        int faults = faultsOfRow(formula.baseline(), false);
        for (Layout node : formula.nodes()) {
            faults += isComplete(node) ? 0 : 1;
            for (Map.Entry<Relation, Layout> child : node.children().entrySet()) {
                if (child.getKey() != Relation.RIGHT) {
                    boolean script = child.getKey() == Relation.SUP || child.getKey() == Relation.SUB;
                    faults += faultsOfRow(child.getValue().baseline(), script);
                }
            }
        }
        return faults;
    }

    private static boolean isComplete(Layout node) {
        boolean scripted =
                node.child(Relation.SUB).isPresent() || node.child(Relation.SUP).isPresent();
        return switch (role(node)) {
            case ROOT -> node.child(Relation.INSIDE).isPresent();
            case OVER -> node.child(Relation.BELOW).isPresent();
            case UNDER -> node.child(Relation.ABOVE).isPresent();
            case BINARY, PUNCTUATION, OPEN -> !scripted;
            default -> true;
        };
    }

    private static int faultsOfRow(List<Layout> row, boolean script) {
        if (script
                && row.size() == 1
                && role(row.get(0)) == Role.BINARY
                && !"\\times".equals(row.get(0).symbol())) {
            return 0;
        }
        int faults = 0;
        boolean operandBefore = false;
        boolean operandNeeded = false;
        for (Layout term : row) {
            Role role = role(term);
            boolean infix = role == Role.BINARY || role == Role.RELATION || role == Role.PUNCTUATION;
            boolean postfix = role == Role.CLOSE || "!".equals(term.symbol());
            boolean dot = ".".equals(term.symbol()) || "\\cdot".equals(term.symbol());
            if ((infix || postfix) && !operandBefore && !SIGNS.contains(term.symbol()) && !dot
                    || "\\prime".equals(term.symbol()) && !script) {
                faults++;
            }
            boolean prefix = role == Role.OPEN || role == Role.FUNCTION || role == Role.LARGE;
            operandNeeded = prefix || infix && role != Role.PUNCTUATION && !dot;
            operandBefore = !prefix && !infix || dot;
        }
        return faults + (operandNeeded ? 1 : 0) + unmatched(row);
    }

    private static int unmatched(List<Layout> row) {
        Deque<String> awaited = new ArrayDeque<>();
        int faults = 0;
        int fences = 0;
        for (Layout term : row) {
            boolean cases =
                    "\\{".equals(term.symbol()) && term.child(Relation.INSIDE).isPresent();
            if (role(term) == Role.OPEN && !(cases && term.child(Relation.RIGHT).isEmpty())) {
                awaited.push(PARTNERS.getOrDefault(term.symbol(), ""));
            } else if (role(term) == Role.CLOSE) {
                faults += term.symbol().equals(awaited.poll()) ? 0 : 1;
            } else if (role(term) == Role.FENCE) {
                fences++;
            }
        }
        return faults + awaited.size() + fences % 2;
    }

    private static Role role(Layout node) {
        return "/".equals(node.symbol()) ? Role.BINARY : Symbols.standard().role(node.symbol());
    }
}
