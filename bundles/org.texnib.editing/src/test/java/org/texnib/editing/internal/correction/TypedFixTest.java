package org.texnib.editing.internal.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Line;
import org.texnib.recognition.Page;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.layout.Relation;

class TypedFixTest {
    private static List<Correction> corrections(String read, String typed) {
        return Sheets.transcript(read).typing(typed).draft().corrections();
    }

    @Test
    void aSymbolThatIsTypedOverIsNamed() {
        assertThat(corrections("n + \\frac{a}{b}", "m+\\frac{a}{\\beta}"))
                .containsExactly(new Correction.Label(List.of(0), "m"), new Correction.Label(List.of(4), "\\beta"));
    }

    @Test
    void severalSymbolsThatAreTypedAsOneAreJoined() {
        assertThat(corrections("a = 13", "a = B")).startsWith(new Correction.Label(List.of(2, 3), "B"));
        assertThat(corrections("x auy y", "x \\text{ for } y"))
                .startsWith(new Correction.Label(List.of(1, 2, 3), "\\text{ for }"));
    }

    @Test
    void aDoubtfulSymbolThatWasLeftAsItIsStaysSo() {
        Sheet sure = Sheets.of("2n");
        Line line = sure.page().lines().get(0);
        List<SymbolChoices> choices = List.of(new SymbolChoices(List.of(0), 0.6, List.of("2", "z")));
        Page page = new Page(
                List.of(new Line(
                        line.strokes(), new Recognition(line.recognition().readings(), choices))),
                List.of());
        assertThat(new Transcript(new Sheet(sure.draft(), page), Paper.empty())
                        .typing("2m")
                        .draft()
                        .corrections())
                .containsExactly(new Correction.Label(List.of(0), "2"), new Correction.Label(List.of(1), "m"));
    }

    @Test
    void aScriptThatIsTypedIsAttached() {
        assertThat(corrections("\\partial a U", "\\partial_a U"))
                .containsExactly(
                        new Correction.Attach(List.of(1), Relation.SUB, List.of(0)),
                        new Correction.Attach(List.of(2), Relation.RIGHT, List.of(0)));
    }

    @Test
    void thePapersMacrosAreSeenThrough() {
        Transcript transcript = new Transcript(Sheets.of("x \\in R"), Paper.of("\\newcommand{\\R}{\\mathbb{R}}"));
        assertThat(transcript.typing("x \\in \\R").draft().corrections())
                .containsExactly(new Correction.Label(List.of(2), "\\mathbb{R}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\\frac{a", "a + b }", "a + b + c", "a \\quad + \\mathbf{b}"})
    void whatInkCannotStandForCorrectsNothing(String typed) {
        assertThat(corrections("a + b", typed)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\frac{a}{b};  \\dfrac{a}{b};       \\frac{a}{b} = c;  \\dfrac{a}{b} = c;       true
            (a);           \\bigl(a\\bigr);     (a)^2;             \\bigl(a\\bigr)^2;       true
            a;             a \\cdot;            ab;                a \\cdot b;              true
            a + b 1;       a + b;               a + b 1 = c;       a + b = c;               true
            '';            \\alpha;             x;                 \\alpha x;               true
            \\text{ab};    \\text{a b};         \\text{ab} = c;    \\text{a b} = c;         true
            n + 1;         m + 1;               m + 12;            m + 12;                  true
            x i s y;       x \\leq y;          x i \\quad s y z;  x \\leq y z;            true
            a + b;         a + \\mathbf{c};     a + d;             a + d;                   false
            (a);           \\left[a\\right];    (a;                (a;                      false
            """)
    void typingIsCarriedOverToALaterReading(String over, String typed, String reading, String merged, boolean whole) {
        assertThat(Merge.of(over, typed, reading)).isEqualTo(new Merge(merged, whole));
    }

    @Test
    void aMergeKeepsWhicheverSideAloneChanged() {
        Random random = new Random(2);
        List<String> tokens = List.of("a", "b", "\\alpha ", "+", "^2", "\\text{ a }", "\\{");
        Supplier<String> latex = () -> random.ints(random.nextInt(8), 0, tokens.size())
                .mapToObj(tokens::get)
                .collect(Collectors.joining());
        for (int i = 0; i < 1000; i++) {
            String base = latex.get();
            String changed = latex.get();
            assertThat(Merge.same(Merge.of(base, base, changed).latex(), changed))
                    .isTrue();
            assertThat(Merge.same(Merge.of(base, changed, changed).latex(), changed))
                    .isTrue();
            assertThat(Merge.of(base, changed, base + "z").latex().replace(" ", ""))
                    .isEqualTo((changed + "z").replace(" ", ""));
        }
    }
}
