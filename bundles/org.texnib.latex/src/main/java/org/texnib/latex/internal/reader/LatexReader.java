package org.texnib.latex.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.MathCodes;
import org.texnib.latex.internal.formula.Names;
import org.texnib.latex.internal.formula.Normaliser;
import org.texnib.latex.internal.formula.Placeholders;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.reader.Terms.Argument;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.source.Token;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** A recursive-descent reader of LaTeX mathematics. Each method appends what it reads to a list of terms. */
final class LatexReader {
    private static final Set<String> ENDS = Set.of("", "}", "&", "\\\\", "\\cr", "\\end");
    private static final Pattern OPERATOR_NAME = Pattern.compile("[A-Za-z](?:[A-Za-z0-9-]|\\\\[,;])*+");

    private final Input input;
    private final Terms nodes;
    private Font font = Font.PLAIN;
    private int depth;

    LatexReader(Input input, Terms nodes) {
        this.input = input;
        this.nodes = nodes;
    }

    Layout formula() {
        Optional<Layout> lines = table(false, true);
        return switch (input.next().text()) {
            case "}" -> throw new Malformed("A } has no { before it");
            case "\\end" -> throw new Malformed("\\end{" + input.argument() + "} has no \\begin");
            default -> lines.map(all -> Trees.part(Trees.asTerms(all))).orElse(Layout.of(Vocabulary.NOTHING));
        };
    }

    /** Reads the mathematics that this token opens in text. */
    void inText(String opening, Font inner, List<Layout> terms) {
        Font outer = font;
        font = inner;
        if (opening.equals("\\ensuremath")) {
            terms.addAll(argument(opening).terms());
        } else {
            String closing = opening.equals("$") ? "$" : "\\)";
            sequence(terms, closing);
            input.accept(closing);
        }
        font = outer;
    }

    void descend() {
        if (++depth > Normaliser.DEEPEST) {
            throw new Malformed("The formula is nested more than " + Normaliser.DEEPEST + " deep");
        }
    }

    void ascend() {
        depth--;
    }

    /** Reads rows up to the end of the group or environment. Without {@code cells}, {@code &} only aligns. */
    private Optional<Layout> table(boolean cells, boolean trimmed) {
        List<List<List<Layout>>> rows = new ArrayList<>();
        Font outer = font;
        boolean more = true;
        while (more) {
            List<List<Layout>> row = new ArrayList<>();
            do {
                if (cells || row.isEmpty()) {
                    row.add(new ArrayList<>());
                }
                sequence(row.get(row.size() - 1), "");
                font = outer;
            } while (input.accept("&"));
            more = input.accept("\\\\") || input.accept("\\cr");
            rows.add(trimmed || more ? row.stream().map(Terms::withoutEndGaps).toList() : row);
            if (more) {
                Markup.skipRowGap(input);
            }
        }
        return Trees.tableWithEmptyCells(rows);
    }

    /** Reads up to the end of the cell or up to {@code stop}, and takes neither. */
    private void sequence(List<Layout> terms, String stop) {
        int start = terms.size();
        int first = input.startOfNext();
        int infixAt = -1;
        String infix = "";
        while (!ENDS.contains(input.peek()) && !input.peek().equals(stop)) {
            Token token = input.next();
            switch (token.text()) {
                case "^", "\\sp" -> nodes.addScript(terms, Relation.SUP, token, argument("^"));
                case "_", "\\sb" -> nodes.addScript(terms, Relation.SUB, token, argument("_"));
                case "'" -> prime(token, terms);
                case "\\over", "\\choose", "\\atop" -> {
                    infix = token.text();
                    infixAt = terms.size();
                }
                default -> {
                    if (!word(token, terms)) {
                        atom(token, terms);
                    }
                }
            }
        }
        if (infixAt >= 0) {
            List<Layout> lower = takeFrom(terms, Math.min(infixAt, terms.size()));
            List<Layout> upper = takeFrom(terms, Math.min(start, terms.size()));
            stack(infix, upper, lower, input.spanSince(first), terms);
        }
    }

    /** Takes the rest of a word that starts with the token, if one does. */
    private boolean word(Token first, List<Layout> terms) {
        if (font.style() == Style.PLAIN || !Vocabulary.isLatinLetter(first.text())) {
            return false;
        }
        int after = input.position();
        StringBuilder letters = new StringBuilder(first.text());
        while (Vocabulary.isLatinLetter(input.peek()) || letters.length() > 1 && Vocabulary.isDigit(input.peek())) {
            letters.append(input.next().text());
        }
        if (!font.formsWord(letters.toString())) {
            input.moveTo(after);
            return false;
        }
        String symbol = new Atom(letters.toString(), font.style()).symbol();
        terms.add(nodes.node(symbol, Origin.of(input.spanSince(after - 1), "", maker(first), false)));
        return true;
    }

    private void atom(Token token, List<Layout> terms) {
        descend();
        String text = token.text();
        int start = input.position() - 1;
        int count = terms.size();
        if (token.opaque()) {
            terms.add(nodes.node(text, Origin.of(token.span(), text, token.macro(), true)));
        } else if (text.equals("{")) {
            group(start, terms);
        } else if (Markup.SIZES.contains(text)) {
            delimiter(token, terms);
        } else if (!token.isCommand()) {
            if (!Markup.skip(text, input)) {
                terms.add(symbol(text, token));
            }
        } else if (wrapper(token, terms)) {
            nodes.wrap(terms.subList(count, terms.size()), input.spanSince(start));
        } else if (font.after(token).isPresent()) {
            font = font.after(token).get();
        } else if (!Markup.skip(text, input)) {
            command(token, start, terms);
        }
        ascend();
    }

    /** Reads a command that shows its argument and nothing else, if the token is one. */
    private boolean wrapper(Token token, List<Layout> terms) {
        String text = token.text();
        Optional<Style> style = Style.of(text.equals("\\operatorname") && input.accept("*") ? text + "*" : text);
        if (style.isEmpty()) {
            if (!Markup.startsWrapper(text, input)) {
                return false;
            }
            List<Layout> content = argument(text).terms();
            terms.addAll(text.equals("\\mathop") ? asOperator(content) : content);
        } else if (style.get().isText()) {
            Markup.skipBoxWidth(input);
            requireArgument(text);
            new TextReader(input, nodes, this, terms).read(font.with(style.get(), token));
        } else if (!style.get().isOperator() || !operatorName(style.get(), token, terms)) {
            Font outer = font;
            font = font.with(style.get().isOperator() ? Style.UPRIGHT : style.get(), token);
            terms.addAll(argument(text).terms());
            font = outer;
        }
        return true;
    }

    private boolean operatorName(Style style, Token command, List<Layout> terms) {
        int start = input.position();
        String name = input.argument().replaceAll("(?<!\\\\)\\s", "");
        if (!OPERATOR_NAME.matcher(name).matches() && Placeholders.index(name) < 0) {
            input.moveTo(start);
            return false;
        }
        terms.add(nodes.node(new Atom(name, style).symbol(), command));
        return true;
    }

    private List<Layout> asOperator(List<Layout> content) {
        Atom atom = content.size() == 1 ? Atom.of(content.get(0).symbol()) : new Atom("", Style.PLAIN);
        if (atom.style() != Style.UPRIGHT || !atom.isWord()) {
            return content;
        }
        Style style = input.accept("\\nolimits") ? Style.OPERATOR : Style.OPERATOR_WITH_LIMITS;
        return List.of(Trees.renamed(content.get(0), new Atom(atom.base(), style).symbol()));
    }

    private void command(Token token, int start, List<Layout> terms) {
        String text = token.text();
        switch (text) {
            case "\\begin" -> environment(token, start, terms);
            case "\\xrightarrow", "\\xleftarrow" -> {
                Layout arrow = withOption(symbol("\\" + text.substring(2), token), Relation.SUB);
                terms.add(nodes.with(arrow, Relation.SUP, argument(text)));
            }
            case "\\pmod" -> {
                List<Layout> modulus = argument(text).terms();
                Token whole = new Token(text, input.spanSince(start), token.macro(), false);
                "(mod".chars().forEach(c -> terms.add(nodes.node(Character.toString(c), whole)));
                terms.addAll(modulus);
                terms.add(nodes.node(")", whole));
            }
            case "\\bmod", "\\mod" -> "mod".chars().forEach(c -> terms.add(nodes.node(Character.toString(c), token)));
            case "\\mathchar" -> {
                StringBuilder code = new StringBuilder();
                for (input.accept("\""); code.length() < 4 && input.peek().matches("[0-9A-F]"); ) {
                    code.append(input.next().text());
                }
                Optional<String> name = MathCodes.symbol(code.toString());
                String source = name.orElse(input.textSince(start));
                terms.add(nodes.node(source, Origin.of(input.spanSince(start), source, token.macro(), name.isEmpty())));
            }
            case "\\not" -> {
                List<Layout> negated = argument(text).terms();
                String name = text
                        + (negated.isEmpty()
                                ? Vocabulary.NOTHING
                                : negated.remove(0).symbol());
                terms.add(nodes.node(Names.of(name), Origin.of(input.spanSince(start), name, token.macro(), false)));
                terms.addAll(negated);
            }
            default -> terms.add(withArguments(token, start));
        }
    }

    private Layout withArguments(Token token, int start) {
        String name = Names.of(token.text());
        if (!Names.isKnown(name) && Placeholders.index(name) < 0) {
            Markup.skipGroups(input);
            String source = input.textSince(start);
            return nodes.node(source, Origin.of(input.spanSince(start), source, token.macro(), true));
        }
        Layout node = symbol(token.text(), token);
        for (Relation relation : Vocabulary.arguments(name)) {
            node = name.equals(Vocabulary.ROOT) && relation == Relation.ABOVE
                    ? withOption(node, relation)
                    : nodes.with(node, relation, argument(token.text()));
        }
        return node;
    }

    private void group(int start, List<Layout> terms) {
        List<Layout> content = groupContent();
        if (content.isEmpty() && Set.of("^", "_", "'").contains(input.peek())) {
            terms.add(nodes.node(Vocabulary.NOTHING, Origin.of(input.spanSince(start), "", "", false)));
        } else if (content.size() == 1 && Trees.isTable(Trees.part(content))) {
            Trees.addTable(terms, Trees.part(content));
        } else {
            nodes.wrap(content, input.spanSince(start));
            terms.addAll(content);
        }
    }

    private List<Layout> groupContent() {
        Optional<Layout> content = table(false, false);
        if (!input.accept("}")) {
            throw new Malformed("A { is never closed");
        }
        return content.map(Trees::asTerms).orElseGet(ArrayList::new);
    }

    private void delimiter(Token size, List<Layout> terms) {
        int start = input.position() - 1;
        int count = terms.size();
        if (input.peek().equals("<") || input.peek().equals(">")) {
            Token angle = input.next();
            terms.add(symbol(angle.is("<") ? "\\langle" : "\\rangle", angle));
        } else if (!input.accept(".")) {
            terms.addAll(argument(size.text()).terms());
        }
        nodes.wrap(terms.subList(count, terms.size()), input.spanSince(start));
        if (size.is("\\left")) {
            sequence(terms, "\\right");
            if (input.peek().equals("\\right")) {
                delimiter(input.next(), terms);
            }
        }
    }

    private void environment(Token begin, int start, List<Layout> terms) {
        String name = input.argument().strip();
        Environment environment = Environment.named(name);
        if (!environment.isKnown()) {
            Environment.skipTo(name, input);
            String source = input.textSince(start);
            terms.add(nodes.node(source, Origin.of(input.spanSince(start), source, begin.macro(), true)));
            return;
        }
        environment.skipArguments(input);
        Span opening = input.spanSince(start);
        Optional<Layout> table = table(environment.hasCells(), true);
        int end = input.startOfNext();
        if (!input.accept("\\end")) {
            throw new Malformed("\\begin{" + name + "} is never ended");
        }
        String ended = input.argument().strip();
        if (!ended.equals(name)) {
            throw new Malformed("\\begin{" + name + "} is ended by \\end{" + ended + "}");
        }
        environment
                .opening()
                .ifPresent(bracket -> terms.add(nodes.node(bracket, Origin.of(opening, "", begin.macro(), false))));
        table.ifPresent(cells -> Trees.addTable(terms, cells));
        environment
                .closing()
                .ifPresent(bracket ->
                        terms.add(nodes.node(bracket, Origin.of(input.spanSince(end), "", begin.macro(), false))));
    }

    private void requireArgument(String command) {
        if (ENDS.contains(input.peek())
                || input.peek().equals("^")
                || input.peek().equals("_")) {
            throw new Malformed(command + " lacks its argument");
        }
    }

    private Argument argument(String command) {
        requireArgument(command);
        int start = input.startOfNext();
        List<Layout> terms = new ArrayList<>();
        if (input.accept("{")) {
            descend();
            terms.addAll(groupContent());
            ascend();
        } else {
            atom(input.next(), terms);
        }
        // An empty argument is not the base of the script after it.
        terms.removeIf(Trees::isEmptyCell);
        return new Argument(terms, input.spanSince(start));
    }

    private Layout withOption(Layout node, Relation relation) {
        int start = input.startOfNext();
        if (!input.accept("[")) {
            return node;
        }
        List<Layout> terms = new ArrayList<>();
        sequence(terms, "]");
        if (!input.accept("]")) {
            throw new Malformed("A [ that starts an optional argument is never closed");
        }
        return nodes.with(node, relation, new Argument(terms, input.spanSince(start)));
    }

    private void stack(String infix, List<Layout> upper, List<Layout> lower, Span span, List<Layout> terms) {
        if (infix.equals("\\atop")) {
            Trees.table(List.of(List.of(upper), List.of(lower))).ifPresent(table -> Trees.addTable(terms, table));
            return;
        }
        String symbol = infix.equals("\\over") ? Vocabulary.FRACTION : Vocabulary.BINOMIAL;
        Layout bar = nodes.with(
                nodes.node(symbol, Origin.of(span, infix, "", false)), Relation.ABOVE, new Argument(upper, span));
        terms.add(nodes.with(bar, Relation.BELOW, new Argument(lower, span)));
    }

    private void prime(Token token, List<Layout> terms) {
        Layout prime = nodes.node(Vocabulary.PRIME, token);
        if (terms.isEmpty() || terms.get(terms.size() - 1).symbol().equals(Vocabulary.PRIME)) {
            terms.add(prime);
        } else {
            nodes.addScript(terms, Relation.SUP, token, new Argument(List.of(prime), token.span()));
        }
    }

    private Layout symbol(String spelling, Token token) {
        String name = Names.of(spelling);
        String set = font.set(name);
        return nodes.node(
                set, Origin.of(token.span(), spelling, set.equals(name) ? token.macro() : maker(token), false));
    }

    private String maker(Token token) {
        return token.macro().isEmpty() ? font.macro() : token.macro();
    }

    private static List<Layout> takeFrom(List<Layout> terms, int start) {
        List<Layout> tail = terms.subList(start, terms.size());
        List<Layout> taken = new ArrayList<>(tail);
        tail.clear();
        return taken;
    }
}
