package org.texnib.recognition.internal.structure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** The parser has the scripts before a letter as ABOVE and BELOW it. A layout hangs them on an empty symbol. */
final class Prescripts {
    private static final Map<Relation, Relation> AS_PARSED =
            Map.of(Relation.SUP, Relation.ABOVE, Relation.SUB, Relation.BELOW);
    private static final Set<Role> BEFORE_AN_OPERAND =
            EnumSet.of(Role.BINARY, Role.RELATION, Role.OPEN, Role.PUNCTUATION);

    private Prescripts() {}

    /** From the parser's term to those of the layout. */
    static List<Layout> before(Layout term) {
        if (term.children().isEmpty() || !isLetter(term)) {
            return List.of(term);
        }
        Map<Relation, Layout> scripts = new EnumMap<>(Relation.class);
        AS_PARSED.forEach((script, parsed) -> term.child(parsed).ifPresent(part -> scripts.put(script, part)));
        return scripts.isEmpty()
                ? List.of(term)
                : List.of(
                        new Layout(EmptyCells.NOTHING.symbol(), List.of(), scripts),
                        term.without(Relation.ABOVE).without(Relation.BELOW));
    }

    /** The reverse. After an operand, scripts on an empty symbol are a tensor's indices, and stay. */
    static List<Layout> onLetters(List<Layout> row) {
        List<Layout> terms = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Layout term = row.get(i);
            if (term.symbol().equals(EmptyCells.NOTHING.symbol())
                    && AS_PARSED.keySet().containsAll(term.children().keySet())
                    && i + 1 < row.size()
                    && isLetter(row.get(i + 1))
                    && (i == 0
                            || BEFORE_AN_OPERAND.contains(
                                    Symbols.standard().role(row.get(i - 1).symbol())))) {
                Map<Relation, Layout> scripts = term.children();
                term = row.get(++i);
                for (Map.Entry<Relation, Layout> script : scripts.entrySet()) {
                    term = term.with(AS_PARSED.get(script.getKey()), script.getValue());
                }
            }
            terms.add(term);
        }
        return terms;
    }

    private static boolean isLetter(Layout term) {
        return Symbols.standard().role(term.symbol()) == Role.LETTER;
    }
}
