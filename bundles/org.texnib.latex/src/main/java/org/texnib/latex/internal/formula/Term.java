package org.texnib.latex.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * What an author types as one thing: a symbol, a function name, an ellipsis or a table, with its parts.
 *
 * @param name its LaTeX without its parts; for a table the opening bracket
 * @param closing the bracket that closes a table; otherwise empty
 * @param role what it does in its row: there a bar has become an opening or closing bracket, or a relation
 * @param symbols the nodes that it was made of
 * @param tall whether brackets around it must grow
 */
record Term(String name, String closing, Role role, List<Layout> symbols, Map<Relation, Layout> parts, boolean tall) {
    private static final Set<String> PREFIXES = Vocabulary.words("/ \\backslash \\neg \\forall \\exists \\nexists");

    static Term of(Layout node) {
        List<Layout> symbols = node.symbol().equals(Vocabulary.NOTHING) ? List.of() : List.of(node);
        return new Term(node.symbol(), "", roleOf(node.symbol()), symbols, Trees.parts(node), isTall(node));
    }

    /** Several terms as one, which has the parts of the last. */
    static Term joined(List<Term> terms, String name, Role role) {
        List<Layout> symbols = new ArrayList<>();
        terms.forEach(term -> symbols.addAll(term.symbols));
        boolean tall = terms.stream().anyMatch(Term::tall);
        return new Term(name, "", role, symbols, terms.get(terms.size() - 1).parts, tall);
    }

    Term as(String newName, Role newRole) {
        return new Term(newName, closing, newRole, symbols, parts, tall);
    }

    Term withParts(Map<Relation, Layout> newParts) {
        return new Term(name, closing, role, symbols, newParts, tall);
    }

    Optional<Layout> part(Relation relation) {
        return Optional.ofNullable(parts.get(relation));
    }

    /** Whether it is this symbol with nothing attached. */
    boolean isBare(String symbol) {
        return name.equals(symbol) && parts.isEmpty();
    }

    boolean hasScripts() {
        return parts.containsKey(Relation.SUB) || parts.containsKey(Relation.SUP);
    }

    boolean isTable() {
        return parts.containsKey(Relation.INSIDE) && !name.equals(Vocabulary.ROOT);
    }

    /** Whether a minus sign after it would subtract. */
    boolean endsOperand() {
        return switch (role) {
            case DIGIT, LETTER, CLOSE, FRACTION, ROOT, OVER, UNDER -> true;
            case ORDINARY -> !PREFIXES.contains(name);
            case FENCE -> hasScripts();
            default -> false;
        };
    }

    /** Whether it could be the start of a function's argument. */
    boolean startsOperand() {
        return switch (role) {
            case BINARY, RELATION, PUNCTUATION, CLOSE -> false;
            default -> !name.equals("/") && !name.equals("!");
        };
    }

    private static Role roleOf(String name) {
        Role role = Symbols.standard().role(name);
        if (role != Role.ORDINARY) {
            return role;
        } else if (Vocabulary.isFunction(name)) {
            return Role.FUNCTION;
        }
        return name.startsWith("\\not\\") || name.equals("\\nmid") ? Role.RELATION : role;
    }

    private static boolean isTall(Layout node) {
        if (node.symbol().equals(Vocabulary.FRACTION)) {
            return true;
        }
        Relation covered = Vocabulary.OVER.contains(node.symbol()) ? Relation.BELOW : Relation.INSIDE;
        Optional<Layout> content = node.child(Vocabulary.UNDER.contains(node.symbol()) ? Relation.ABOVE : covered);
        if (content.isPresent()) {
            return Trees.isTable(content.get())
                    || content.get().baseline().stream().anyMatch(Term::isTall);
        }
        return roleOf(node.symbol()) == Role.LARGE;
    }
}
