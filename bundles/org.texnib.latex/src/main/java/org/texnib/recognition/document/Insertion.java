package org.texnib.recognition.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.texnib.latex.internal.document.Lines;
import org.texnib.latex.internal.document.Mode;
import org.texnib.latex.internal.document.Preamble;
import org.texnib.latex.internal.document.Scanner;
import org.texnib.latex.internal.source.Tokens;

/** The edits that put a formula, or the packages that it needs, into a document. */
public final class Insertion {
    private Insertion() {}

    /**
     * Replaces the selection by the formula: bare in mathematics, between delimiters elsewhere. The edit may take in
     * blanks next to the selection. Blank LaTeX changes nothing.
     *
     * @param display whether the formula gets lines of its own, where it can have them
     * @throws IndexOutOfBoundsException if the selection is not in the text
     */
    public static Edit of(String text, int offset, int length, String latex, boolean display, Delimiters delimiters) {
        return of(text, offset, length, latex, display, delimiters, Paper.empty());
    }

    /** The same, for a text that uses macros from other files of the paper. */
    public static Edit of(
            String text, int offset, int length, String latex, boolean display, Delimiters delimiters, Paper paper) {
        Objects.checkFromIndexSize(offset, length, text.length());
        List<String> formula =
                latex.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (formula.isEmpty()) {
            return new Edit(offset, 0, "");
        }
        Mode mode = Scanner.modeAt(text, offset, paper.switches());
        Lines lines = Lines.at(text, offset);
        if (display && mode == Mode.TEXT) {
            return displayed(text, offset, offset + length, formula, delimiters.display(), lines);
        }
        String content = String.join(mode == Mode.LITERAL ? " " : lines.next(), formula);
        // Neither a comment nor a stray backslash may swallow what follows.
        if (mode != Mode.LITERAL && Lines.hasComment(formula.get(formula.size() - 1))) {
            content += lines.next();
        } else if (Tokens.isEscaped(content, content.length())) {
            content += " ";
        }
        String lead = Tokens.isEscaped(text, offset) ? " " : "";
        if (mode == Mode.MATH) {
            return bare(text, offset, length, lead + content);
        }
        Delimiters.Inline inline = delimiters.inline();
        return new Edit(offset, length, lead + inline.opening() + content + inline.closing());
    }

    /** Adds a line for each package near the top of the preamble; empty if the text has no preamble. */
    public static Optional<Edit> ofPackages(String mainText, List<String> packages) {
        if (packages.isEmpty()) {
            return Optional.empty();
        }
        return Preamble.placeForPackages(mainText).map(offset -> {
            String lineBreak = Lines.at(mainText, offset).next();
            StringBuilder lines = new StringBuilder();
            packages.forEach(name ->
                    lines.append(lineBreak).append("\\usepackage{").append(name).append('}'));
            return new Edit(offset, 0, lines + (Lines.endsLine(mainText, offset) ? "" : lineBreak));
        });
    }

    private static Edit bare(String text, int offset, int length, String latex) {
        int last = offset;
        while (last > 0 && Character.isWhitespace(text.charAt(last - 1))) {
            last--;
        }
        boolean isScript = last > 0 && "^_".indexOf(text.charAt(last - 1)) >= 0 && !Tokens.isEscaped(text, last - 1);
        if (isScript && latex.length() > 1) {
            return new Edit(offset, length, "{" + latex + "}");
        }
        String lead = "";
        if (Character.isLetter(latex.charAt(0)) && Tokens.endsInControlWord(text, offset)) {
            lead = " ";
        } else if ("[*".indexOf(latex.charAt(0)) >= 0 && text.startsWith("\\\\", last - 2)) {
            // It would be taken for an option of the line break.
            lead = "{}";
        }
        if (!Tokens.endsInControlWord(latex, latex.length())) {
            return new Edit(offset, length, lead + latex);
        }
        // The space also keeps the next letter that is typed out of the command's name.
        return new Edit(offset, length + (text.startsWith(" ", offset + length) ? 1 : 0), lead + latex + " ");
    }

    private static Edit displayed(
            String text, int start, int end, List<String> formula, Delimiters.Display display, Lines lines) {
        int from = Lines.startOfBlanks(text, start);
        int to = Lines.endOfBlanks(text, end);
        StringBuilder block = new StringBuilder(Lines.startsLine(text, from) ? lines.indentation() : lines.next());
        block.append(display.opening());
        for (String line : formula.size() == 1 ? rows(formula.get(0), lines.step()) : formula) {
            block.append(lines.next()).append(lines.step()).append(line);
        }
        block.append(lines.next()).append(display.closing());
        return new Edit(from, to - from, block + (Lines.endsLine(text, to) ? "" : lines.next()));
    }

    /** A formula of several lines gets as many in the source. */
    private static List<String> rows(String latex, String step) {
        Tokens tokens = new Tokens(latex);
        if (!tokens.accept("\\begin") || !List.of("aligned", "gathered").contains(tokens.argument())) {
            return List.of(latex);
        }
        int start = tokens.position();
        List<String> rows = new ArrayList<>(List.of(latex.substring(0, start)));
        int depth = 0;
        for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
            if (depth == 0 && token.equals("\\end")) {
                int end = tokens.position() - token.length();
                rows.add(step + latex.substring(start, end).strip());
                rows.add(latex.substring(end));
                return rows.stream().filter(row -> !row.isBlank()).toList();
            } else if (depth == 0 && token.equals("\\\\") && latex.startsWith(" ", tokens.position())) {
                rows.add(step + latex.substring(start, tokens.position()).strip());
                start = tokens.position();
            } else if (token.equals("{") || token.equals("\\begin")) {
                depth++;
            } else if (token.equals("}") || token.equals("\\end")) {
                depth--;
            }
        }
        return List.of(latex);
    }
}
