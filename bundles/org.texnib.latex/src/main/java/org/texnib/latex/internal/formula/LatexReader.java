package org.texnib.latex.internal.formula;

import static org.texnib.latex.internal.formula.Vocabulary.NOTHING;
import static org.texnib.latex.internal.formula.Vocabulary.PRIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** A recursive-descent reader of LaTeX mathematics. Each method appends what it reads to a list of terms. */
public final class LatexReader {
    /** TeX itself stops at 255 groups. */
    static final int DEEPEST = 250;

    private static final Set<String> ENDS = Set.of(Tokens.END, "}", "&", "\\\\", "\\cr", "\\end");
    private static final Map<String, String> ALPHABETS = Vocabulary.pairs("\\mathbb \\mathbb \\Bbb \\mathbb"
            + " \\mathds \\mathbb \\mathbbm \\mathbb \\mathcal \\mathcal \\cal \\mathcal \\mathscr \\mathcal"
            + " \\mathfrak \\mathfrak \\frak \\mathfrak");

    private final Tokens tokens;
    private int depth;

    private LatexReader(String latex) {
        tokens = new Tokens(latex);
    }

    /** See {@link org.texnib.recognition.latex.Latex#read}. */
    public static Layout read(String latex) {
        LatexReader reader = new LatexReader(latex);
        Optional<Layout> lines = reader.table(false);
        switch (reader.tokens.next()) {
            case "}" -> throw new LatexException("A } has no { before it");
            case "\\end" -> throw new LatexException("\\end{" + reader.tokens.argument() + "} has no \\begin");
            default -> {
                List<Layout> terms = new ArrayList<>();
                Trees.addTable(terms, lines.orElseThrow(() -> new LatexException("The formula holds no symbol")));
                return Trees.part(terms);
            }
        }
    }

    /** Reads rows up to the end of the group or environment. Without {@code cells}, {@code &} only aligns. */
    private Optional<Layout> table(boolean cells) {
        List<List<List<Layout>>> rows = new ArrayList<>();
        boolean more = true;
        while (more) {
            List<List<Layout>> row = new ArrayList<>();
            do {
                if (cells || row.isEmpty()) {
                    row.add(new ArrayList<>());
                }
                sequence(row.get(row.size() - 1), Tokens.END);
            } while (tokens.accept("&"));
            rows.add(row);
            more = tokens.accept("\\\\") || tokens.accept("\\cr");
            if (more) {
                Markup.skipRowGap(tokens);
            }
        }
        return Trees.table(rows);
    }

    /** Reads up to the end of the cell or up to {@code stop}, and takes neither. */
    private void sequence(List<Layout> terms, String stop) {
        int start = terms.size();
        int infixAt = -1;
        String infix = "";
        while (!ENDS.contains(tokens.peek()) && !tokens.peek().equals(stop)) {
            String token = tokens.next();
            switch (token) {
                case "^" -> script(terms, Relation.SUP, argument(token));
                case "_" -> script(terms, Relation.SUB, argument(token));
                case "'" -> prime(terms);
                case "\\over", "\\choose", "\\atop" -> {
                    infix = token;
                    infixAt = terms.size();
                }
                default -> atom(token, terms);
            }
        }
        if (infixAt >= 0) {
            List<Layout> lower = takeFrom(terms, Math.min(infixAt, terms.size()));
            stack(infix, takeFrom(terms, Math.min(start, terms.size())), lower, terms);
        }
    }

    private void atom(String token, List<Layout> terms) {
        if (++depth > DEEPEST) {
            throw new LatexException("The formula is nested more than " + DEEPEST + " deep");
        }
        if (token.equals("{")) {
            group(terms);
        } else if (Markup.WRAPPERS.contains(token)) {
            tokens.accept("*");
            terms.addAll(argument(token));
        } else if (Markup.SIZES.contains(token)) {
            delimiter(token, terms);
        } else if (ALPHABETS.containsKey(token)) {
            argument(token).forEach(term -> terms.add(inAlphabet(ALPHABETS.get(token), term)));
        } else if (!Markup.skip(token, tokens)) {
            command(token, terms);
        }
        depth--;
    }

    private void command(String token, List<Layout> terms) {
        switch (token) {
            case "\\begin" -> environment(terms);
            case "\\binom", "\\dbinom", "\\tbinom" -> stack("\\choose", argument(token), argument(token), terms);
            case "\\overset", "\\stackrel", "\\underset" -> {
                List<Layout> label = argument(token);
                List<Layout> base = argument(token);
                script(base, token.equals("\\underset") ? Relation.SUB : Relation.SUP, label);
                terms.addAll(base);
            }
            case "\\xrightarrow", "\\xleftarrow" -> {
                Layout arrow = with(symbol("\\" + token.substring(2)), Relation.SUB, option());
                terms.add(with(arrow, Relation.SUP, argument(token)));
            }
            case "\\pmod" -> {
                "(mod".chars().forEach(c -> terms.add(Layout.of(Character.toString(c))));
                terms.addAll(argument(token));
                terms.add(Layout.of(")"));
            }
            case "\\bmod", "\\mod" -> "mod".chars().forEach(c -> terms.add(Layout.of(Character.toString(c))));
            case "\\not" -> {
                List<Layout> negated = argument(token);
                terms.add(symbol(
                        token + (negated.isEmpty() ? NOTHING : negated.remove(0).symbol())));
                terms.addAll(negated);
            }
            default -> terms.add(withArguments(token));
        }
    }

    private Layout withArguments(String token) {
        Layout node = symbol(token);
        if (node.symbol().equals(Vocabulary.FRACTION)) {
            return with(with(node, Relation.ABOVE, argument(token)), Relation.BELOW, argument(token));
        } else if (node.symbol().equals(Vocabulary.ROOT)) {
            return with(with(node, Relation.ABOVE, option()), Relation.INSIDE, argument(token));
        } else if (Vocabulary.OVER.contains(node.symbol()) && token.charAt(0) == '\\') {
            return with(node, Relation.BELOW, argument(token));
        } else if (Vocabulary.UNDER.contains(node.symbol()) && token.charAt(0) == '\\') {
            return with(node, Relation.ABOVE, argument(token));
        }
        return node;
    }

    private void group(List<Layout> terms) {
        Optional<Layout> content = table(false);
        if (!tokens.accept("}")) {
            throw new LatexException("A { is never closed");
        }
        if (content.isEmpty()) {
            if (Set.of("^", "_", "'").contains(tokens.peek())) {
                terms.add(Layout.of(NOTHING));
            }
        } else {
            Trees.addTable(terms, content.get());
        }
    }

    private void delimiter(String size, List<Layout> terms) {
        if (tokens.accept("<")) {
            terms.add(symbol("\\langle"));
        } else if (tokens.accept(">")) {
            terms.add(symbol("\\rangle"));
        } else if (!tokens.accept(".")) {
            terms.addAll(argument(size));
        }
        if (size.equals("\\left")) {
            sequence(terms, "\\right");
            if (tokens.accept("\\right")) {
                delimiter("\\right", terms);
            }
        }
    }

    private void environment(List<Layout> terms) {
        String name = tokens.argument().strip();
        Environment environment = Environment.named(name);
        environment.skipArguments(tokens);
        Optional<Layout> table = table(environment.hasCells());
        if (!tokens.accept("\\end")) {
            throw new LatexException("\\begin{" + name + "} is never ended");
        }
        String ended = tokens.argument().strip();
        if (!ended.equals(name)) {
            throw new LatexException("\\begin{" + name + "} is ended by \\end{" + ended + "}");
        }
        environment.opening().ifPresent(bracket -> terms.add(symbol(bracket)));
        table.ifPresent(cells -> Trees.addTable(terms, cells));
        environment.closing().ifPresent(bracket -> terms.add(symbol(bracket)));
    }

    private List<Layout> argument(String command) {
        if (ENDS.contains(tokens.peek())
                || tokens.peek().equals("^")
                || tokens.peek().equals("_")) {
            throw new LatexException(command + " lacks its argument");
        }
        List<Layout> terms = new ArrayList<>();
        atom(tokens.next(), terms);
        // An empty argument is not the base of the script after it.
        terms.removeIf(Layout.of(NOTHING)::equals);
        return terms;
    }

    private List<Layout> option() {
        List<Layout> terms = new ArrayList<>();
        if (tokens.accept("[")) {
            sequence(terms, "]");
            if (!tokens.accept("]")) {
                throw new LatexException("A [ that starts an optional argument is never closed");
            }
        }
        return terms;
    }

    private static void stack(String infix, List<Layout> upper, List<Layout> lower, List<Layout> terms) {
        if (infix.equals("\\over")) {
            terms.add(with(with(Layout.of(Vocabulary.FRACTION), Relation.ABOVE, upper), Relation.BELOW, lower));
            return;
        }
        boolean bracketed = infix.equals("\\choose");
        if (bracketed) {
            terms.add(Layout.of("("));
        }
        Trees.table(List.of(List.of(upper), List.of(lower))).ifPresent(table -> Trees.addTable(terms, table));
        if (bracketed) {
            terms.add(Layout.of(")"));
        }
    }

    private static void prime(List<Layout> terms) {
        if (terms.isEmpty() || terms.get(terms.size() - 1).symbol().equals(PRIME)) {
            terms.add(Layout.of(PRIME));
        } else {
            script(terms, Relation.SUP, List.of(Layout.of(PRIME)));
        }
    }

    /** Hangs a script on the last term: after its primes, or on nothing if it has another script there. */
    private static void script(List<Layout> terms, Relation relation, List<Layout> script) {
        if (script.isEmpty()) {
            terms.removeIf(Layout.of(NOTHING)::equals);
            return;
        }
        List<Layout> whole = new ArrayList<>();
        Layout base = Layout.of(NOTHING);
        if (!terms.isEmpty()) {
            List<Layout> present = terms.get(terms.size() - 1)
                    .child(relation)
                    .map(Layout::baseline)
                    .orElse(List.of());
            if (present.stream().allMatch(Trees::isBarePrime)) {
                present.forEach(node -> whole.add(Layout.of(PRIME)));
                base = terms.remove(terms.size() - 1);
            }
        }
        whole.addAll(script);
        terms.add(base.with(relation, Trees.part(whole)));
    }

    private static Layout inAlphabet(String alphabet, Layout term) {
        String name = term.symbol();
        return Vocabulary.isLatinLetter(name) || Vocabulary.isDigit(name)
                ? new Layout(Names.of(alphabet + "{" + name + "}"), List.of(), term.children())
                : term;
    }

    private static Layout symbol(String spelling) {
        return Layout.of(Names.of(spelling));
    }

    private static Layout with(Layout node, Relation relation, List<Layout> part) {
        return part.isEmpty() ? node : node.with(relation, Trees.part(part));
    }

    private static List<Layout> takeFrom(List<Layout> terms, int start) {
        List<Layout> tail = terms.subList(start, terms.size());
        List<Layout> taken = new ArrayList<>(tail);
        tail.clear();
        return taken;
    }
}
