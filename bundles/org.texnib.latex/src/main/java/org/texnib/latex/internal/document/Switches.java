package org.texnib.latex.internal.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.macros.Macro;
import org.texnib.latex.internal.macros.Parameter;
import org.texnib.latex.internal.source.Tokens;

/** The commands and environments that change the mode: LaTeX's own, and those that an author builds on them. */
public final class Switches {
    private static final Set<String> MATH_ENVIRONMENTS = Vocabulary.words("math displaymath equation eqnarray align"
            + " alignat flalign xalignat xxalignat multline gather IEEEeqnarray subeqnarray dmath empheq tikzcd");
    private static final Set<String> VERBATIM_ENVIRONMENTS = Vocabulary.words(
            "verbatim Verbatim BVerbatim LVerbatim lstlisting minted comment alltt filecontents spverbatim");
    private static final Set<String> TEXT_ARGUMENT = Vocabulary.words("\\text \\textrm \\textbf \\textit \\textsf"
            + " \\texttt \\textsc \\textup \\textsl \\textnormal \\emph \\intertext \\shortintertext \\tag \\footnote");
    private static final Set<String> BOXED_ARGUMENT =
            Vocabulary.words("\\mbox \\hbox \\fbox \\makebox \\caption \\title"
                    + " \\chapter \\section \\subsection \\subsubsection \\paragraph");
    private static final Set<String> MATH_ARGUMENT = Vocabulary.words("\\ensuremath \\boxed");

    /** A longer macro does more than switch the mode. */
    private static final int LONGEST_BODY = 500;

    private final Set<String> environments = new HashSet<>();
    private final Set<String> withMathArgument = new HashSet<>();
    private final Map<String, String> openers = new HashMap<>();
    private final Map<String, String> closers = new HashMap<>();

    /** A copy that can learn more. */
    public Switches copy() {
        Switches copy = new Switches();
        copy.environments.addAll(environments);
        copy.withMathArgument.addAll(withMathArgument);
        copy.openers.putAll(openers);
        copy.closers.putAll(closers);
        return copy;
    }

    boolean isMathEnvironment(String name) {
        return MATH_ENVIRONMENTS.contains(unstarred(name)) || environments.contains(name);
    }

    static boolean isVerbatimEnvironment(String name) {
        return VERBATIM_ENVIRONMENTS.contains(unstarred(name));
    }

    /** The mode of the command's argument, if the command decides it. */
    Optional<Mode> argumentOf(String command, Mode current) {
        if (MATH_ARGUMENT.contains(command) || withMathArgument.contains(command)) {
            return Optional.of(Mode.MATH);
        }
        boolean boxed = BOXED_ARGUMENT.contains(command) || (current == Mode.MATH && TEXT_ARGUMENT.contains(command));
        return boxed ? Optional.of(Mode.BOXED_TEXT) : Optional.empty();
    }

    /** For a macro such as {@code \be}, what will close the formula that it opens: an environment or {@code \]}. */
    Optional<String> openedBy(String command) {
        return Optional.ofNullable(openers.get(command));
    }

    /** For a macro such as {@code \ee}, what it closes. */
    Optional<String> closedBy(String command) {
        return Optional.ofNullable(closers.get(command));
    }

    void learn(Macro macro) {
        String name = macro.name();
        environments.remove(name);
        withMathArgument.remove(name);
        openers.remove(name);
        closers.remove(name);
        if (macro.body().length() > LONGEST_BODY) {
            return;
        }
        Optional<String> opened = delimiter(macro.body(), "\\begin", "\\[");
        Optional<String> closed = delimiter(macro.body(), "\\end", "\\]");
        if (macro.kind() == Macro.Kind.ENVIRONMENT) {
            if (opened.isPresent() && closed.isEmpty()) {
                environments.add(name);
            }
        } else if (opened.isPresent() != closed.isPresent()) {
            opened.ifPresent(closing -> openers.put(name, closing));
            closed.ifPresent(closing -> closers.put(name, closing));
        } else if (macro.parameters().equals(List.of(Parameter.REQUIRED)) && setsAsMath(macro.body())) {
            withMathArgument.add(name);
        }
    }

    private static boolean setsAsMath(String body) {
        int parameter = body.indexOf("#1");
        return parameter >= 0 && Scanner.modeAt(body, parameter, new Switches()) == Mode.MATH;
    }

    private Optional<String> delimiter(String body, String command, String bracket) {
        Tokens tokens = new Tokens(body);
        for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
            if (token.equals(bracket)) {
                return Optional.of("\\]");
            } else if (token.equals(command)) {
                String name = tokens.argument();
                if (isMathEnvironment(name)) {
                    return Optional.of(name);
                }
            }
        }
        return Optional.empty();
    }

    static String unstarred(String name) {
        return name.endsWith("*") ? name.substring(0, name.length() - 1) : name;
    }
}
