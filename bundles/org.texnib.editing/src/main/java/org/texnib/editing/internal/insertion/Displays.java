package org.texnib.editing.internal.insertion;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texnib.editing.internal.text.Operators;
import org.texnib.editing.internal.text.Token;
import org.texnib.latex.internal.document.Lines;
import org.texnib.recognition.document.Delimiters;

/** Writes several lines as an environment. */
final class Displays {
    private static final Pattern USED =
            Pattern.compile("\\\\begin\\{((?:align|eqnarray|gather)\\*?|split|aligned|gathered)}");

    private Displays() {}

    /** A whole display, in the environment that the text uses most for such lines. */
    static String of(String text, List<String> lines, Lines layout, Delimiters.Display usual, Operators operators) {
        boolean aligned = nested(lines, operators).equals("aligned");
        Map<String, Long> uses = USED.matcher(text)
                .results()
                .filter(found -> !isCommentedOut(text, found.start()))
                .collect(Collectors.groupingBy(found -> found.group(1), Collectors.counting()));
        boolean numbered = uses.getOrDefault("align", 0L) > uses.getOrDefault("align*", 0L)
                || usual == Delimiters.Display.EQUATION && !uses.containsKey("align*");
        // The first of equals wins.
        List<String> candidates = aligned
                ? List.of(numbered ? "align" : "align*", "align*", "align", "eqnarray*", "eqnarray", "split", "aligned")
                : List.of(numbered ? "gather" : "gather*", "gather*", "gather", "gathered");
        String name = Collections.max(candidates, Comparator.comparingLong(it -> uses.getOrDefault(it, 0L)));
        if (!name.equals("split") && !name.endsWith("ed")) {
            return environment(name, lines, layout, operators);
        }
        Lines inner = new Lines(layout.ending(), layout.indentation() + layout.step(), layout.step());
        return usual.opening()
                + inner.next()
                + environment(name, lines, inner, operators)
                + layout.next()
                + usual.closing();
    }

    /** The environment for these lines inside a formula. */
    static String nested(List<String> lines, Operators operators) {
        boolean related = lines.stream()
                .anyMatch(line -> operators.firstRelation(Token.of(line)).isPresent());
        return related ? "aligned" : "gathered";
    }

    static String environment(String name, List<String> lines, Lines layout, Operators operators) {
        String start = layout.next() + layout.step();
        return lines.stream()
                .map(line -> Cells.guarded(row(name, line, operators)))
                .collect(Collectors.joining(
                        " \\\\" + start, "\\begin{" + name + "}" + start, layout.next() + "\\end{" + name + "}"));
    }

    private static String row(String environment, String line, Operators operators) {
        if (environment.startsWith("gather") || Token.of(line).stream().anyMatch(token -> token.is("&"))) {
            return line;
        } else if (!environment.startsWith("eqnarray")) {
            return Cells.aligned(line, operators);
        }
        Cells.Sides sides = Cells.sides(line, operators);
        return (sides.left() + " &" + sides.relation() + "& " + sides.right()).stripLeading();
    }

    private static boolean isCommentedOut(String text, int offset) {
        int start = offset;
        while (!Lines.startsLine(text, start)) {
            start--;
        }
        return Lines.hasComment(text.substring(start, offset));
    }
}
