package org.texnib.latex.internal.writer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol.Role;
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
 * @param isCall whether its name is the finished call of a macro
 */
record Term(
        String name,
        String closing,
        Role role,
        List<Layout> symbols,
        Map<Relation, Layout> parts,
        boolean tall,
        boolean isCall) {
    private static final Set<String> PREFIXES = Vocabulary.words("/ \\backslash \\neg \\forall \\exists \\nexists");

    static Term of(Layout node) {
        List<Layout> symbols = node.symbol().equals(Vocabulary.NOTHING) ? List.of() : List.of(node);
        return new Term(node.symbol(), "", roleOf(node), symbols, Trees.parts(node), isTall(node), false);
    }

    /** Several terms as one, which has the parts of the last. */
    static Term joined(List<Term> terms, String name, Role role) {
        List<Layout> symbols = new ArrayList<>();
        terms.forEach(term -> symbols.addAll(term.symbols));
        boolean tall = terms.stream().anyMatch(Term::tall);
        return new Term(name, "", role, symbols, terms.get(terms.size() - 1).parts, tall, false);
    }

    Term as(String newName, Role newRole) {
        return new Term(newName, closing, newRole, symbols, parts, tall, isCall);
    }

    Term withParts(Map<Relation, Layout> newParts) {
        return new Term(name, closing, role, symbols, newParts, tall, isCall);
    }

    Term asCall(Map<Relation, Layout> scripts) {
        return new Term(name, "", role, symbols, scripts, tall, true);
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
        return parts.containsKey(Relation.INSIDE) && !Vocabulary.hasArguments(name);
    }

    /** Whether a minus sign after it would subtract. */
    boolean endsOperand() {
        return switch (role) {
            case DIGIT, LETTER, CLOSE, FRACTION, ROOT, OVER, UNDER, BOX -> true;
            case ORDINARY -> !PREFIXES.contains(name) && !Vocabulary.isGap(name) && !name.endsWith(" }");
            case FENCE -> hasScripts();
            default -> false;
        };
    }

    /** Whether it could be the start of a function's argument. */
    boolean startsOperand() {
        return switch (role) {
            case BINARY, RELATION, PUNCTUATION, CLOSE -> false;
            default -> !name.equals("/") && !name.equals("!") && !Vocabulary.isGap(name) && !name.contains("{ ");
        };
    }

    /** Whether it is one letter d, in any font and however it is typed. */
    boolean isD() {
        return symbols.size() == 1 && Atom.of(symbols.get(0).symbol()).base().equals("d");
    }

    /** What is set over or under a relation is a relation. */
    private static Role roleOf(Layout node) {
        Optional<Layout> base = node.child(Relation.INSIDE)
                .filter(inside -> Vocabulary.STACKS.contains(node.symbol())
                        && inside.baseline().size() == 1);
        return base.isPresent() ? roleOf(base.get()) : Vocabulary.role(node.symbol());
    }

    private static boolean isTall(Layout node) {
        if (node.symbol().equals(Vocabulary.FRACTION) || node.symbol().equals(Vocabulary.BINOMIAL)) {
            return true;
        }
        Relation covered = Vocabulary.OVER.contains(node.symbol()) ? Relation.BELOW : Relation.INSIDE;
        Optional<Layout> content = node.child(Vocabulary.UNDER.contains(node.symbol()) ? Relation.ABOVE : covered);
        if (content.isPresent()) {
            return Trees.isTable(content.get())
                    || content.get().baseline().stream().anyMatch(Term::isTall);
        }
        return roleOf(node) == Role.LARGE;
    }
}
