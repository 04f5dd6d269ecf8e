package org.texnib.latex.internal.reader;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.texnib.latex.internal.formula.Vocabulary;

/** Skips what handwriting does not show: thin spaces, sizes, labels, colours. */
final class Markup {
    private static final Set<String> SILENT = Vocabulary.words(
            "$ ~ \\( \\) \\[ \\] \\, \\; \\: \\! \\> \\/ \\* \\- \\'"
                    + " \\hfil \\negmedspace \\negthickspace \\enspace \\enskip \\thinspace \\medspace \\thickspace \\negthinspace \\space \\hfill"
                    + " \\limits \\nolimits \\displaystyle \\textstyle \\scriptstyle \\scriptscriptstyle \\nonumber \\notag"
                    + " \\noindent \\hline \\strut \\mathstrut \\allowbreak \\nobreak \\relax \\protect \\qedhere"
                    + " \\xspace \\displaybreak \\tiny \\scriptsize \\footnotesize \\small \\normalsize \\large \\Large"
                    + " \\LARGE \\huge \\Huge \\qed \\unboldmath \\displaylimits \\linebreak \\toprule \\midrule \\bottomrule \\nolinebreak");
    private static final Set<String> SILENT_WITH_ARGUMENT = Vocabulary.words("\\label \\tag \\ref \\eqref \\cite"
            + " \\phantom \\hphantom \\vphantom \\hspace \\vspace \\mspace \\color \\textcolor \\intertext"
            + " \\shortintertext \\cline \\noalign \\raisebox \\footnote \\index");
    private static final Set<String> SKIPS = Vocabulary.words("\\kern \\mkern \\hskip \\mskip");

    /** Commands that show only their last argument, with the number of those before it. */
    private static final Map<String, Integer> BEFORE_CONTENT =
            Map.of("\\multicolumn", 2, "\\mathchoice", 3, "\\hyperlink", 1, "\\hypertarget", 1, "\\href", 1);

    /** Commands that show their argument and nothing else. */
    private static final Set<String> WRAPPERS = Vocabulary.words("\\mathop \\mathbin \\mathrel \\mathord \\mathopen"
            + " \\mathclose \\mathpunct \\mathinner \\ensuremath \\smash \\mathclap \\mathllap \\mathrlap \\lefteqn"
            + " \\shoveleft \\shoveright \\substack \\vcenter");

    /** Commands that size the delimiter after them. */
    static final Set<String> SIZES = Vocabulary.words("\\left \\middle \\right \\big \\Big \\bigg \\Bigg \\bigl \\Bigl"
            + " \\biggl \\Biggl \\bigr \\Bigr \\biggr \\Biggr \\bigm \\Bigm \\biggm \\Biggm");

    private static final Pattern LENGTH =
            Pattern.compile("\\s*+[-+]?[0-9.]*+\\s*+(pt|mm|cm|in|ex|em|mu|bp|\\\\jot|\\\\[a-z]*skip[a-z]*)\\s*");
    private static final int LONGEST_LENGTH = 24;

    private Markup() {}

    /** Whether the token, just taken, shows nothing. If so its arguments are taken too. */
    static boolean skip(String token, Input tokens) {
        if (SILENT_WITH_ARGUMENT.contains(token)) {
            tokens.accept("*");
            skipOption(tokens);
            tokens.argument();
            return true;
        }

        if (SKIPS.contains(token) || token.startsWith("\\") && token.endsWith("penalty")) {
            tokens.accept("=");
            while (tokens.peek().length() == 1 && "-+.0123456789".contains(tokens.peek())) {
                tokens.next();
            }
            if (SKIPS.contains(token) && Vocabulary.isLatinLetter(tokens.next().text())) {
                tokens.next();
            }
            return true;
        }
        return SILENT.contains(token)
                || (token.charAt(0) == '\\' && token.substring(1).isBlank());
    }

    /** Whether the token, just taken, shows its last argument and nothing else. If so the others are taken. */
    static boolean startsWrapper(String token, Input tokens) {
        if (token.equals("\\smash")) {
            skipOption(tokens);
        }
        for (int i = 0; i < BEFORE_CONTENT.getOrDefault(token, 0); i++) {
            tokens.argument();
        }
        return WRAPPERS.contains(token) || BEFORE_CONTENT.containsKey(token);
    }

    /** Takes the {@code to 2em} of a box. */
    static void skipBoxWidth(Input tokens) {
        int start = tokens.position();
        boolean sized = tokens.accept("t") && tokens.accept("o");
        while (sized && !tokens.peek().equals("{") && !tokens.peek().isEmpty()) {
            tokens.next();
        }
        if (!sized || tokens.peek().isEmpty()) {
            tokens.moveTo(start);
        }
    }

    /** Takes what looks like the arguments of an unknown command: groups, and what is glued to the name before one. */
    static void skipGroups(Input tokens) {
        int end = tokens.position();
        if (tokens.peek().equals("@")) {
            // The spacing of a diagram.
            while (!tokens.peek().equals("{") && !tokens.peek().isEmpty()) {
                tokens.next();
            }
        } else if (tokens.startOfNext() == end && !tokens.accept("*") && tokens.accept("[")) {
            while (!Set.of("", "{", "}").contains(tokens.peek())
                    && !tokens.next().is("]")) {
                // The option counts only if a group follows.
            }
        }
        while (tokens.peek().equals("{")) {
            tokens.argument();
            end = tokens.position();
        }
        tokens.moveTo(end);
    }

    private static void skipOption(Input tokens) {
        if (tokens.accept("[")) {
            tokens.upTo("]");
        }
    }

    /** Takes the {@code [2pt]} of a line break, but not the {@code [0, 1]} that starts the next line. */
    static void skipRowGap(Input tokens) {
        int start = tokens.position();
        if (tokens.startOfNext() == start && tokens.accept("*")) {
            start++;
        }
        if (tokens.accept("[")) {
            StringBuilder option = new StringBuilder();
            while (!tokens.peek().equals("]") && !tokens.peek().isEmpty() && option.length() < LONGEST_LENGTH) {
                option.append(tokens.next().text());
            }
            boolean isLength = option.length() > 2 && LENGTH.matcher(option).matches();
            if (!isLength || !tokens.accept("]")) {
                tokens.moveTo(start);
            }
        }
    }
}
