package org.texnib.editing.internal.text;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.document.Paper;

/** Finds the relations and binary operators of a line of LaTeX, through the paper's macros. */
public record Operators(Paper paper) {
    /** Commands that make a relation, and relations that a hand does not tell from others. */
    private static final Pattern RELATION = Pattern.compile(
            "\\\\(not|mathrel|stackrel|overset|underset|x(left|right)arrow|[cC]olon+eqq?|eqq?colon|[lg](ess|tr)sim)");

    public boolean isRelation(Token token) {
        String name = meaning(token);
        return Symbols.standard().role(name) == Symbol.Role.RELATION && !name.equals("\\colon")
                || RELATION.matcher(name).matches();
    }

    public boolean isBinary(Token token) {
        return Symbols.standard().role(meaning(token)) == Symbol.Role.BINARY;
    }

    public boolean isOperator(Token token) {
        return isRelation(token) || isBinary(token);
    }

    /** The index of the relation that a line is aligned at: the first outside brackets, and no lone colon. */
    public OptionalInt firstRelation(List<Token> tokens) {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Symbol.Role role = Symbols.standard().role(token.name());
            depth = Math.max(0, depth + (role == Symbol.Role.OPEN ? 1 : role == Symbol.Role.CLOSE ? -1 : 0));
            boolean script =
                    i > 0 && (tokens.get(i - 1).is("^") || tokens.get(i - 1).is("_"));
            boolean colon = token.is(":")
                    && !(i + 1 < tokens.size() && tokens.get(i + 1).is("="));
            if (depth == 0 && !script && !colon && isRelation(token)) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    /** The index after the relation that starts at this one, with its arguments and scripts. */
    public int endOfRelation(List<Token> tokens, int first) {
        int end = first + 1;
        while (end < tokens.size()) {
            Token before = tokens.get(end - 1);
            Token next = tokens.get(end);
            boolean script = next.is("^") || next.is("_") || before.is("^") || before.is("_");
            boolean argument = next.is("{") && next.start() == before.end();
            if (!script && !argument && !isRelation(next)) {
                break;
            }
            end++;
        }
        return end;
    }

    private String meaning(Token token) {
        boolean known = token.name().length() == 1
                || Symbols.standard().find(token.name()).isPresent();
        return known ? token.name() : new Tokens(paper.expand(token.name())).next();
    }
}
