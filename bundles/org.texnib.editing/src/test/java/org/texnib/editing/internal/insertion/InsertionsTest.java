package org.texnib.editing.internal.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.recognition.document.Delimiters;
import org.texnib.recognition.document.Paper;

class InsertionsTest {
    private static final String THREE = "\\begin{aligned} a &= b \\\\ &= c \\\\ &\\quad + d \\end{aligned}";

    /** The caret is at ‸, and a selection reaches from there to ›. A ¶ is a line end. */
    private static String insert(String marked, String latex, boolean apart) {
        String text = marked.replace('¶', '\n').replace("‸", "").replace("›", "");
        int offset = marked.indexOf('‸');
        int length = Math.max(0, marked.indexOf('›') - 1 - offset);
        Paper paper = Paper.of(text);
        return Insertions.of(text, offset, length, latex, apart, paper.delimiters(), paper)
                .applyTo(text)
                .replace('\n', '¶');
    }

    private static void assertRows(String environment, String before, String latex, boolean apart, String after) {
        String around = "\\begin{" + environment + "}%s\\end{" + environment + "}";
        if (environment.matches("split|cases|pmatrix")) {
            around = "\\[" + around + "\\]";
        }
        assertThat(insert(around.formatted(before), latex, apart)).isEqualTo(around.formatted(after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            align    | ¶  a &= b \\\\¶‸¶                  | = 2c          | ¶  a &= b \\\\¶  &= 2c¶
            align    | ¶  a &= b¶  ‸¶                     | = 2c          | ¶  a &= b \\\\¶  &= 2c¶
            align    | ¶  a &= b % why¶‸¶                 | = 2c          | ¶  a &= b \\\\ % why¶  &= 2c¶
            align    | ¶  a &= b\\\\¶‸¶  c &= d¶          | x < y         | ¶  a &= b\\\\¶  x &< y\\\\¶  c &= d¶
            align    | ¶  a &= b \\\\‸¶  c &= d¶          | = e           | ¶  a &= b \\\\¶  &= e \\\\¶  c &= d¶
            align    | ¶  a &= b \\\\¶  &‸¶               | = c           | ¶  a &= b \\\\¶  &= c¶
            align    | ¶  ab &= b \\\\¶     &= c \\\\¶‸¶  | x = d         | ¶  ab &= b \\\\¶     &= c \\\\¶   x &= d¶
            align*   | ¶a & = b¶\\\\¶‸¶                   | \\leq c       | ¶a & = b¶\\\\¶& \\leq c¶
            align    | ¶a ={}& b \\\\¶‸¶                  | = c           | ¶a ={}& b \\\\¶={}& c¶
            align    | ¶& a = b \\\\¶‸¶                   | c = d         | ¶& a = b \\\\¶& c = d¶
            align    | ¶a &= b \\\\¶‸¶                    | + c           | ¶a &= b \\\\¶&\\quad + c¶
            align    | ¶a &= b \\\\¶‸¶                    | P(x = 1) := c | ¶a &= b \\\\¶P(x = 1) &:= c¶
            align    | ¶a &= b \\\\¶‸¶                    | [a] = c       | ¶a &= b \\\\¶{}[a] &= c¶
            align    | ¶a &= b + ‸¶                       | c             | ¶a &= b + c¶
            align    | ¶a &= b +¶‸¶                       | c             | ¶a &= b +¶c¶
            align    | ¶a &= b \\\\¶‸c &= d›¶             | x = y         | ¶a &= b \\\\¶x &= y¶
            align    | ¶a &= \\frac{‸}{2}¶                | x = y         | ¶a &= \\frac{x = y}{2}¶
            align    | ¶‸¶                                | x = y         | ¶  x &= y¶
            split    | ¶ a &= b¶‸¶                        | = c           | ¶ a &= b \\\\¶ &= c¶
            gather   | ¶  a = b¶‸¶                        | c = d         | ¶  a = b \\\\¶  c = d¶
            multline | ¶  a = b \\\\¶‸¶                   | + c           | ¶  a = b \\\\¶  + c¶
            eqnarray | ¶  a &=& b¶‸¶                      | \\leq c       | ¶  a &=& b \\\\¶  &\\leq& c¶
            eqnarray | ¶  a & = & b¶‸¶                    | + c           | ¶  a & = & b \\\\¶  & & + c¶
            cases    | ¶  1 & x > 0 \\\\¶‸¶               | 0 \\text{ else} | ¶  1 & x > 0 \\\\¶  0 & \\text{ else}¶
            cases    | ¶  1, & x > 0¶‸¶                   | f(a, b), x < 0 | ¶  1, & x > 0 \\\\¶  f(a, b), & x < 0¶
            pmatrix  | ¶  a & b¶‸¶                        | c + 1 \\quad d | ¶  a & b \\\\¶  c + 1 & d¶
            pmatrix  | ¶  a&b&c¶‸¶                        | 1 - x_2 0     | ¶  a&b&c \\\\¶  1&- x_2&0¶
            pmatrix  | a & b \\\\ ‸ & d                   | c             | a & b \\\\ c & d
            """)
    void aRowIsWrittenAsItsNeighboursAre(String environment, String before, String latex, String after) {
        assertRows(environment, before, latex, false, after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            align   | ¶  x &= b + a‸¶                      | = 2c | ¶  x &= b + a \\\\¶  &= 2c¶
            align   | ¶  x &= b‸ \\label{e} % why¶         | = 2c | ¶  x &= b \\label{e} \\\\ % why¶  &= 2c¶
            align   | ¶  x &=‸ b \\\\[1ex] % why¶  y &= c¶ | = 2c | ¶  x &= b \\\\[1ex] % why¶  &= 2c \\\\¶  y &= c¶
            align   | ¶  ‸x &= b¶                          | y = c | ¶  y &= c \\\\¶  x &= b¶
            align   | ¶a &= b¶\\\\ &= c‸¶                  | = d  | ¶a &= b¶\\\\ &= c¶\\\\ &= d¶
            pmatrix | a & b \\\\ c & d‸                    | 01   | a & b \\\\ c & d \\\\ 0 & 1
            equation | ¶  a = b‸ \\label{e}¶ | = c | ¶  \\begin{aligned}¶    a &= b \\\\¶    &= c¶  \\end{aligned} \\label{e}¶
            """)
    void shiftEnterStartsARow(String environment, String before, String latex, String after) {
        assertRows(environment, before, latex, true, after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            align    | ¶  x &= y \\\\¶‸¶ | ¶  x &= y \\\\¶  a &= b \\\\¶  &= c \\\\¶  &\\quad + d¶
            gather   | ¶  x = y‸¶        | ¶  x = y \\\\¶  a = b \\\\¶  = c \\\\¶  + d¶
            align    | ¶  x &= ‸¶        | '¶  x &= a = b \\\\¶  &= c \\\\¶  &\\quad + d ¶'
            equation | ¶‸¶ | ¶  \\begin{aligned}¶    a &= b \\\\¶    &= c \\\\¶    &\\quad + d¶  \\end{aligned}¶
            """)
    void severalLinesAreSeveralRows(String environment, String before, String after) {
        assertRows(environment, before, THREE, false, after);
    }

    @Test
    void severalLinesInProseAreADisplayInTheEnvironmentThatThePaperPrefers() {
        assertThat(insert("and‸ so", THREE, false))
                .isEqualTo("and¶\\begin{align*}¶  a &= b \\\\¶  &= c \\\\¶  &\\quad + d¶\\end{align*}¶so");
        assertThat(insert("\\begin{eqnarray}x\\end{eqnarray} ‸", THREE, false))
                .endsWith("¶\\begin{eqnarray}¶  a &=& b \\\\¶  &=& c \\\\¶  && + d¶\\end{eqnarray}");
        assertThat(insert("\\begin{equation}\\begin{split}x\\end{split}\\end{equation}¶‸", THREE, false))
                .endsWith("¶\\begin{equation}¶  \\begin{split}¶    a &= b \\\\¶    &= c \\\\¶    &\\quad + d¶"
                        + "  \\end{split}¶\\end{equation}");
        assertThat(insert("%\\begin{gather}¶‸", "\\begin{gathered} a \\\\ b \\end{gathered}", false))
                .endsWith("\\begin{gather*}¶  a \\\\¶  b¶\\end{gather*}");
        assertThat(insert("\\caption{A ‸}", THREE, false)).isEqualTo("\\caption{A $" + THREE + "$}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            and‸so          | and $x$ so
            and ‸, so       | and $x$, so
            (‸)             | ($x$)
            the ‸th term    | the $x$th term
            an ‸-fold       | an $x$-fold
            Let~‸be         | Let~$x$ be
            $a$‸$b$         | $a$ $x$ $b$
            so,‸\\emph{it}  | so, $x$ \\emph{it}
            \\emph{‸}       | \\emph{$x$}
            a ‸word› here   | a $x$ here
            """)
    void inlineMathematicsGetsTheSpacesThatProseNeeds(String before, String after) {
        assertThat(insert(before, "x", false)).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\text{hence } x = 2                          | hence $x = 2$
            \\text{Let } x > 0, \\quad \\text{and } y.    | Let $x > 0$, and $y$.
            \\text{the claim}.                            | the claim.
            \\text{speed} = v_\\text{max}                 | $\\text{speed} = v_\\text{max}$
            \\text{so } \\text{Var}(X) = 1                | so $\\text{Var}(X) = 1$
            \\{x : x \\text{ is odd}\\} \\text{ is large} | $\\{x : x \\text{ is odd}\\}$ is large
            x (\\text{see above})                         | $x$ (see above)
            """)
    void wordsInProseBecomeProse(String latex, String prose) {
        assertThat(insert("‸", latex, false)).isEqualTo(prose);
    }

    @Test
    void linesOfWordsStayProseAroundTheirDisplay() {
        String written = "\\begin{aligned} &\\text{For all } x \\\\ a &= b \\\\ &\\text{holds}. \\end{aligned}";
        assertThat(insert("So.‸", written, false)).isEqualTo("So. For all $x$¶\\[¶  a = b¶\\]¶holds.");
        assertThat(insert("‸", "x \\text{ if } y", true)).isEqualTo("\\[¶  x \\text{ if } y¶\\]");
    }

    @Test
    void rowsTakeTheLineEndsOfTheDocument() {
        assertThat(insert("\\begin{align}\r¶\ta &= b‸\r¶\\end{align}", "= c", true))
                .isEqualTo("\\begin{align}\r¶\ta &= b \\\\\r¶\t&= c\r¶\\end{align}");
    }

    @Test
    void whereverTheCaretIsNothingOfTheDocumentIsLost() {
        String text = "A $x$ \\begin{align} a &= \\left(\\begin{matrix}1&2\\\\\\end{matrix}\\right) % c\n \\\\[1pt]\n\n"
                + " \\label{e} & \\\\ \\end{align} \\[\\] \\[ y \\tag{1} z \\] \\begin{gather}\\end{gather} $\\begin{cases";
        for (int offset = 0; offset <= text.length(); offset++) {
            for (String latex : List.of("= 2", THREE, "\\text{so } q", "}", "\\")) {
                for (boolean apart : List.of(false, true)) {
                    String after = Insertions.of(text, offset, 0, latex, apart, Delimiters.STANDARD, Paper.empty())
                            .applyTo(text);
                    assertThat(letters(after)).containsAll(letters(text));
                }
            }
        }
    }

    /** Each letter or digit with the number of its occurrence. */
    private static List<String> letters(String text) {
        Map<Character, Integer> seen = new HashMap<>();
        return text.chars()
                .filter(Character::isLetterOrDigit)
                .mapToObj(c -> (char) c + "" + seen.merge((char) c, 1, Integer::sum))
                .toList();
    }
}
