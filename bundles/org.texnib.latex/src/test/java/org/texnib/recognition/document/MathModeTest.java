package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An at sign marks the caret. */
class MathModeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a $x@$ b",
                "$@$",
                "$$@$$",
                "$$a$$ $@",
                "$a$$b@$",
                "\\(@\\)",
                "\\[ @ \\]",
                "$\\$@$",
                "\\\\$@$",
                "5\\% $@$",
                "\\begin{equation}\n\n@\n\\end{equation}",
                "\\begin {align*} a \\\\[2pt] @",
                "\\begin{IEEEeqnarray}{rCl}@",
                "\\[\\begin{cases} a \\end{cases} @\\]",
                "\\textbf{b $x@$}",
                "\\ensuremath{@}",
                "$\\text{a} @$",
                "$\\text{a $@$}$",
                "$\\text{a $b$} @$",
                "$a % $\n@$",
                "$a\n% remark\n@$",
                "$a\r\n@\r\nb$",
                "$\\text@{a}$",
                "\\verb|%| $@$",
                "\\url{a%b} $@$",
                "\\newcommand{\\R}{@}",
                "\\begin{tikzcd} @ \\end{tikzcd}",
                "\\newcommand{\\be}{\\begin{equation}} \\be @",
                "\\newenvironment{eq}{\\[}{\\]} \\begin{eq} @",
                "\\newcommand{\\eq}[1]{\\[#1\\]} \\eq{@}",
                "\\path (a) node {$@$};"
            })
    void isInMathematics(String marked) {
        assertThat(isMath(marked)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@",
                "@$x$",
                "$x$@",
                "$$x$$@",
                "\\(x\\)@",
                "\\[x\\]@",
                "\\$ @",
                "a \\\\[2pt] @",
                "% $\n@",
                "% $\r@",
                "$a % @\n$",
                "$\\text{@}$",
                "$\\mbox{a {b} @}$",
                "\\begin{align} \\intertext{@}",
                "\\ensuremath{x} @",
                "\\verb|$| @",
                "\\verb*+$+ @",
                "\\verb|$@|",
                "\\lstinline[language=sh]{$} @",
                "\\mintinline{sh}|$| @",
                "\\begin{verbatim}$\\end{verbatim} @",
                "\\begin{lstlisting}\n$@\n\\end{lstlisting}",
                "\\begin{equation}x\\end{equation}@",
                "\\begin{subequations}@",
                "forgot $x\n\n@",
                "forgot $x\r\n \r\nso @",
                "\\[ forgot \\section{a} @",
                "\\begin{tabular}{>{$}c} @",
                "\\newcommand{\\be}{\\begin{equation}} @",
                "\\def\\m{$} @",
                "\\def\\be{\\[}\\def\\ee{\\]} \\be x \\ee @",
                "{ $ } @"
            })
    void isOutsideMathematics(String marked) {
        assertThat(isMath(marked)).isFalse();
    }

    @Test
    void knowsTheSwitchesOfThePaper() {
        Paper paper = Paper.of("\\newcommand{\\be}{\\begin{equation}}");
        assertThat(MathMode.isMath("\\be x", 5, paper)).isTrue();
        assertThat(MathMode.isMath("\\be x", 5)).isFalse();
    }

    @Test
    void findsTheWholeFormulaAroundTheCaret() {
        String text = "a $x \\text{ if $y$}$ b \\begin{alignat}{2} z \\end{alignat}";
        assertThat(MathMode.formulaAt(text, text.indexOf('y'))).contains(new Formula(2, 20, 3, 19, false));
        assertThat(MathMode.formulaAt(text, 20)).isPresent();
        assertThat(MathMode.formulaAt(text, 21)).isEmpty();
        Optional<Formula> display = MathMode.formulaAt(text, text.indexOf('z'));
        assertThat(display.filter(Formula::display).map(formula -> formula.content(text)))
                .contains("z");
    }

    private static boolean isMath(String marked) {
        return MathMode.isMath(marked.replace("@", ""), marked.indexOf('@'));
    }
}
