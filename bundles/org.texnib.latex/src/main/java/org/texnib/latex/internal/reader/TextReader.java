package org.texnib.latex.internal.reader;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Placeholders;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.source.Token;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.recognition.layout.Layout;

/** Reads text inside a formula, as one node for each word. A word keeps the spaces after it, and the first those before. */
final class TextReader {
    private static final Set<String> SPACES = Set.of("~", "\\ ", "\\,", "\\;", "\\:", "\\space", "\\enspace", "\\\\");
    private static final Set<String> ACCENTS = Vocabulary.words("\\' \\` \\\" \\^ \\~ \\= \\. \\c \\v \\H \\u");
    private static final Set<String> CHARACTERS = Vocabulary.words("\\% \\& \\# \\$ \\_ \\{ \\} \\ss \\o \\l \\ae \\aa"
            + " \\oe \\i \\S \\ldots \\dots \\textendash \\textemdash");
    private static final Set<String> REFERENCES = Vocabulary.words("\\ref \\eqref \\cite");

    private final Input input;
    private final Terms nodes;
    private final LatexReader mathematics;
    private final List<Layout> terms;

    private final StringBuilder word = new StringBuilder();
    private Optional<Origin> origin = Optional.empty();
    private Font wordFont = Font.PLAIN;

    /** Appends to the terms. */
    TextReader(Input input, Terms nodes, LatexReader mathematics, List<Layout> terms) {
        this.input = input;
        this.nodes = nodes;
        this.mathematics = mathematics;
        this.terms = terms;
    }

    /** Reads the argument of a text command. */
    void read(Font font) {
        argument(font);
        endWord();
    }

    private void argument(Font outer) {
        mathematics.descend();
        if (!input.accept("{")) {
            input.moveTo(input.startOfNext());
            piece(input.nextOrBlank(), outer);
        } else {
            Font font = outer;
            for (Token token = input.nextOrBlank(); !token.is("}"); token = input.nextOrBlank()) {
                font = piece(token, font);
            }
        }
        mathematics.ascend();
    }

    /** Gives the font for what follows. */
    private Font piece(Token token, Font font) {
        String text = token.text();
        int start = input.position() - 1;
        if (text.isEmpty()) {
            throw new Malformed("A { is never closed");
        } else if (token.is("{")) {
            input.moveTo(start);
            argument(font);
        } else if (token.is("$") || token.is("\\(") || token.is("\\ensuremath")) {
            endWord();
            mathematics.inText(text, new Font(Style.PLAIN, font.bold(), font.macro()), terms);
        } else if (token.isBlank() || SPACES.contains(text)) {
            if (!token.isComment() && !word.toString().endsWith(" ")) {
                word.append(' ');
                origin = origin.map(found -> found.wrappedIn(token.span()));
            }
        } else if (!token.isCommand() && !"#&^_}".contains(text) || CHARACTERS.contains(text)) {
            add(token.isCommand() && Tokens.isLetter(text.charAt(1)) ? "{" + text + "}" : text, token, start, font);
        } else if (ACCENTS.contains(text)) {
            add(text + "{" + input.argument() + "}", token, start, font);
        } else {
            return command(token, start, font);
        }
        return font;
    }

    private Font command(Token token, int start, Font font) {
        String text = token.text();
        Optional<Font> declared = font.after(token);
        Optional<Style> style = Style.of(text).filter(Style::isText);
        if (declared.isPresent()) {
            input.moveTo(input.startOfNext());
            return declared.get();
        } else if (style.isPresent()) {
            boolean keeps = style.get() == Style.TEXT && !text.startsWith("\\textn") && !text.equals("\\textrm");
            argument(keeps ? font : font.with(style.get(), token));
        } else if (Vocabulary.isGap(text)) {
            endWord();
            terms.add(nodes.node(text, token));
        } else if (Placeholders.index(text) >= 0) {
            endWord();
            terms.add(nodes.node(new Atom(text, font.style()).symbol(), token));
        } else if (REFERENCES.contains(text) || !Markup.skip(text, input)) {
            Markup.skipGroups(input);
            endWord();
            // In braces of its own, so that it is not taken for a word.
            String source = "{" + new Atom(input.textSince(start), font.style()).symbol() + "}";
            terms.add(nodes.node(source, Origin.of(input.spanSince(start), text, token.macro(), true)));
        } else if (Tokens.isLetter(text.charAt(text.length() - 1)) && input.position() == start + 1) {
            input.moveTo(input.startOfNext());
        }
        return font;
    }

    private void add(String text, Token token, int start, Font font) {
        if (origin.isPresent() && (word.toString().endsWith(" ") || font.style() != wordFont.style())) {
            endWord();
        }
        Span span = origin.map(Origin::own).orElse(token.span()).union(input.spanSince(start));
        origin = Optional.of(Origin.of(span, "", token.macro().isEmpty() ? font.macro() : token.macro(), false));
        wordFont = font;
        word.append(text);
    }

    private void endWord() {
        origin.ifPresent(found -> terms.add(nodes.node(new Atom(word.toString(), wordFont.style()).symbol(), found)));
        origin = Optional.empty();
        word.setLength(0);
    }
}
